import { eigenpairs } from './jacobi.js';
import { addAt, inner, scatter } from './vectors.js';

/** An eigenvalue's error goes with the square of its vector's. */
const CONVERGED = 1e-6;
/** Against the greatest eigenvalue, less than this is rounding. */
const NOTHING = 1e-12;
const MOST_ROUNDS = 40;

const length = (vector: Float64Array): number => Math.sqrt(inner(vector, vector));

/** The unit part of a vector that is square to the basis, unless that is only rounding. */
function beyondBasis(basis: readonly Float64Array[], vector: Float64Array): Float64Array | undefined {
  const rest = vector.slice();
  // Gram and Schmidt's process needs a second pass to be exact.
  for (const known of [...basis, ...basis]) addAt(rest, 0, known, -inner(known, rest));
  const size = length(rest);
  return size > NOTHING * length(vector) ? rest.map((value) => value / size) : undefined;
}

/**
 * The greatest eigenpairs of a symmetric matrix that is known by its products, leaving out eigenvalues of zero. This is
 * the block method of Lanczos with full orthogonalisation. A block finds equal eigenvalues, as a square building has.
 */
export function greatestEigenpairs(
  size: number,
  count: number,
  multiply: (vector: Float64Array) => Float64Array,
): { value: number; vector: Float64Array }[] | undefined {
  const basis: Float64Array[] = [];
  const products: Float64Array[] = [];
  const projected: number[][] = [];
  const combined = (vectors: readonly Float64Array[], weights: readonly number[]): Float64Array => {
    const sum = new Float64Array(size);
    vectors.forEach((vector, i) => {
      addAt(sum, 0, vector, weights[i]);
    });
    return sum;
  };

  const next = scatter();
  let block = Array.from({ length: Math.min(size, count + 1) }, () => next(size));
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const known = basis.length;
    for (const candidate of block) {
      const vector = basis.length < size && beyondBasis(basis, candidate);
      if (!vector) continue;
      const product = multiply(vector);
      basis.push(vector);
      products.push(product);
      const row = basis.map((other) => inner(other, product));
      projected.forEach((earlier, i) => earlier.push(row[i]!));
      projected.push(row);
    }
    block = products.slice(known);

    const found = eigenpairs(projected).slice(0, count);
    const rounding = NOTHING * (found[0]?.value ?? 0);
    const pairs = found.map(({ value, vector: weights }) => {
      const vector = combined(basis, weights);
      const error = combined(products, weights);
      addAt(error, 0, vector, -value);
      return { value, vector, isFound: length(error) <= CONVERGED * value + rounding };
    });
    if (block.length === 0 || pairs.every(({ isFound }) => isFound))
      return pairs.filter(({ value }) => value > rounding);
  }
  return undefined;
}
