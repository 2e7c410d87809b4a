import { cos, hypot, radians, sin } from '#maths';
import { sumOf } from './lists.js';
import type { LineMember } from './member.js';
import type { Point } from './model.js';

/** Equal for points in one place. Exporters leave noise such as 6e-7 in coordinates. */
export const placeOf = ({ x, y, z }: Point): string => `${Math.round(x)},${Math.round(y)},${Math.round(z)}`;

export const distance = (a: Point, b: Point): number => hypot(b.x - a.x, b.y - a.y, b.z - a.z);

export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y + a.z * b.z;

/** `s a + t b`. */
export const mix = (s: number, a: Point, t: number, b: Point): Point => ({
  x: s * a.x + t * b.x,
  y: s * a.y + t * b.y,
  z: s * a.z + t * b.z,
});

export const cross = (a: Point, b: Point): Point => ({
  x: a.y * b.z - a.z * b.y,
  y: a.z * b.x - a.x * b.z,
  z: a.x * b.y - a.y * b.x,
});

export const ORIGIN: Point = { x: 0, y: 0, z: 0 };
const [NORTH, UP] = [
  { x: 0, y: 1, z: 0 },
  { x: 0, y: 0, z: 1 },
];

const unit = (vector: Point): Point => mix(1 / distance(ORIGIN, vector), vector, 0, ORIGIN);

/** From node to node. */
export const lengthOf = ({ start, end }: Pick<LineMember, 'start' | 'end'>): number => distance(start.node, end.node);

/** Unit vectors, right-handed in the order along, width, depth. */
export interface Axes {
  readonly along: Point;
  readonly width: Point;
  readonly depth: Point;
}

/** The directions of a member and of its profile's width and depth, with its rotation. It must have a length. */
export function axesOf({ kind, start, end, rotateDeg }: LineMember): Axes {
  const along = unit(mix(1, end.node, -1, start.node));
  const [usual, otherwise] = kind === 'Column' || kind === 'Post' ? [NORTH, UP] : [UP, NORTH];
  const reference = Math.abs(dot(usual, along)) < 0.999999 ? usual : otherwise;
  const width = unit(cross(reference, along));
  const depth = cross(along, width);
  const [c, s] = [cos(radians(rotateDeg)), sin(radians(rotateDeg))];
  return { along, width: mix(c, width, s, depth), depth: mix(-s, width, c, depth) };
}

/** Twice the signed area of a polygon as it is seen in the plane of two axes. */
function twiceArea(corners: readonly Point[], u: keyof Point, v: keyof Point): number {
  return sumOf(
    corners.map((to, index) => {
      const from = corners.at(index - 1) ?? to;
      return from[u] * to[v] - from[v] * to[u];
    }),
  );
}

const normalOf = (corners: readonly Point[]): Point => ({
  x: twiceArea(corners, 'y', 'z'),
  y: twiceArea(corners, 'z', 'x'),
  z: twiceArea(corners, 'x', 'y'),
});

export function polygonArea(corners: readonly Point[]): number {
  const { x, y, z } = normalOf(corners);
  return hypot(z, x, y) / 2;
}

export const planArea = (corners: readonly Point[]): number => Math.abs(twiceArea(corners, 'x', 'y')) / 2;
