import { cos, sin } from '#maths';
import { leastOf, sumOf } from '../lists.js';
import type { Wall } from '../member.js';
import type { Joints } from '../weights/joints.js';
import { OFF_LEVEL, openArea, planOf } from '../weights/plates.js';
import type { LeftOut } from './left-out.js';
import type { Storey } from './storeys.js';

export interface WallCut {
  readonly direction: 'x' | 'y';
  readonly field: 'wallAreaMm2' | 'otherWallAreaMm2';
  /** NaN where the model gives no thickness. */
  readonly areaMm2: number;
}

const MOST_SKEW = sin((5 * Math.PI) / 180);
/** 開口周比, above which 告示第1791号 counts no shear wall. */
const MOST_OPENING_RATIO = 0.4;

export function fillsStorey({ bottom, top }: Wall, { floor, ceiling }: Storey): boolean {
  const slack = OFF_LEVEL * (ceiling.z - floor.z);
  return bottom <= floor.z + slack && top >= ceiling.z - slack;
}

/** The horizontal section that a wall adds to each storey that it fills, if it counts. */
export function cutOf(wall: Wall, joints: Joints, leftOut: LeftOut): WallCut | undefined {
  const { radians, length, clearLengths } = planOf(wall, joints);
  const [offX, offY] = [Math.abs(sin(radians)), Math.abs(cos(radians))];
  const openingRatio = Math.sqrt(openArea(wall) / (length * (wall.top - wall.bottom)));
  if (Object.values(wall.slits).includes(true)) leftOut.add('slitWall', wall);
  else if (Math.min(offX, offY) > MOST_SKEW) leftOut.add('skewWall', wall);
  else if (!(openingRatio <= MOST_OPENING_RATIO)) leftOut.add('openWall', wall);
  else {
    if (!wall.isMarkedShear) leftOut.add('plainWall', wall);
    const solid = Math.max(leastOf(clearLengths) - sumOf(wall.openings.map(({ width = NaN }) => width)), 0);
    return {
      direction: offX < offY ? 'x' : 'y',
      field: wall.isMarkedShear ? 'wallAreaMm2' : 'otherWallAreaMm2',
      areaMm2: solid * (wall.section?.thickness ?? NaN),
    };
  }
  return undefined;
}
