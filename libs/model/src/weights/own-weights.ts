import { distance, lengthOf } from '../geometry.js';
import { mostOf, remembered, sumOf } from '../lists.js';
import { isConcrete, isLine, type LineMember, type Member, type Parapet, type Slab, type Wall } from '../member.js';
import type { Model } from '../model.js';
import { coreProperties, outlineArea, steelProperties } from '../properties/properties.js';
import type { Profile } from '../section.js';
import { segmentsOf } from '../segments.js';
import { Joints } from './joints.js';
import { faceArea, openArea } from './plates.js';

export const KN_PER_M3 = { concrete: 24, src: 25, fill: 23, steel: 77 };

// Each function gives mm³ times kN/m³, or NaN where a size is unknown.

function ofConcreteLine(member: LineMember, joints: Joints): number {
  const { kind, nodes, addedThickness: added } = member;
  const isBeam = kind === 'Girder' || kind === 'Beam';
  const inSlab = isBeam ? joints.depth('Slab', nodes) : 0;
  const areas = segmentsOf(member).map(({ from, to, profile: { outline } }) => {
    if (!outline) return NaN;
    const depth = Math.max(outline.depth + added.depth - inSlab, 0);
    return (to - from) * outlineArea({ ...outline, width: outline.width + added.width, depth });
  });
  const length = Math.max(lengthOf(member) - (isBeam ? joints.inColumns(member) : 0), 0);
  return length * sumOf(areas) * KN_PER_M3[member.structure === 'SRC' ? 'src' : 'concrete'];
}

function ofSteelLine(member: LineMember, known: Map<Profile, number>): number {
  const perLength = ({ steels }: Profile): number =>
    (steelProperties(steels)?.areaMm2 ?? NaN) * KN_PER_M3.steel +
    (member.structure === 'CFT' ? (coreProperties(steels)?.areaMm2 ?? NaN) * KN_PER_M3.fill : 0);
  const shares = segmentsOf(member).map(
    ({ from, to, profile }) => (to - from) * remembered(known, profile, () => perLength(profile)),
  );
  return lengthOf(member) * sumOf(shares);
}

function ofPlate(plate: Slab | Wall, joints: Joints): number {
  const { thickness = NaN, greatestThickness = NaN } = plate.section ?? {};
  const face = faceArea(plate, joints, ({ clearLengths, length }) => mostOf(clearLengths) || length);
  const area = Math.max(face - (openArea(plate) || 0), 0);
  return area * ((thickness + greatestThickness) / 2 + plate.addedThickness) * KN_PER_M3.concrete;
}

function ofParapet({ nodes: [from, to], section }: Parapet): number {
  const { width = NaN, height = NaN } = section ?? {};
  return from && to ? distance(from, to) * width * height * KN_PER_M3.concrete : NaN;
}

/**
 * In kN, the bare weight of each column, post, girder, beam, brace, slab, wall and parapet, as nearly as the model gives it.
 * Concrete beams are taken between the columns' faces and beneath the slab, and walls between their columns and beneath
 * their girder. Lightweight concrete is weighed as normal. A member whose size is unknown has no entry, and is among the
 * model's omissions.
 */
export function ownWeights({ members }: Pick<Model, 'members'>): Map<Member, number> {
  const joints = new Joints(members);
  const perLength = new Map<Profile, number>();
  const weigh = (member: Member): number => {
    if (!member.section) return NaN;
    if (isLine(member)) return isConcrete(member) ? ofConcreteLine(member, joints) : ofSteelLine(member, perLength);
    if (member.kind === 'Slab' || member.kind === 'Wall') return ofPlate(member, joints);
    return member.kind === 'Parapet' ? ofParapet(member) : NaN;
  };
  const weights = new Map<Member, number>();
  for (const member of members) {
    const weightKN = weigh(member) / 1e9;
    if (Number.isFinite(weightKN)) weights.set(member, weightKN);
  }
  return weights;
}
