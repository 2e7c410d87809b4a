// A fill-reducing order, by George's nested dissection: cut the graph in two, order each half, and put the cut last.
import type { Lists } from './pattern.js';

/** A vertex with more neighbours than this, such as a rigid floor, would be in every cut. It goes last at once. */
const HUB = 40;

/** A cut leaves at most this share on one side, so that the cutting takes a time of n log n. */
const LOPSIDED = 0.8;

/** The vertices of a connected part by their distance from one of them, and where each distance starts. */
interface Levels {
  readonly vertices: Int32Array;
  readonly starts: readonly number[];
}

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

  /** A breadth-first search. Its vertices are good until the next. */
  const levelsFrom = (root: number): Levels => {
    const levelStarts = [0];
    met[root] = ++searches;
    queue[0] = root;
    let size = 1;
    for (let head = 0; head < size;) {
      for (const end = size; head < end; head++) {
        const vertex = queue[head]!;
        depth[vertex] = levelStarts.length - 1;
        for (let at = starts[vertex]!; at < starts[vertex + 1]!; at++) {
          const neighbour = items[at]!;
          if (met[neighbour]! >= searches) continue;
          met[neighbour] = searches;
          queue[size++] = neighbour;
        }
      }
      levelStarts.push(head);
    }
    return { vertices: queue.subarray(0, size), starts: levelStarts };
  };

  /** Of one level of the last search, only those vertices that touch the next are needed to cut the part. */
  const cutAt = (levels: Levels, level: number): number[] => {
    const cut: number[] = [];
    for (let i = levels.starts[level]!; i < levels.starts[level + 1]!; i++) {
      const vertex = levels.vertices[i]!;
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
    for (let tries = 0; tries < 2 && levels.vertices.length > 2; tries++) {
      levels = levelsFrom(levels.vertices.at(-1)!);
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
function narrowest({ vertices, starts }: Levels): { level: number; cost: number } {
  let best = { level: 0, cost: Infinity };
  for (let level = 1; level + 2 < starts.length; level++) {
    const before = starts[level]!;
    const after = vertices.length - starts[level + 1]!;
    const isLast = level + 3 === starts.length;
    if (before > LOPSIDED * vertices.length || (after > LOPSIDED * vertices.length && !isLast)) continue;
    const cost = (starts[level + 1]! - before) / (before * after);
    if (cost < best.cost) best = { level, cost };
  }
  return best;
}
