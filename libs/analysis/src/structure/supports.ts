import type { Freedom } from '#frame';
import type { Member } from '#model';
import type { Notes } from '../notes.js';
import { isLevel, isUpright, NEAR, type Joint, type Run, type Skeleton } from './skeleton.js';

/** A joint this far above the lowest level, in mm, is still on it. */
const STEP = 300;

const IN_PLAN: readonly Freedom[] = ['ux', 'uy', 'rz'];
const PIN: readonly Freedom[] = [...IN_PLAN, 'uz'];
const FIXED: readonly Freedom[] = [...PIN, 'rx', 'ry'];

/** What the ground holds at each joint that it touches. */
export type Supports = ReadonlyMap<Joint, readonly Freedom[]>;

export const isHeldInPlan = (supports: Supports, joint: Joint): boolean => supports.get(joint)?.includes('ux') ?? false;

interface Ground {
  readonly z: number;
  readonly foundations: readonly Member[];
  /** The lower corners of the shear walls. */
  readonly wallFeet: ReadonlySet<Joint>;
}

export function supportsOf(skeleton: Skeleton, bending: ReadonlySet<Run>, ground: Ground, notes: Notes): Supports {
  const footed = new Set(ground.foundations.flatMap((member) => skeleton.along(member)));
  const supports = new Map<Joint, readonly Freedom[]>();
  for (const joint of skeleton.joints) {
    const runs = joint.runs.filter((run) => bending.has(run));
    const [girders, uprights] = [runs.filter(isLevel), runs.filter(isUpright)];
    const isCarried = uprights.some(({ member }) => member.bottom < joint.z - NEAR);
    const column = isCarried ? undefined : uprights.find(({ member }) => member.kind === 'Column');
    const isFounded = footed.has(joint) || girders.some(({ member }) => member.isFoundation);
    const isLowest = joint.z <= ground.z + STEP;
    const standsAlone = column !== undefined && joint.runs.length === 1;

    if (isLowest || (joint.level === 0 && !isCarried && (isFounded || standsAlone))) {
      const bears = !isCarried && (column !== undefined || footed.has(joint) || ground.wallFeet.has(joint));
      if (column && !isLowest) notes.add('steppedSupport', column.member);
      if (girders.length > 0) supports.set(joint, bears ? PIN : IN_PLAN);
      else supports.set(joint, isCarried ? IN_PLAN : FIXED);
    } else if (column && isFounded) {
      supports.set(joint, girders.length > 0 ? ['uz'] : FIXED);
      notes.add('raisedSupport', column.member);
    }
  }
  return supports;
}
