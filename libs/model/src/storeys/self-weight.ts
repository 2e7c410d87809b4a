import { lengthOf } from '../geometry.js';
import { leastOf } from '../lists.js';
import { isConcrete, isLine, type LineMember, type Member, type Slab, type Wall } from '../member.js';
import { outlineArea } from '../properties/properties.js';
import { cutOf } from '../properties/steel-cuts.js';
import type { SteelFigure } from '../steel.js';
import { smallestOutline, type Joints } from '../weights/joints.js';
import { KN_PER_M3 } from '../weights/own-weights.js';
import { faceArea, openArea } from '../weights/plates.js';
import type { LeftOut } from './left-out.js';
import { storeyBeneath, type Storey } from './storeys.js';

// The figure is a floor under the storey's weight, so every doubt is settled downwards. `ownWeights` is the nearer one.

/** Without fillets and rounded corners. */
function plateArea(figure: SteelFigure | undefined): number {
  return figure ? cutOf({ ...figure, ...{ radius: 0, tipRadius: 0 } }).piece.area : NaN;
}

/** In mm³. */
function plateVolume(plate: Slab | Wall, joints: Joints): number {
  const face = faceArea(plate, joints, ({ clearLengths }) => leastOf(clearLengths));
  return Math.max(face - openArea(plate), 0) * (plate.section?.thickness ?? NaN);
}

/** In mm³. A concrete beam is taken between the columns' faces and beneath the slab. */
function barVolume(member: LineMember, joints: Joints): number {
  const { kind, nodes, section } = member;
  if (!section) return NaN;
  const length = lengthOf(member);
  if (!isConcrete(member)) return length * leastOf(section.steels.map(({ shape }) => plateArea(shape.figure)));
  const outline = smallestOutline(section);
  if (!outline) return NaN;
  if (kind !== 'Girder' && kind !== 'Beam') return length * outlineArea(outline);
  const depth = Math.max(outline.depth - joints.depth('Slab', nodes), 0);
  return Math.max(length - joints.inColumns(member), 0) * outline.width * depth;
}

function weightKN(member: LineMember | Slab | Wall, joints: Joints): number {
  const volume = isLine(member) ? barVolume(member, joints) : plateVolume(member, joints);
  if (!isConcrete(member)) return ['S', 'CFT'].includes(member.structure) ? (volume * KN_PER_M3.steel) / 1e9 : NaN;
  if (member.concrete?.isLightweight) return NaN;
  return (volume * KN_PER_M3[member.structure === 'SRC' ? 'src' : 'concrete']) / 1e9;
}

const isFlat = ({ bottom, top }: Member): boolean => top - bottom < 1;

/** As the seismic weight is lumped: a storey takes all from its own mid-height to that of the storey above. */
export function lumped(weighed: Iterable<readonly [Member, number]>, storeys: readonly Storey[]): Map<Storey, number> {
  const weights = new Map<Storey, number>();
  const add = (storey: Storey, weight: number): unknown => weights.set(storey, (weights.get(storey) ?? 0) + weight);
  for (const [member, weight] of weighed) {
    const { bottom, top } = member;
    if (isFlat(member)) {
      const storey = storeyBeneath(member, storeys);
      if (storey) add(storey, weight);
      continue;
    }
    for (const [index, storey] of storeys.entries()) {
      const within = Math.min(top, storeys[index + 1]?.middle ?? top) - Math.max(bottom, storey.middle);
      if (within > 0) add(storey, (weight * within) / (top - bottom));
    }
  }
  return weights;
}

export function selfWeights(
  members: readonly Member[],
  storeys: readonly Storey[],
  joints: Joints,
  leftOut: LeftOut,
): Map<Storey, number> {
  const weighed = new Map<Member, number>();
  for (const member of members) {
    if (!isLine(member) && member.kind !== 'Slab' && member.kind !== 'Wall') {
      leftOut.add('otherKind', member);
      continue;
    }
    const weight = weightKN(member, joints);
    if (!Number.isFinite(weight)) leftOut.add('unsized', member);
    else if (isFlat(member) && !storeyBeneath(member, storeys)) leftOut.add('ground', member);
    else weighed.set(member, weight);
  }
  return lumped(weighed, storeys);
}
