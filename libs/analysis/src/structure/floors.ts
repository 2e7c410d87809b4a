import { gather, groupBy, item, pairs, Sets } from '../lists.js';
import { isLevel, NEAR, type Joint, type Skeleton } from './skeleton.js';
import { isHeldInPlan, type Supports } from './supports.js';

/** Slabs that meet, with all of their level that their girders and beams reach. */
export interface SlabFloor {
  readonly level: number;
  readonly joints: readonly Joint[];
  readonly isSloped: boolean;
}

/** A fall for drainage is no slope. */
const LEAST_SLOPE = 30 * NEAR;

export function floorsOf({ joints, slabs }: Skeleton, supports: Supports): SlabFloor[] {
  const sets = new Sets(joints.length);
  const reached = new Set<Joint>();
  const isFree = (joint: Joint): boolean => !isHeldInPlan(supports, joint);
  for (const { edges, corners } of slabs) {
    // A ramp or a stair joins no level to another.
    if (corners.some(({ level }) => level !== item(corners, 0).level)) continue;
    const around = gather(edges, (edge) => edge).filter(isFree);
    for (const joint of around) reached.add(joint);
    for (const [a, b] of pairs(around)) sets.join(a.index, b.index);
  }
  // The set grows as it is walked, so each joint without a slab goes to the floor that is fewest beams away.
  for (const joint of reached) {
    for (const run of joint.runs.filter(isLevel)) {
      for (const other of run.joints) {
        if (reached.has(other) || other.level !== joint.level || !isFree(other)) continue;
        reached.add(other);
        sets.join(other.index, joint.index);
      }
    }
  }
  return [...groupBy(reached, ({ index }) => sets.find(index)).values()].map((own) => {
    const { level, z } = item(own, 0);
    return { level, joints: own, isSloped: own.some((joint) => Math.abs(joint.z - z) > LEAST_SLOPE) };
  });
}
