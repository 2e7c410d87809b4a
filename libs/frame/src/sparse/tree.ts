// The elimination tree: a column's parent is the first row below its diagonal in the factor. See Liu (1990).
import { type Lists, listsOf } from './pattern.js';

export const NONE = -1;

export function inverseOf(order: Int32Array): Int32Array {
  const position = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) position[order[i]!] = i;
  return position;
}

/** The graph renumbered by an order, with only each vertex's earlier neighbours: the rows of the lower triangle. */
export function earlierNeighbours({ starts, items }: Lists, order: Int32Array): Lists {
  const position = inverseOf(order);
  return listsOf(order.length, (add) => {
    order.forEach((vertex, row) => {
      for (let at = starts[vertex]!; at < starts[vertex + 1]!; at++)
        if (position[items[at]!]! < row) add(row, position[items[at]!]!);
    });
  });
}

export function parentsOf({ starts, items }: Lists): Int32Array {
  const parents = new Int32Array(starts.length - 1).fill(NONE);
  const ancestors = parents.slice();
  for (let row = 0; row < parents.length; row++) {
    for (let at = starts[row]!; at < starts[row + 1]!; at++) {
      for (let column = items[at]!; column !== NONE && column !== row;) {
        const next = ancestors[column]!;
        ancestors[column] = row;
        if (next === NONE) parents[column] = row;
        column = next;
      }
    }
  }
  return parents;
}

/** An order with the same fill, in which every subtree is one run of columns. */
export function postorder(order: Int32Array, parents: Int32Array): Int32Array {
  const sizes = new Int32Array(order.length).fill(1);
  parents.forEach((parent, column) => {
    if (parent !== NONE) sizes[parent]! += sizes[column]!;
  });
  // Each subtree takes the last free run of its parent's. The roots share the slot after the columns'.
  const ends = new Int32Array(order.length + 1).fill(order.length);
  const sorted = new Int32Array(order.length);
  for (let column = order.length - 1; column >= 0; column--) {
    const parent = parents[column] === NONE ? order.length : parents[column]!;
    ends[column] = ends[parent]! - 1;
    ends[parent]! -= sizes[column]!;
    sorted[ends[column]!] = order[column]!;
  }
  return sorted;
}

/**
 * How many unknowns each column has below its diagonal block. A row of the factor reaches from the matrix's own entries
 * up the tree. The count stops early once it passes `most` entries.
 */
export function countBelow(
  { starts, items }: Lists,
  parents: Int32Array,
  weights: Int32Array,
  most: number,
): { below: Int32Array; entries: number } {
  const below = new Int32Array(parents.length);
  const lastRow = new Int32Array(parents.length).fill(NONE);
  let entries = 0;
  for (let row = 0; row < parents.length && entries <= most; row++) {
    const weight = weights[row]!;
    lastRow[row] = row;
    entries += (weight * (weight + 1)) / 2;
    for (let at = starts[row]!; at < starts[row + 1]!; at++) {
      for (let column = items[at]!; lastRow[column] !== row; column = parents[column]!) {
        lastRow[column] = row;
        below[column]! += weight;
        entries += weight * weights[column]!;
      }
    }
  }
  return { below, entries };
}
