import type { Vector } from '#frame';
import { hypot } from '#maths';
import { cross, type Point } from '#model';

export { cross, distance, dot } from '#model';

export const UP: Point = { x: 0, y: 0, z: 1 };

export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y, z: a.z - b.z });

export const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y, z: a.z + b.z });

export const times = ({ x, y, z }: Point, factor: number): Point => ({ x: x * factor, y: y * factor, z: z * factor });

export const lengthOf = ({ x, y, z }: Point): number => hypot(x, y, z);

export const planDistance = (a: Point, b: Point): number => hypot(a.x - b.x, a.y - b.y);

export const unit = (vector: Point): Point => times(vector, 1 / (lengthOf(vector) || 1));

export const towards = (from: Point, to: Point): Point => unit(minus(to, from));

export const midpoint = (a: Point, b: Point): Point => times(plus(a, b), 0.5);

export const vectorOf = ({ x, y, z }: Point): Vector => [x, y, z];

/** How far a point lies from the line through two others. */
export const offLine = (point: Point, from: Point, to: Point): number =>
  lengthOf(cross(minus(point, from), towards(from, to)));
