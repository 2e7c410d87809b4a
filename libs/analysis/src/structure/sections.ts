import { hypot } from '#maths';
import {
  concreteModuli,
  isConcrete,
  remembered,
  rigidityOf,
  segmentsOf,
  STEEL_MODULI,
  type Concrete,
  type LineMember,
  type Member,
  type Moduli,
  type Profile,
  type Rigidity,
} from '#model';
import { dot } from '../geometry/vector.js';
import { gather, item, mostBy } from '../lists.js';
import type { Notes } from '../notes.js';
import type { Piece } from './pieces.js';

/** A stretch of a member with one profile. `from` and `to` are shares of the member's length. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly profile: Profile;
  readonly rigidity: Rigidity;
}

const ASSUMED_CONCRETE: Concrete = { name: 'FC21', fcNPerMm2: 21, isLightweight: false };

/** In N/mm². It is ours, and twice the strength up to which RC規準 gives Ec. */
const MOST_FC = 120;

/** The sizes of the box around a profile. */
export function sizeOf({ outline, steels }: Profile): { readonly depth: number; readonly width: number } {
  if (outline) return outline;
  const along = (isDepth: boolean): number =>
    mostBy(steels, ({ shape: { figure }, isTurned }) => {
      if (!figure) return 0;
      if ('diameter' in figure) return figure.diameter;
      return isDepth === isTurned ? figure.width : figure.depth;
    });
  return { depth: along(true), width: along(false) };
}

/** The stiffness of the model's sections, each worked out once. */
export class Sections {
  private readonly byMember = new Map<LineMember, Stretch[]>();
  private readonly byProfile = new Map<Profile, Map<string, Rigidity | undefined>>();
  private readonly byStrength = new Map<number, Moduli>();

  constructor(private readonly notes: Notes) {}

  /** From start to end. Empty where a size is unknown. */
  of(member: LineMember): readonly Stretch[] {
    return this.byMember.get(member) ?? this.measure(member);
  }

  /** The stretch at a share of the member's length. */
  at(member: LineMember, share: number): Stretch {
    const stretches = this.of(member);
    for (const stretch of stretches) if (stretch.to >= share) return stretch;
    return item(stretches, -1);
  }

  moduli(member: Member): Moduli {
    const { fcNPerMm2 } = this.concrete(member) ?? {};
    return fcNPerMm2 ? remembered(this.byStrength, fcNPerMm2, () => concreteModuli(fcNPerMm2)) : STEEL_MODULI;
  }

  private measure(member: LineMember): Stretch[] {
    const segments = segmentsOf(member);
    const stretches = gather(segments, ({ from, to, profile }) => {
      const rigidity = this.rigidity(profile, member);
      return rigidity ? [{ from, to, profile, rigidity }] : [];
    });
    const whole = stretches.length < segments.length ? [] : stretches;
    this.byMember.set(member, whole);
    return whole;
  }

  private concrete(member: Member): Concrete | undefined {
    if (member.structure === 'S') return undefined;
    if ((member.concrete?.fcNPerMm2 ?? 0) > MOST_FC) this.notes.add('strongConcrete', member);
    if (member.concrete?.fcNPerMm2) return member.concrete;
    if (isConcrete(member) || member.structure === 'CFT') this.notes.add('assumedConcrete', member);
    return ASSUMED_CONCRETE;
  }

  private rigidity(profile: Profile, member: LineMember): Rigidity | undefined {
    const material = { structure: member.structure, concrete: this.concrete(member) };
    const known = remembered(this.byProfile, profile, () => new Map<string, Rigidity | undefined>());
    return remembered(known, `${material.structure} ${material.concrete?.fcNPerMm2 ?? 0}`, () =>
      rigidityOf(profile, material),
    );
  }
}

/** How thick a piece is through its centre in some direction that is square to it. */
export function thicknessAlong(profile: Profile, { axes }: Piece, direction: Piece['axes']['x']): number {
  const { depth, width } = sizeOf(profile);
  if (profile.outline?.shape === 'circle') return depth;
  const [inDepth, inWidth] = [Math.abs(dot(direction, axes.z)), Math.abs(dot(direction, axes.y))];
  return inDepth + inWidth > 0 ? hypot(inDepth, inWidth) / Math.max(inDepth / depth, inWidth / width) : 0;
}
