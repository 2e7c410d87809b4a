import { atan2, hypot } from '#maths';
import type { Joints } from './joints.js';
import { isConcrete, leastOf, sumOf, type Member, type Point } from './model.js';
import type { Omissions } from './omissions.js';
import { storeyBeneath, type Storey } from './storeys.js';
import { openArea, planOf } from './walls.js';

// The figure is a floor under the storey's weight, so every doubt is settled downwards.

const KN_PER_M3 = { concrete: 24, src: 25, steel: 77 };
const WEIGHED = ['Column', 'Post', 'Girder', 'Beam', 'Brace', 'Slab', 'Wall'];

function polygonArea(points: readonly Point[]): number {
  const twice = (u: keyof Point, v: keyof Point): number =>
    sumOf(points.map((to, index) => (points.at(index - 1) ?? to)[u] * to[v] - (points.at(index - 1) ?? to)[v] * to[u]));
  return hypot(twice('x', 'y'), twice('y', 'z'), twice('z', 'x')) / 2;
}

/** In mm³, without what a wall shares with its columns and its girder. */
function plateVolume(member: Member, joints: Joints): number {
  const { kind, points, section, bottom, top } = member;
  let area = polygonArea(points);
  if (kind === 'Wall' && area > 0) {
    const { length, clearLength } = planOf(member, joints);
    const head = points.filter(({ z }) => z === top);
    area *= (clearLength / length) * Math.max(1 - joints.depth('Girder', head) / (top - bottom), 0);
  }
  return Math.max(area - openArea(member), 0) * (section?.thickness ?? NaN);
}

/** In mm³. A concrete beam is taken between the columns' faces and beneath the slab. */
function barVolume(member: Member, joints: Joints): number {
  const { kind, points, section } = member;
  const [from, to] = points;
  if (!from || !to || !section) return NaN;
  const length = hypot(to.x - from.x, to.y - from.y, to.z - from.z);
  if (!isConcrete(member)) return length * leastOf(section.steels.map(({ shape }) => shape.areaMm2 ?? NaN));
  if (!section.outline) return NaN;
  const { width, depth, areaMm2 } = section.outline;
  if (kind !== 'Girder' && kind !== 'Beam') return length * areaMm2;
  const radians = atan2(to.y - from.y, to.x - from.x);
  const inColumns = (joints.columnWidth('head', from, radians) + joints.columnWidth('head', to, radians)) / 2;
  return Math.max(length - inColumns, 0) * width * Math.max(depth - joints.depth('Slab', points), 0);
}

function weightKN(member: Member, joints: Joints, lightweight: boolean): number {
  const volume = ['Slab', 'Wall'].includes(member.kind) ? plateVolume(member, joints) : barVolume(member, joints);
  if (!isConcrete(member)) return ['S', 'CFT'].includes(member.structure) ? (volume * KN_PER_M3.steel) / 1e9 : NaN;
  return lightweight ? NaN : (volume * KN_PER_M3[member.structure === 'SRC' ? 'src' : 'concrete']) / 1e9;
}

/** As the seismic weight is lumped: a storey takes all from its own mid-height to that of the storey above. */
export function selfWeights(
  { members, concrete }: { readonly members: readonly Member[]; readonly concrete: string | undefined },
  storeys: readonly Storey[],
  joints: Joints,
  omissions: Omissions,
): Map<Storey, number> {
  const weights = new Map<Storey, number>();
  const add = (storey: Storey, weight: number): unknown => weights.set(storey, (weights.get(storey) ?? 0) + weight);
  for (const member of members) {
    if (!WEIGHED.includes(member.kind)) {
      omissions.add('otherKind', member);
      continue;
    }
    const { bottom, top } = member;
    const weight = weightKN(member, joints, /^F?L/.test(member.concrete ?? concrete ?? ''));
    if (!Number.isFinite(weight)) omissions.add('unsized', member);
    else if (top - bottom < 1) {
      const storey = storeyBeneath(member, storeys);
      if (storey) add(storey, weight);
      else omissions.add('ground', member);
    } else {
      for (const [index, storey] of storeys.entries()) {
        const within = Math.min(top, storeys[index + 1]?.middle ?? top) - Math.max(bottom, storey.middle);
        if (within > 0) add(storey, (weight * within) / (top - bottom));
      }
    }
  }
  return weights;
}
