import { inner, scatter } from '../vectors.js';
import type { Cholesky } from './cholesky.js';
import type { Pattern } from './pattern.js';

/** With the diagonal scaled to 1, an eigenvalue below this is rounding: that of a true mechanism is near 1e-16. */
const SINGULAR = 1e-13;

/**
 * Factorises a matrix, and gives a motion that it does not resist, if there is one. Rounding can leave a mechanism with
 * pivots that look sound, so one step of inverse iteration looks for it as well.
 */
export function nullVector(factor: Cholesky, { starts }: Pattern, values: Float64Array): Float64Array | undefined {
  const atPivot = factor.factorise(values);
  if (atPivot) return atPivot;
  const diagonal = (unknown: number): number => values[starts[unknown]!]!;
  const b = scatter()(starts.length - 1).map((value, i) => value * Math.sqrt(diagonal(i)));
  const x = factor.solve(b);
  const scaled = x.reduce((sum, value, i) => sum + diagonal(i) * value * value, 0);
  // Rayleigh's quotient, as xᵀ K x = xᵀ b.
  return inner(x, b) < SINGULAR * scaled ? x : undefined;
}
