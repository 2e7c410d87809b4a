import type { Calculation, Fault, Text } from '#calc';

export interface Mark {
  /** `wrong` is what was typed. `lacking` is an empty field that the design or a clause needs. */
  readonly kind: 'wrong' | 'lacking';
  readonly message: Text;
}

export interface Marks {
  readonly faults: ReadonlyMap<string, Text>;
  /** For each path, the clauses that wait for it. */
  readonly missing: ReadonlyMap<string, ReadonlyMap<string, Text>>;
}

export function marksOf(faults: readonly Fault[] = [], calculation?: Calculation): Marks {
  const missing = new Map<string, Map<string, Text>>();
  for (const { status, clause, title, missing: paths } of calculation?.results ?? []) {
    if (status !== 'incomplete') continue;
    for (const path of paths) missing.set(path, (missing.get(path) ?? new Map<string, Text>()).set(clause, title));
  }
  return { faults: new Map(faults.map(({ path, message }) => [path, message])), missing };
}

const MOST_NAMED = 3;

export function markAt({ faults, missing }: Marks, path: string, isEmpty: boolean): Mark | undefined {
  // A fault between x and y lies on the route as a whole.
  const message = faults.get(path) ?? faults.get(path.replace(/(?<=\.route)\.[xy]$/, ''));
  if (message) return { kind: isEmpty ? 'lacking' : 'wrong', message };
  const titles = [...((isEmpty && missing.get(path)?.values()) || [])];
  if (titles.length === 0) return undefined;
  const named = titles.slice(0, MOST_NAMED);
  const more = titles.length > MOST_NAMED;
  return {
    kind: 'lacking',
    message: {
      ja: `${named.map(({ ja }) => ja).join('、')}${more ? 'など' : ''}に必要です。`,
      en: `Needed for: ${named.map(({ en }) => en).join('; ')}${more ? '; and more' : ''}.`,
    },
  };
}
