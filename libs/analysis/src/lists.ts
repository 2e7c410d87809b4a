import { addTo } from '#model';

export { addTo };

/** The item at an index that the caller knows to be there. A negative one counts from the end. */
export function item<T>(list: readonly T[], index: number): T {
  const found = list[index < 0 ? list.length + index : index];
  if (found === undefined) throw new RangeError(`No item ${index} among ${list.length}`);
  return found;
}

export function sumBy<T>(list: Iterable<T>, value: (each: T) => number): number {
  let sum = 0;
  for (const each of list) sum += value(each);
  return sum;
}

/** The greatest value, or 0 if all are less. */
export function mostBy<T>(list: Iterable<T>, value: (each: T) => number): number {
  let most = 0;
  for (const each of list) most = Math.max(most, value(each));
  return most;
}

/** The first item with the least value. */
export function leastOf<T>(list: Iterable<T>, value: (each: T) => number): T | undefined {
  let best: T | undefined;
  let least = Infinity;
  for (const each of list) {
    const own = value(each);
    if (own < least) [best, least] = [each, own];
  }
  return best;
}

/** As `flatMap`, which V8 runs several times slower. It is for what is done once a member. */
export function gather<T, Made>(list: Iterable<T>, make: (each: T) => readonly Made[]): Made[] {
  const made: Made[] = [];
  for (const each of list) for (const one of make(each)) made.push(one);
  return made;
}

/** Each item with the one after it. */
export function pairs<T>(list: readonly T[]): [T, T][] {
  const made: [T, T][] = [];
  for (let next = 1; next < list.length; next++) made.push([list[next - 1] as T, list[next] as T]);
  return made;
}

/** The same around a ring. */
export const ringPairs = <T>(list: readonly T[]): [T, T][] =>
  list.map((each, index) => [each, item(list, (index + 1) % list.length)]);

export function groupBy<T, Key>(list: Iterable<T>, keyOf: (each: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const each of list) addTo(groups, keyOf(each), each);
  return groups;
}

/** Disjoint sets of the numbers below a size. */
export class Sets {
  private readonly parents: Int32Array;

  constructor(size: number) {
    this.parents = Int32Array.from({ length: size }, (_, index) => index);
  }

  /** The one member that stands for the whole set. */
  find(member: number): number {
    const { parents } = this;
    let at = member;
    for (let parent = parents[at] ?? at; parent !== at; parent = parents[at] ?? at) {
      at = parents[at] = parents[parent] ?? parent;
    }
    return at;
  }

  join(a: number, b: number): void {
    this.parents[this.find(a)] = this.find(b);
  }
}
