import { reworked, sidesOf, type ClauseResult, type Design, type Status, type Subject } from '#calc';

export type Part = Design['parts'][number];
export type Direction = NonNullable<Subject['direction']>;
export const DIRECTIONS: readonly Direction[] = ['x', 'y'];

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** `absent`: there is no result at all. */
export type State = Status | 'absent';

/** A figure to hold another against. `waived` is set aside by a proviso, and past `penalty` a factor starts to grow. */
export interface Bound {
  readonly kind: 'limit' | 'waived' | 'penalty';
  readonly sense: 'most' | 'least';
  readonly at: number;
  /** As the comparison writes it, such as `Iso`. */
  readonly formula?: string;
}

export const resultsOf = (results: readonly ClauseResult[], clauses: readonly string[]): ClauseResult[] =>
  results.filter(({ clause }) => clauses.includes(clause));

/** One for both directions, where they are the same. */
export function merged<Some extends { readonly direction: Direction | undefined }>(each: readonly Some[]): Some[] {
  const [x, y] = each.map((one) => ({ ...one, direction: undefined }));
  return x && JSON.stringify(x) === JSON.stringify(y) ? [x] : [...each];
}

/** What a symbol stood for on a result's sheet. */
export function figureIn(result: ClauseResult | undefined, symbol: string): number | undefined {
  const entries = [...(result?.working ?? []), ...(result?.inputs ?? [])];
  const entry = entries.find((step) => 'symbol' in step && step.symbol === symbol);
  return entry && 'value' in entry && typeof entry.value === 'number' ? entry.value : undefined;
}

/** What the result compared the symbol with, on whichever side it stood. */
export function boundsOn({ working }: ClauseResult, symbol: string): Bound[] {
  return working.flatMap((step): Bound[] => {
    if (!('comparison' in step)) return [];
    const { left, relation, right } = sidesOf(step);
    if (left !== symbol && right !== symbol) return [];
    const formula = left === symbol ? right : left;
    const at = reworked(formula, step.terms);
    const sense = relation.startsWith('<') === (left === symbol) ? 'most' : 'least';
    return at === undefined ? [] : [{ kind: step.waived ? 'waived' : 'limit', sense, at, formula }];
  });
}

export interface Penalty {
  /** Such as Fs, which follows Rs. */
  readonly factor: string;
  /** The figure's value in a perfectly regular building, and in a very irregular one. */
  readonly between: readonly [best: number, worst: number];
}

const HALVINGS = 40;

/** Where the factor's recorded formula leaves its best value, found by halving. */
export function penaltyOn({ working }: ClauseResult, symbol: string, { factor, between }: Penalty): Bound[] {
  const step = working.find((candidate) => 'symbol' in candidate && candidate.symbol === factor);
  const formula = step && 'formula' in step ? step.formula : undefined;
  const factorAt = (value: number): number | undefined => reworked(formula ?? factor, { [symbol]: value });
  let [free, raised] = between;
  const best = factorAt(free);
  if (best === factorAt(raised)) return [];
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (free + raised) / 2;
    if (factorAt(middle) === best) free = middle;
    else raised = middle;
  }
  return [{ kind: 'penalty', sense: between[0] < between[1] ? 'most' : 'least', at: Number(free.toFixed(9)) }];
}
