/** Lists of integers, end to end: list i is items[starts[i]] up to items[starts[i + 1]]. */
export interface Lists {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

/** Gathers lists from pairs. `each` is run twice, to count and to fill, and must give the same pairs. */
export function listsOf(count: number, each: (add: (list: number, item: number) => void) => void): Lists {
  const starts = new Int32Array(count + 1);
  each((list) => starts[list + 1]!++);
  for (let list = 0; list < count; list++) starts[list + 1]! += starts[list]!;
  const items = new Int32Array(starts[count]!);
  const next = starts.slice();
  each((list, item) => (items[next[list]!++] = item));
  return { starts, items };
}

/** For each position, the range that it is in, given the ranges' starts and then their end. */
export function ownersOf(starts: ArrayLike<number>): Int32Array {
  const owners = new Int32Array(starts[starts.length - 1]!);
  for (let range = 0; range + 1 < starts.length; range++) {
    for (let at = starts[range]!; at < starts[range + 1]!; at++) owners[at] = range;
  }
  return owners;
}

/** Where a symmetric matrix has entries: its lower triangle by columns, each with rising rows from the diagonal. */
export interface Pattern {
  readonly starts: Int32Array;
  readonly rows: Int32Array;
  /** The first of each run of unknowns that are coupled alike, and then the number of unknowns. */
  readonly blocks: Int32Array;
}

/** The pattern in which each of some groups couples the blocks of all the unknowns that `unknownsOf` visits for it. */
export function blockPattern(
  blocks: Int32Array,
  groups: number,
  unknownsOf: (group: number, visit: (unknown: number) => void) => void,
): Pattern {
  const blockOf = ownersOf(blocks);
  const later = Array.from({ length: blocks.length - 1 }, (_, block) => [block]);
  for (let group = 0; group < groups; group++) {
    const coupled: number[] = [];
    unknownsOf(group, (unknown) => {
      if (!coupled.includes(blockOf[unknown]!)) coupled.push(blockOf[unknown]!);
    });
    for (const a of coupled) for (const b of coupled) if (b > a && !later[a]!.includes(b)) later[a]!.push(b);
  }
  for (const list of later) list.sort((a, b) => a - b);

  // A block's first column has all the rows of its list, and each further column one row fewer.
  const starts = new Int32Array(blockOf.length + 1);
  later.forEach((list, block) => {
    let height = list.reduce((sum, other) => sum + blocks[other + 1]! - blocks[other]!, 0);
    for (let column = blocks[block]!; column < blocks[block + 1]!; column++)
      starts[column + 1] = starts[column]! + height--;
  });
  const rows = new Int32Array(starts.at(-1)!);
  blockOf.forEach((block, column) => {
    let slot = starts[column]!;
    for (const other of later[block]!) {
      for (let row = Math.max(column, blocks[other]!); row < blocks[other + 1]!; row++) rows[slot++] = row;
    }
  });
  return { starts, rows, blocks };
}

/** For each block, the other blocks that it is coupled with. */
export function graphOf({ starts, rows, blocks }: Pattern): Lists {
  const blockOf = ownersOf(blocks);
  return listsOf(blocks.length - 1, (add) => {
    for (let block = 0; block + 1 < blocks.length; block++) {
      const column = blocks[block]!;
      for (let slot = starts[column]! + 1; slot < starts[column + 1]!; slot++) {
        const other = blockOf[rows[slot]!]!;
        if (rows[slot] !== blocks[other]) continue;
        add(block, other);
        add(other, block);
      }
    }
  });
}
