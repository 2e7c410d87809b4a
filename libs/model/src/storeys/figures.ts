import type { ModelStorey } from '#calc';
import { planArea } from '../geometry.js';
import { leastOf } from '../lists.js';
import { isConcrete, type LineMember, type Member } from '../member.js';
import type { Concrete, Model } from '../model.js';
import { outlineArea } from '../properties/properties.js';
import { Joints, smallestOutline } from '../weights/joints.js';
import { ownWeights } from '../weights/own-weights.js';
import { LeftOut } from './left-out.js';
import { lumped, selfWeights } from './self-weight.js';
import { crosses, storeyBeneath, storeysOf, type Storey } from './storeys.js';
import { cutOf, fillsStorey } from './wall-cut.js';

const STRUCTURES = new Map<string, ModelStorey['structure']>([
  ['RC', 'rc'],
  ['SRC', 'src'],
  ['S', 'steel'],
  ['CFT', 'steel'],
]);

/** Sums over one storey. A member of unknown size makes its sum NaN, and then no figure is given. */
class Tally {
  readonly columnStructures = new Set<ModelStorey['structure']>();
  hasWalls = false;
  columnAreaMm2 = 0;
  floorAreaMm2 = 0;
  readonly x = { wallAreaMm2: 0, otherWallAreaMm2: 0 };
  readonly y = { wallAreaMm2: 0, otherWallAreaMm2: 0 };
  /** The concrete of the columns and walls, and of the floor that they carry. */
  readonly upright = new Set<Concrete | undefined>();
  readonly floor = new Set<Concrete | undefined>();

  addColumn(column: LineMember): void {
    const structure = STRUCTURES.get(column.structure);
    if (structure) this.columnStructures.add(structure);
    if (structure === 'steel') return;
    const outline = smallestOutline(column.section);
    this.columnAreaMm2 += outline ? outlineArea(outline) : NaN;
    if (structure) this.upright.add(column.ownConcrete);
  }

  /** A storey of mixed columns has no one structure. One with no columns is a wall-type building's. */
  structure(): ModelStorey['structure'] {
    const [first, second] = this.columnStructures;
    return second ? undefined : (first ?? (this.hasWalls && this.columnAreaMm2 === 0 ? 'rc' : undefined));
  }
}

function tally(members: readonly Member[], tallies: Map<Storey, Tally>, joints: Joints, leftOut: LeftOut): void {
  const storeys = [...tallies.keys()];
  const where = (holds: (storey: Storey) => boolean): Tally[] =>
    storeys.filter(holds).flatMap((one) => tallies.get(one) ?? []);
  for (const member of members) {
    const storey = storeyBeneath(member, storeys);
    const beneath = storey && tallies.get(storey);
    if (beneath && member.kind === 'Slab') beneath.floorAreaMm2 += planArea(member.nodes);
    if (member.kind === 'Column') for (const sums of where((one) => crosses(member, one))) sums.addColumn(member);
    else if (!isConcrete(member)) continue;
    else if (member.kind === 'Post') leftOut.add('post', member);
    else if (member.kind === 'Wall') {
      const filled = where((one) => fillsStorey(member, one));
      if (filled.length === 0) leftOut.add('shortWall', member);
      const cut = filled.length > 0 ? cutOf(member, joints, leftOut) : undefined;
      for (const sums of filled) {
        sums.hasWalls = true;
        if (!cut) continue;
        sums[cut.direction][cut.field] += cut.areaMm2;
        sums.upright.add(member.ownConcrete);
      }
    } else if (['Girder', 'Beam', 'Slab'].includes(member.kind)) beneath?.floor.add(member.ownConcrete);
  }
}

/** The weakest concrete of the storey. Exporters differ on whether a level's concrete lies above or below it. */
function weakest(used: ReadonlySet<Concrete | undefined>, storey: Storey, model: Model, leftOut: LeftOut): number {
  const inherited = [storey.floor, storey.ceiling].map(({ concrete }) => concrete ?? model.concrete);
  if (used.has(undefined) && inherited[0]?.name !== inherited[1]?.name) leftOut.add('levelConcrete', storey.name);
  const named = [...used].flatMap((concrete) => concrete ?? inherited.filter((one) => one !== undefined));
  const unnamed = used.has(undefined) && inherited.every((one) => one === undefined);
  return unnamed ? NaN : leastOf(named.map(({ fcNPerMm2 }) => fcNPerMm2 ?? NaN));
}

/** Only the figures that are known, rounded to so many decimals. */
function known<Key extends string>(figures: Record<Key, number>, decimals = 0): Partial<Record<Key, number>> {
  const entries = Object.entries<number>(figures).filter(([, value]) => Number.isFinite(value));
  return Object.fromEntries(entries.map(([key, value]) => [key, Number(value.toFixed(decimals))])) as Partial<
    Record<Key, number>
  >;
}

/** From the top down, as a design lists them. */
export function storeyFigures(model: Model, leftOut = new LeftOut()): ModelStorey[] {
  const storeys = storeysOf(model.levels, leftOut);
  const joints = new Joints(model.members);
  const tallies = new Map(storeys.map((storey) => [storey, new Tally()]));
  tally(model.members, tallies, joints, leftOut);
  const weights = selfWeights(model.members, storeys, joints, leftOut);
  const nearer = lumped(ownWeights(model), storeys);
  return [...tallies].reverse().map(([storey, sums]) => {
    const { name, kind, floor, ceiling } = storey;
    const structure = sums.structure();
    const weight = weights.get(storey) ?? 0;
    const hasConcrete = sums.upright.size > 0 || structure === 'rc';
    return {
      name,
      kind,
      ...(structure && { structure }),
      heightM: Math.round(ceiling.z - floor.z) / 1000,
      ...known({ floorAreaM2: sums.floorAreaMm2 >= 1e4 ? sums.floorAreaMm2 / 1e6 : NaN }, 2),
      ...known({ frameWeightKN: weight >= 0.1 ? weight : NaN, ownWeightKN: nearer.get(storey) ?? NaN }, 1),
      ...known({ fcNPerMm2: weakest(sums.upright.size > 0 ? sums.upright : sums.floor, storey, model, leftOut) }, 1),
      ...(hasConcrete && { ...known({ columnAreaMm2: sums.columnAreaMm2 }), x: known(sums.x), y: known(sums.y) }),
    };
  });
}
