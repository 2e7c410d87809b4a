import { assemble, stiffnessPattern } from './assembly.js';
import { mechanismOf } from './mechanism.js';
import type { Mechanism, TooLarge } from './solution.js';
import { Cholesky } from './sparse/cholesky.js';
import type { Pattern } from './sparse/pattern.js';
import { nullVector } from './sparse/singularity.js';
import { analyse } from './sparse/symbolic.js';
import type { Structure } from './structure.js';

/** The factorised stiffness matrices of one structure. They differ in a factor on each element's axial stiffness. */
export interface Stiffness {
  readonly status: 'ready';
  /** The factors of the standard matrix: a half for a tension-only truss, and else 1. */
  readonly standardFactors: Float64Array;
  readonly standard: Cholesky;
  /** Good until the next call. There is none if rounding leaves the matrix without a factor. */
  factorised(axialFactors: Float64Array): Cholesky | undefined;
}

export const same = (a: Float64Array, b: Float64Array | undefined): boolean => a.every((value, i) => value === b?.[i]);

/** The matrix of the periods, of the search for a mechanism, and of every plain case. */
export function standardMatrix(
  structure: Structure,
  pattern: Pattern,
): { factors: Float64Array; values: Float64Array } {
  const factors = new Float64Array(structure.elements.length).fill(1);
  for (const index of structure.tensionOnly) factors[index] = 0.5;
  const values = assemble(structure, pattern, ({ stiffness }, index) =>
    factors[index] === 1 ? stiffness : stiffness.with(0, stiffness[0]! * factors[index]!),
  );
  return { factors, values };
}

export function stiffnessOf(structure: Structure): Stiffness | Mechanism | TooLarge {
  const pattern = stiffnessPattern(structure);
  const symbolic = analyse(pattern);
  if ('status' in symbolic) return symbolic;

  const { factors: standardFactors, values } = standardMatrix(structure, pattern);
  const standard = new Cholesky(symbolic);
  const free = nullVector(standard, pattern, values);
  if (free) return mechanismOf(structure, free);

  let varied: Cholesky | undefined;
  let variedFactors: Float64Array | undefined;
  const factorised = (factors: Float64Array): Cholesky | undefined => {
    if (same(factors, standardFactors)) return standard;
    if (same(factors, variedFactors)) return varied;
    const changed = assemble(
      structure,
      pattern,
      ({ stiffness }, index) => {
        const change = factors[index]! - standardFactors[index]!;
        return change === 0 ? undefined : stiffness.map((k, i) => (i === 0 ? k * change : 0));
      },
      values.slice(),
    );
    varied ??= new Cholesky(symbolic);
    variedFactors = varied.factorise(changed) ? undefined : factors;
    return variedFactors && varied;
  };
  return { status: 'ready', standardFactors, standard, factorised };
}
