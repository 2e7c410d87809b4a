// The factor is kept as dense panels (supernodes): runs of columns that have the same rows below them.
import { type Lists, listsOf, ownersOf } from './pattern.js';
import { NONE } from './tree.js';

/** A panel's rows are stored in strips of four, each strip column after column. Its sizes are padded to match. */
export const STRIP = 4;
export const WIDEST = 96;

/** The first numbers of the storage belong to no panel. Rows that an update must not touch are sent there. */
export const SPARE = STRIP * WIDEST;

export const padded = (count: number): number => (count + STRIP - 1) & -STRIP;

export interface Panel {
  /** Its first column, and how many it has. */
  readonly first: number;
  readonly columns: number;
  /** That number padded. The rows of its diagonal block come first, and are padded alike. */
  readonly width: number;
  /** The rows below that block, rising. */
  readonly rows: Int32Array;
  /** Where it starts and ends in the storage. */
  readonly offset: number;
  readonly end: number;
  /** The earlier panels that update it, each with the range of its rows that are this panel's columns. */
  readonly updates: { readonly source: Panel; readonly from: number; readonly to: number }[];
}

/** Where a panel's row, counted from its top, starts. Column j of that row is STRIP × j further on. */
export const rowOffset = ({ offset, width }: Panel, row: number): number =>
  offset + (row & -STRIP) * width + (row & (STRIP - 1));

/** Notes in `offsets` where each row of the factor starts in this panel. */
export function locateRows(panel: Panel, offsets: Int32Array): void {
  const { first, columns, width, rows } = panel;
  for (let i = 0; i < columns; i++) offsets[first + i] = rowOffset(panel, i);
  for (let i = 0; i < rows.length; i++) offsets[rows[i]!] = rowOffset(panel, width + i);
}

/** The first block of each panel, and then their count. A block joins its child's panel if few zeros must be stored for it. */
function groupBlocks(parents: Int32Array, weights: Int32Array, below: Int32Array): number[] {
  const firsts: number[] = [];
  let columns = 0;
  let zeros = 0;
  weights.forEach((weight, block) => {
    zeros += columns * (weight + below[block]! - (below[block - 1] ?? 0));
    columns += weight;
    const tolerated = (columns <= 16 ? 0.4 : 0.1) * columns * (below[block]! + columns / 2);
    if (parents[block - 1] === block && columns <= WIDEST && zeros <= tolerated) return;
    firsts.push(block);
    [columns, zeros] = [weight, 0];
  });
  return [...firsts, weights.length];
}

/** The panels, from the matrix's rows, its tree and its counts, all by blocks in their final order. */
export function panelsOf(
  { starts, items }: Lists,
  parents: Int32Array,
  weights: Int32Array,
  below: Int32Array,
): Panel[] {
  const firstColumn = new Int32Array(weights.length + 1);
  weights.forEach((weight, block) => (firstColumn[block + 1] = firstColumn[block]! + weight));
  const firsts = groupBlocks(parents, weights, below);
  const panelOf = ownersOf(firsts);
  const above = Int32Array.from(firsts.slice(1), (next) => panelOf[parents[next - 1]!] ?? NONE);

  const rows = listsOf(above.length, (add) => {
    const lastRow = new Int32Array(above.length).fill(NONE);
    for (let row = 0; row < weights.length; row++) {
      lastRow[panelOf[row]!] = row;
      for (let at = starts[row]!; at < starts[row + 1]!; at++) {
        for (let panel = panelOf[items[at]!]!; lastRow[panel] !== row; panel = above[panel]!) {
          lastRow[panel] = row;
          for (let unknown = firstColumn[row]!; unknown < firstColumn[row + 1]!; unknown++) add(panel, unknown);
        }
      }
    }
  });

  let end = SPARE;
  const panels = Array.from(above, (_, index): Panel => {
    const first = firstColumn[firsts[index]!]!;
    const columns = firstColumn[firsts[index + 1]!]! - first;
    const own = rows.items.subarray(rows.starts[index], rows.starts[index + 1]);
    const [width, offset] = [padded(columns), end];
    end += width * (width + padded(own.length));
    return { first, columns, width, rows: own, offset, end, updates: [] };
  });
  linkUpdates(panels, ownersOf(firsts.map((block) => firstColumn[block]!)));
  return panels;
}

function linkUpdates(panels: readonly Panel[], panelOfColumn: Int32Array): void {
  for (const source of panels) {
    const { rows } = source;
    for (let from = 0, to = 0; from < rows.length; from = to) {
      const target = panels[panelOfColumn[rows[from]!]!]!;
      while (to < rows.length && rows[to]! < target.first + target.columns) to++;
      target.updates.push({ source, from, to });
    }
  }
}
