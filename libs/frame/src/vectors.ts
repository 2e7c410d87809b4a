import { hypot } from '#maths';
import type { Six, Vector } from './frame.js';

export const ZERO: Vector = [0, 0, 0];

export const plus = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const times = (a: Vector, factor: number): Vector => [a[0] * factor, a[1] * factor, a[2] * factor];
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Vector): number => hypot(a[0], a[1], a[2]);

export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

export function unit(a: Vector): Vector {
  const length = norm(a);
  return [a[0] / length, a[1] / length, a[2] / length];
}

export const six = (a: Vector, b: Vector): Six => [a[0], a[1], a[2], b[0], b[1], b[2]];

export const sumOf = (a: Six, b: Six): Six => [
  a[0] + b[0],
  a[1] + b[1],
  a[2] + b[2],
  a[3] + b[3],
  a[4] + b[4],
  a[5] + b[5],
];

export const vectorAt = (values: ArrayLike<number>, at: number): Vector => [
  values[at]!,
  values[at + 1]!,
  values[at + 2]!,
];
export const sixAt = (v: ArrayLike<number>, at: number): Six => [
  v[at]!,
  v[at + 1]!,
  v[at + 2]!,
  v[at + 3]!,
  v[at + 4]!,
  v[at + 5]!,
];

/** values[at…] += factor × added */
export function addAt(values: Float64Array, at: number, added: ArrayLike<number>, factor = 1): void {
  for (let i = 0; i < added.length; i++) values[at + i]! += factor * added[i]!;
}

/** The inner product of `a` with as many values from `at` on. */
export function inner(a: ArrayLike<number>, values: ArrayLike<number>, at = 0): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i]! * values[at + i]!;
  return sum;
}

export function greatest(values: ArrayLike<number>): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) most = Math.max(most, Math.abs(values[i]!));
  return most;
}

/** The same scattered numbers in (−1, 1) every time, by the generator of Park and Miller. */
export function scatter(): (count: number) => Float64Array {
  let seed = 20_050_101;
  return (count) => new Float64Array(count).map(() => (seed = (seed * 48_271) % 2_147_483_647) / 1_073_741_824 - 1);
}
