/** Turns a size or a count into that of this run. */
export type Scale = (full: number) => number;
export type Benchmark = (scaled: Scale) => Promise<void>;

export const quantile = (values: readonly number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN;

export const median = (values: readonly number[]): number => quantile(values, 0.5);

export const times = <Value>(count: number, make: (index: number) => Value): Value[] =>
  Array.from({ length: count }, (_, index) => make(index));

/** Goes round and round a list. */
export const nth = <Item>(items: readonly Item[], index: number): Item => items[index % items.length] as Item;

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Counts every thread of this process, the collector's and the compiler's too. */
export function processorMs<Result>(work: () => Result): { result: Result; ms: number } {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  return { result, ms: (user + system) / 1000 };
}

/** Does `count` pieces of work, `width` at a time. */
export async function inParallel(
  width: number,
  count: number,
  work: (index: number) => Promise<unknown>,
): Promise<void> {
  let next = 0;
  await Promise.all(
    times(width, async () => {
      while (next < count) await work(next++);
    }),
  );
}

/**
 * Each side's figure from each round. The sides take turns, and take turns at going first, so that the machine's noise
 * hits them alike. The first `warmUp` rounds do not count.
 */
export async function inTurns<Side extends string>(
  { warmUp, rounds }: { warmUp: number; rounds: number },
  sides: Record<Side, (round: number) => Promise<number>>,
): Promise<Record<Side, number[]>> {
  const names = Object.keys(sides) as Side[];
  const figures = Object.fromEntries(names.map((name) => [name, new Array<number>()])) as Record<Side, number[]>;
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const name of times(names.length, (turn) => nth(names, round + turn))) {
      const figure = await sides[name](round);
      if (round >= warmUp) figures[name].push(figure);
    }
  }
  return figures;
}

export const shown = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 });

export function note(what: string, figures: Record<string, number>): void {
  const parts = Object.entries(figures).map(([name, value]) => `${name} ${shown(value)}`);
  console.log(`  ${what}: ${parts.join(', ')}`);
}

/** Prints one statistic of each side's figures, and gives it. */
export function summarised<Side extends string>(
  what: string,
  figures: Record<Side, readonly number[]>,
  share: number,
): Record<Side, number> {
  const summary = Object.fromEntries(
    Object.entries<readonly number[]>(figures).map(([side, values]) => [side, quantile(values, share)]),
  );
  note(what, summary);
  return summary as Record<Side, number>;
}

/** Prints a figure beside its target. A miss makes the process fail. */
export function against(what: string, value: number, limit: number, sense: 'at most' | 'at least' = 'at most'): void {
  const met = sense === 'at most' ? value <= limit : value >= limit;
  console.log(`  ${met ? 'met   ' : 'MISSED'} ${what}: ${shown(value)} (${sense} ${shown(limit)})`);
  if (!met) process.exitCode = 1;
}
