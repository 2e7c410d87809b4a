import { type Kernel, type KernelMaker, plainKernel } from './kernel.js';
import { locateRows, padded, type Panel, rowOffset, SPARE, STRIP } from './panels.js';
import { simdKernel } from './simd-kernel.js';
import { backward, forward } from './substitution.js';
import type { Symbolic } from './symbolic.js';

/** A smaller factor is found sooner than WebAssembly can set aside its memory. */
const WORTH_SIMD = 1e5;

function spread(values: Float64Array, places: Int32Array, into: Float64Array): void {
  for (let i = 0; i < values.length; i++) into[places[i]!] = values[i]!;
}

/** K = L Lᵀ, by the left-looking supernodal method. It can be factorised again with other values of the same pattern. */
export class Cholesky {
  private readonly kernel: Kernel;

  constructor(
    private readonly symbolic: Symbolic,
    makeKernel: KernelMaker = symbolic.operations > WORTH_SIMD ? simdKernel : plainKernel,
  ) {
    const mostRows = symbolic.panels.reduce((most, { rows }) => Math.max(most, padded(rows.length)), 0);
    this.kernel = makeKernel(symbolic.panels.at(-1)?.end ?? SPARE, mostRows);
  }

  /** Gives nothing if all is well. At a pivot that is not positive it stops, and gives an x for which xᵀ K x ≤ 0. */
  factorise(matrix: Float64Array): Float64Array | undefined {
    const { panels, destinations, position } = this.symbolic;
    const { values } = this.kernel;
    values.fill(0);
    spread(matrix, destinations, values);

    const offsets = new Int32Array(position.length);
    for (const panel of panels) {
      const { offset, columns, width, rows } = panel;
      this.update(panel, offsets);
      for (let j = columns; j < width; j++) values[rowOffset(panel, j) + STRIP * j] = 1;
      this.kernel.eliminate(offset, width, width + padded(rows.length));
      for (let j = 0; j < columns; j++)
        if (!(values[rowOffset(panel, j) + STRIP * j]! > 0)) return this.unresisted(panel, j);
    }
    return undefined;
  }

  /** x from K x = b. If only some unknowns are `wanted`, the others may come out wrong, and much work is saved. */
  solve(b: Float64Array, wanted?: readonly number[]): Float64Array {
    const { panels, position } = this.symbolic;
    const { values } = this.kernel;
    const x = new Float64Array(b.length);
    spread(b, position, x);
    for (const panel of panels) forward(values, panel, x);
    const first = wanted?.reduce((least, unknown) => Math.min(least, position[unknown]!), b.length) ?? 0;
    for (const panel of panels.toReversed()) if (panel.first + panel.columns > first) backward(values, panel, x);
    return this.inCallersOrder(x);
  }

  private update(panel: Panel, offsets: Int32Array): void {
    const { targetRows, targetColumns } = this.kernel;
    locateRows(panel, offsets);
    for (const { source, from, to } of panel.updates) {
      const { rows } = source;
      const height = padded(rows.length);
      for (let i = from & -STRIP; i < height; i++)
        targetRows[i] = i >= from && i < rows.length ? offsets[rows[i]!]! : 0;
      for (let j = from; j < to; j++) targetColumns[j] = STRIP * (rows[j]! - panel.first);
      this.kernel.update(rowOffset(source, source.width), source.width, source.columns, height, from, to);
    }
  }

  /** Moves the failed column by 1, holds all later ones, and lets the earlier ones follow freely. */
  private unresisted(failed: Panel, column: number): Float64Array {
    const { panels, position } = this.symbolic;
    const x = new Float64Array(position.length);
    x[failed.first + column] = 1;
    backward(this.kernel.values, failed, x, column);
    for (const panel of panels.slice(0, panels.indexOf(failed)).reverse()) backward(this.kernel.values, panel, x);
    return this.inCallersOrder(x);
  }

  private inCallersOrder(x: Float64Array): Float64Array {
    const { position } = this.symbolic;
    const sorted = new Float64Array(x.length);
    for (let i = 0; i < x.length; i++) sorted[i] = x[position[i]!]!;
    return sorted;
  }
}
