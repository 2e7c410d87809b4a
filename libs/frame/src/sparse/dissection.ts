// A fill-reducing order, by George's nested dissection: cut the graph in two, order each half, and put the cut last.
import type { Lists } from './pattern.js';

/** A vertex with more neighbours than this, such as a rigid floor, would be in every cut. It goes last at once. */
const HUB = 40;

/** A cut leaves at most this share on one side, so that the cutting takes a time of n log n. */
const LOPSIDED = 0.8;

/** Where in the queue each distance from the root of a search starts, and then the number of vertices that it met. */
type Levels = readonly number[];

/** The vertices in the order of their elimination. */
export function dissect({ starts, items }: Lists): Int32Array {
  const count = starts.length - 1;
  const order = new Int32Array(count);
  let unplaced = count;
  // The search that last met each vertex. A placed vertex counts as met by them all.
  const met = new Int32Array(count);
  const PLACED = 0x7fff_ffff;
  let searches = 0;
  const queue = new Int32Array(count);
  const depth = new Int32Array(count);

  const place = (vertex: number): void => {
    order[--unplaced] = vertex;
    met[vertex] = PLACED;
  };

  /** Queues the new neighbours of one level, which is the queue from `head` up to `end`, and gives the queue's new size. */
  const advance = (level: number, head: number, end: number): number => {
    let size = end;
    for (let i = head; i < end; i++) {
      const vertex = queue[i]!;
      depth[vertex] = level;
      for (let at = starts[vertex]!; at < starts[vertex + 1]!; at++) {
        const neighbour = items[at]!;
        if (met[neighbour]! >= searches) continue;
        met[neighbour] = searches;
        queue[size++] = neighbour;
      }
    }
    return size;
  };

  /** A breadth-first search. Its vertices stay in the queue until the next. */
  const levelsFrom = (root: number): Levels => {
    met[root] = ++searches;
    queue[0] = root;
    const levels = [0, 1];
    for (let level = 0; ; level++) {
      const size = advance(level, levels[level]!, levels[level + 1]!);
      if (size === levels[level + 1]) return levels;
      levels.push(size);
    }
  };

  /** Of one level of the last search, only those vertices that touch the next are needed to cut the part. */
  const cutAt = (levels: Levels, level: number): number[] => {
    const cut: number[] = [];
    for (let i = levels[level]!; i < levels[level + 1]!; i++) {
      const vertex = queue[i]!;
      let at = starts[vertex]!;
      while (at < starts[vertex + 1]! && (met[items[at]!] !== searches || depth[items[at]!]! <= level)) at++;
      if (at < starts[vertex + 1]!) cut.push(vertex);
    }
    return cut;
  };

  /** Each search starts as far as can be from the last one's start, so that its levels are many and narrow. */
  const bestCut = (member: number): number[] => {
    let levels = levelsFrom(member);
    let best = { cost: Infinity, cut: [member] };
    for (let tries = 0; tries < 2 && levels.at(-1)! > 2; tries++) {
      levels = levelsFrom(queue[levels.at(-1)! - 1]!);
      const { level, cost } = narrowest(levels);
      if (cost < best.cost) best = { cost, cut: cutAt(levels, level) };
    }
    return best.cut;
  };

  for (let vertex = count - 1; vertex >= 0; vertex--) if (starts[vertex + 1]! - starts[vertex]! > HUB) place(vertex);
  // The order is filled from its end, so a cut comes after both its halves, whichever of them is cut next.
  for (let vertex = 0; vertex < count; vertex++) while (met[vertex] !== PLACED) bestCut(vertex).forEach(place);
  return order;
}

/** The level that is smallest for the parts that it divides. */
function narrowest(levels: Levels): { level: number; cost: number } {
  const size = levels.at(-1)!;
  let best = { level: 0, cost: Infinity };
  for (let level = 1; level + 2 < levels.length; level++) {
    const before = levels[level]!;
    const after = size - levels[level + 1]!;
    const isLast = level + 3 === levels.length;
    if (before > LOPSIDED * size || (after > LOPSIDED * size && !isLast)) continue;
    const cost = (size - before - after) / (before * after);
    if (cost < best.cost) best = { level, cost };
  }
  return best;
}
