import { atan2, cos, hypot, sin } from '#maths';
import { keyOf, parseNumber } from './attributes.js';
import type { Joints } from './joints.js';
import { leastOf, mostOf, sumOf, type Member, type Point } from './model.js';
import type { Omissions } from './omissions.js';
import type { Storey } from './storeys.js';

export interface WallCut {
  readonly direction: 'x' | 'y';
  readonly field: 'wallAreaMm2' | 'otherWallAreaMm2';
  /** NaN where the model gives no thickness. */
  readonly areaMm2: number;
}

const SLITS = ['slit_upper', 'slit_bottom', 'slit_right', 'slit_left'];
const MOST_SKEW = sin((5 * Math.PI) / 180);
/** 開口周比, above which 告示第1791号 counts no shear wall. */
const MOST_OPENING_RATIO = 0.4;
/** A wall's nodes may lie a little off the floor level: this share of the storey's height. */
const OFF_LEVEL = 0.1;

export interface WallPlan {
  readonly radians: number;
  readonly length: number;
  /** Between the faces of the columns, along the shorter of its top and bottom edges. */
  readonly clearLength: number;
}

export function planOf({ points, bottom, top }: Member, joints: Joints): WallPlan {
  const [first = { x: 0, y: 0, z: 0 }] = points;
  const reach = ({ x, y }: Point): number => hypot(x - first.x, y - first.y);
  const far = points.reduce((best, point) => (reach(point) > reach(best) ? point : best), first);
  const radians = atan2(far.y - first.y, far.x - first.x);
  const along = ({ x, y }: Point): number => x * cos(radians) + y * sin(radians);
  const clear = (end: 'head' | 'foot'): number => {
    const edge = points.filter(({ z }) => Math.abs(z - (end === 'head' ? top : bottom)) <= OFF_LEVEL * (top - bottom));
    const [from, to] = [leastOf(edge.map(along)), mostOf(edge.map(along))];
    const share = (point: Point): number => (along(point) === from || along(point) === to ? 0.5 : 1);
    return to - from - sumOf(edge.map((point) => share(point) * joints.columnWidth(end, point, radians)));
  };
  return {
    radians,
    length: mostOf(points.map(along)) - leastOf(points.map(along)),
    clearLength: Math.max(Math.min(clear('head'), clear('foot')), 0),
  };
}

export const openArea = ({ openings }: Member): number => sumOf(openings.map(({ width, height }) => width * height));

export function fillsStorey({ bottom, top }: Member, { floor, ceiling }: Storey): boolean {
  const slack = OFF_LEVEL * (ceiling.z - floor.z);
  return bottom <= floor.z + slack && top >= ceiling.z - slack;
}

/** The horizontal section that a wall adds to each storey that it fills, if it counts. */
export function cutOf(wall: Member, joints: Joints, omissions: Omissions): WallCut | undefined {
  const { attributes } = wall.element;
  const { radians, length, clearLength } = planOf(wall, joints);
  const [offX, offY] = [Math.abs(sin(radians)), Math.abs(cos(radians))];
  const openingRatio = Math.sqrt(openArea(wall) / (length * (wall.top - wall.bottom)));
  if (SLITS.some((slit) => parseNumber(attributes[slit] || '0') !== 0)) omissions.add('slitWall', wall);
  else if (Math.min(offX, offY) > MOST_SKEW) omissions.add('skewWall', wall);
  else if (!(openingRatio <= MOST_OPENING_RATIO)) omissions.add('openWall', wall);
  else {
    const shear = keyOf(attributes.kind_wall) === 'WALL_SHEAR';
    if (!shear) omissions.add('plainWall', wall);
    const solid = Math.max(clearLength - sumOf(wall.openings.map(({ width }) => width)), 0);
    return {
      direction: offX < offY ? 'x' : 'y',
      field: shear ? 'wallAreaMm2' : 'otherWallAreaMm2',
      areaMm2: solid * (wall.section?.thickness ?? NaN),
    };
  }
  return undefined;
}
