export interface Eigenpair {
  readonly value: number;
  readonly vector: readonly number[];
}

const SWEEPS = 50;

/** The eigenpairs of a small symmetric matrix, greatest first, by Jacobi's rotations. A diagonal matrix keeps its axes. */
export function eigenpairs(matrix: readonly (readonly number[])[]): Eigenpair[] {
  const a = matrix.map((row) => [...row]);
  const vectors = a.map((row, i) => row.map((_, j): number => (i === j ? 1 : 0)));
  for (let sweep = 0, turned = true; turned && sweep < SWEEPS; sweep++) {
    turned = false;
    for (let p = 0; p < a.length; p++) {
      for (let q = p + 1; q < a.length; q++) turned = annul(a, vectors, p, q) || turned;
    }
  }
  return vectors.map((vector, i) => ({ value: a[i]![i]!, vector })).sort((x, y) => y.value - x.value);
}

/** Turns axes p and q so that a[p][q] becomes 0, unless it is negligible already. */
function annul(a: number[][], vectors: number[][], p: number, q: number): boolean {
  const pp = a[p]![p]!;
  const qq = a[q]![q]!;
  const pq = a[p]![q]!;
  if (Math.abs(pq) <= Number.EPSILON * (Math.abs(pp) + Math.abs(qq))) return false;
  const theta = (qq - pp) / (2 * pq);
  const tan = (theta < 0 ? -1 : 1) / (Math.abs(theta) + Math.sqrt(theta * theta + 1));
  const cos = 1 / Math.sqrt(tan * tan + 1);
  turn(vectors[p]!, vectors[q]!, cos, tan * cos);
  turn(a[p]!, a[q]!, cos, tan * cos);
  a[p]![p] = pp - tan * pq;
  a[q]![q] = qq + tan * pq;
  a[p]![q] = a[q]![p] = 0;
  a.forEach((row, i) => {
    row[p] = a[p]![i]!;
    row[q] = a[q]![i]!;
  });
  return true;
}

function turn(first: number[], second: number[], cos: number, sin: number): void {
  for (let i = 0; i < first.length; i++) {
    const x = first[i]!;
    first[i] = cos * x - sin * second[i]!;
    second[i] = sin * x + cos * second[i]!;
  }
}
