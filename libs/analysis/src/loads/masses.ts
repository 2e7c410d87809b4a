import type { LoadCase } from '#frame';
import { square } from '#maths';
import { measure, type Spread } from '../geometry/polygon.js';
import { midpoint, planDistance } from '../geometry/vector.js';
import { groupBy, item, sumBy } from '../lists.js';
import type { SlabFloor } from '../structure/floors.js';
import { isUpright, type Joint } from '../structure/skeleton.js';
import type { Structure } from '../structure/structure.js';
import type { Body } from './bodies.js';
import type { Gravity } from './gravity.js';

/** A rigid floor, or a node that is on none, with its part of the storey's weight in N. */
export interface Mass extends Spread {
  readonly level: number;
  /** Its nodes. Only a floor has more than one. */
  readonly joints: readonly Joint[];
  readonly weight: number;
}

export interface Masses {
  readonly floors: readonly Mass[];
  readonly nodes: readonly Mass[];
}

export type Direction = 'x' | 'y';

function spreadOf({ joint, to, slab }: Body): Spread {
  if (slab) return measure(slab.corners);
  return to
    ? { centre: midpoint(joint, to), gyration: square(planDistance(joint, to)) / 12 }
    : { centre: joint, gyration: 0 };
}

/** The centre of several weights, and their spread about it. */
export function together(parts: readonly (Spread & { readonly weight: number })[]): Spread {
  const whole = sumBy(parts, ({ weight }) => weight);
  const mean = (value: (part: Spread) => number): number => sumBy(parts, (part) => part.weight * value(part)) / whole;
  const [x, y] = [mean(({ centre }) => centre.x), mean(({ centre }) => centre.y)];
  return {
    centre: { x, y },
    gyration: mean(({ centre, gyration }) => gyration + square(centre.x - x) + square(centre.y - y)),
  };
}

/** What each node carries. One that only divides a column hands that to its floor, so that it is not pushed by itself. */
function weightsAtFloors({ heights, pieces }: Structure, { lumped }: Gravity): Map<Joint, number> {
  const weights = new Map<Joint, number>();
  for (const [joint, force] of lumped) {
    const z = item(heights, joint.level);
    const taker = joint.runs.every(isUpright) ? pieces.nearestOnColumn(joint, z, Math.sign(z - joint.z)) : joint;
    weights.set(taker, (weights.get(taker) ?? 0) + force);
  }
  return weights;
}

/** A floor weighs what its nodes carry, and has the centre and the inertia of the slabs and members that it is made of. */
export function massesOf(structure: Structure, rigid: readonly SlabFloor[], gravity: Gravity): Masses {
  const { nodes, storeys } = structure;
  const lumped = weightsAtFloors(structure, gravity);
  const byLevel = groupBy(nodes.keys(), ({ level }) => level);
  const carried = (joint: Joint): number => lumped.get(joint) ?? 0;
  const scales = storeys.map(({ weightKN }, index) => (1000 * weightKN) / sumBy(byLevel.get(index + 1) ?? [], carried));
  const weightOf = (level: number, joints: readonly Joint[]): number =>
    level === 0 ? 0 : Math.max(item(scales, level - 1) * sumBy(joints, carried), 0);

  const floorOf = new Map(rigid.flatMap((floor) => floor.joints.map((joint) => [joint, floor] as const)));
  const bodiesByFloor = groupBy(gravity.bodies, ({ joint }) => floorOf.get(joint));
  const floors = rigid.flatMap((floor): Mass[] => {
    const joints = floor.joints.filter((joint) => nodes.has(joint));
    if (joints.length < 2) return [];
    const parts = (bodiesByFloor.get(floor) ?? []).map((body) => ({ weight: body.force, ...spreadOf(body) }));
    const spread = parts.some(({ weight }) => weight > 0) ? together(parts) : { centre: item(joints, 0), gyration: 0 };
    return [{ level: floor.level, joints, weight: weightOf(floor.level, joints), ...spread }];
  });
  const tied = new Set(floors.flatMap(({ joints }) => joints));
  const free = [...nodes.keys()].filter((joint) => joint.level > 0 && !tied.has(joint));
  return {
    floors,
    nodes: free.map((joint) => ({
      level: joint.level,
      joints: [joint],
      weight: weightOf(joint.level, [joint]),
      centre: joint,
      gyration: 0,
    })),
  };
}

/** The differences of Qi, each shared among the masses of its level by their weight. */
export function seismicCase(
  { storeys, nodeOf }: Structure,
  masses: Masses,
  direction: Direction,
  sense: number,
): LoadCase {
  const byLevel = groupBy([...masses.floors, ...masses.nodes], ({ level }) => level);
  const rates = storeys.map(({ shearKN }, index) => {
    const force = 1000 * (shearKN[direction] - (storeys[index + 1]?.shearKN[direction] ?? 0));
    return (sense * force) / sumBy(byLevel.get(index + 1) ?? [], ({ weight }) => weight);
  });
  const forceOn = ({ level, weight }: Mass): [number, number] => {
    const force = weight === 0 ? 0 : weight * item(rates, level - 1);
    return direction === 'x' ? [force, 0] : [0, force];
  };
  return {
    floors: masses.floors.map((mass, floor) => ({ floor, force: forceOn(mass) })),
    nodal: masses.nodes.map((mass) => ({ node: nodeOf(item(mass.joints, 0)), force: [...forceOn(mass), 0] })),
  };
}
