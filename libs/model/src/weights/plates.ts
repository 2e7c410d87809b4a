import { atan2, cos, hypot, sin } from '#maths';
import { ORIGIN, polygonArea } from '../geometry.js';
import { leastOf, mostOf, sumOf } from '../lists.js';
import type { Slab, Wall } from '../member.js';
import type { Point } from '../model.js';
import type { Joints } from './joints.js';

/** A wall's nodes may lie a little off the floor level: this share of the storey's height. */
export const OFF_LEVEL = 0.1;

export interface WallPlan {
  readonly radians: number;
  readonly length: number;
  /** Between the faces of the columns, along its top and its bottom edge. An edge that slopes has none. */
  readonly clearLengths: readonly number[];
}

export function planOf({ nodes, bottom, top }: Wall, joints: Joints): WallPlan {
  const first = nodes[0] ?? ORIGIN;
  const reach = ({ x, y }: Point): number => hypot(x - first.x, y - first.y);
  const far = nodes.reduce((best, point) => (reach(point) > reach(best) ? point : best), first);
  const radians = atan2(far.y - first.y, far.x - first.x);
  const [c, s] = [cos(radians), sin(radians)];
  const along = ({ x, y }: Point): number => x * c + y * s;
  const clear = (end: 'head' | 'foot'): number => {
    const edge = nodes.filter(({ z }) => Math.abs(z - (end === 'head' ? top : bottom)) <= OFF_LEVEL * (top - bottom));
    const [from, to] = [leastOf(edge.map(along)), mostOf(edge.map(along))];
    const share = (point: Point): number => (along(point) === from || along(point) === to ? 0.5 : 1);
    return Math.max(to - from - sumOf(edge.map((point) => share(point) * joints.columnWidth(end, point, radians))), 0);
  };
  return {
    radians,
    length: mostOf(nodes.map(along)) - leastOf(nodes.map(along)),
    clearLengths: [clear('head'), clear('foot')],
  };
}

/** NaN where the size of an opening is unknown. */
export const openArea = ({ openings }: Slab | Wall): number =>
  sumOf(openings.map(({ width = NaN, height = NaN }) => width * height));

/** In mm², without what a wall shares with its columns and its girder. `clearLength` chooses between its two edges. */
export function faceArea(plate: Slab | Wall, joints: Joints, clearLength: (plan: WallPlan) => number): number {
  const { nodes, bottom, top } = plate;
  const area = polygonArea(nodes);
  if (plate.kind === 'Slab' || area === 0) return area;
  const plan = planOf(plate, joints);
  const head = nodes.filter(({ z }) => z === top);
  return area * ((clearLength(plan) / plan.length) * Math.max(1 - joints.depth('Girder', head) / (top - bottom), 0));
}
