import { beyond, LIMITS } from '../limits.js';
import type { TooLarge } from '../solution.js';
import { dissect } from './dissection.js';
import { locateRows, type Panel, panelsOf, STRIP } from './panels.js';
import { graphOf, listsOf, ownersOf, type Pattern } from './pattern.js';
import { countBelow, earlierNeighbours, parentsOf, postorder } from './tree.js';

/** All about a factor that follows from the pattern alone. It serves any number of factorisations. */
export interface Symbolic {
  /** Each unknown's column in the factor. */
  readonly position: Int32Array;
  readonly panels: readonly Panel[];
  /** Where each of the matrix's values goes in the factor's storage. */
  readonly destinations: Int32Array;
  /** The factor's entries, and the arithmetic to find them, without padding. */
  readonly entries: number;
  readonly operations: number;
}

/** A factor beyond the limits is refused as soon as that is seen, before any room is made for it. */
export function analyse(pattern: Pattern): Symbolic | TooLarge {
  const { blocks } = pattern;
  const graph = graphOf(pattern);
  const dissected = dissect(graph);
  const order = postorder(dissected, parentsOf(earlierNeighbours(graph, dissected)));
  const rows = earlierNeighbours(graph, order);
  const parents = parentsOf(rows);
  const weights = order.map((block) => blocks[block + 1]! - blocks[block]!);
  const { below, entries } = countBelow(rows, parents, weights, LIMITS.entries);

  const position = new Int32Array(pattern.starts.length - 1);
  let column = 0;
  let operations = 0;
  order.forEach((block, i) => {
    for (let unknown = blocks[block]!; unknown < blocks[block + 1]!; unknown++) {
      const height = below[i]! + blocks[block + 1]! - unknown;
      operations += height * height;
      position[unknown] = column++;
    }
  });
  const refusal = beyond('entries', entries) ?? beyond('operations', operations);
  if (refusal) return refusal;
  const panels = panelsOf(rows, parents, weights, below);
  return { position, panels, destinations: destinationsOf(pattern, position, panels), entries, operations };
}

function destinationsOf({ starts, rows }: Pattern, position: Int32Array, panels: readonly Panel[]): Int32Array {
  const columns = ownersOf(starts);
  const byColumn = listsOf(position.length, (add) => {
    for (let slot = 0; slot < rows.length; slot++)
      add(Math.min(position[rows[slot]!]!, position[columns[slot]!]!), slot);
  });
  const destinations = new Int32Array(rows.length);
  const offsets = new Int32Array(position.length);
  for (const panel of panels) {
    locateRows(panel, offsets);
    for (let j = 0; j < panel.columns; j++) {
      for (let at = byColumn.starts[panel.first + j]!; at < byColumn.starts[panel.first + j + 1]!; at++) {
        const slot = byColumn.items[at]!;
        destinations[slot] = offsets[Math.max(position[rows[slot]!]!, position[columns[slot]!]!)]! + STRIP * j;
      }
    }
  }
  return destinations;
}
