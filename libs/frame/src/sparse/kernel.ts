// The dense arithmetic of the factorisation, written plainly. kernel/panels.ts does the same sums in the same order.
import { STRIP } from './panels.js';

/** A factor's storage, and the work on it. Offsets count numbers from the start of `values`. */
export interface Kernel {
  readonly values: Float64Array;
  /** For `update`: where each row of the source starts in the target. */
  readonly targetRows: Int32Array;
  /** For `update`: how far along those rows each row of the source is, as a column of the target. */
  readonly targetColumns: Int32Array;
  /**
   * Takes L Lᵀ from a later panel. L is the `height` rows at `offset`, `width` long, of which the first `depth` columns
   * count. Only rows `from` up to `to` serve as columns, each from the top of its own strip down.
   */
  update(offset: number, width: number, depth: number, height: number, from: number, to: number): void;
  /** Turns an updated panel into its columns of L. A pivot that is not positive leaves 0 or NaN on the diagonal. */
  eliminate(offset: number, width: number, height: number): void;
}

export type KernelMaker = (storage: number, mostRows: number) => Kernel;

export const plainKernel: KernelMaker = (storage, mostRows) => {
  const values = new Float64Array(storage);
  const targetRows = new Int32Array(mostRows);
  const targetColumns = new Int32Array(mostRows);
  const rowAt = (offset: number, width: number, row: number): number => offset + (row & -STRIP) * width + (row % STRIP);

  /** The inner product of the first `depth` columns of two rows. */
  const product = (a: number, b: number, depth: number): number => {
    let sum = 0;
    for (let k = 0; k < STRIP * depth; k += STRIP) sum += values[a + k]! * values[b + k]!;
    return sum;
  };

  return {
    values,
    targetRows,
    targetColumns,
    update(offset, width, depth, height, from, to) {
      for (let j = from; j < to; j++) {
        for (let i = j & -STRIP; i < height; i++) {
          values[targetRows[i]! + targetColumns[j]!]! -= product(
            rowAt(offset, width, i),
            rowAt(offset, width, j),
            depth,
          );
        }
      }
    },
    eliminate(offset, width, height) {
      for (let j = 0; j < width; j++) {
        const pivotRow = rowAt(offset, width, j);
        const whole = j & -STRIP;
        for (let i = j; i < height; i++) {
          // L_ij = (A_ij − Σ L_ik L_jk) / L_jj, with the whole strips of columns summed first.
          const row = rowAt(offset, width, i);
          let rest = values[row + STRIP * j]! - product(row, pivotRow, whole);
          for (let k = whole; k < j; k++) rest -= values[row + STRIP * k]! * values[pivotRow + STRIP * k]!;
          values[row + STRIP * j] = i === j ? Math.sqrt(rest) : rest / values[pivotRow + STRIP * j]!;
        }
      }
    },
  };
};
