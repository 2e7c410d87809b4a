import { keyOf, parseNumber } from '../attributes.js';
import type { Element } from '../xml.js';
import { inherited } from './context.js';

export type Station = 'start' | 'afterStart' | 'centre' | 'beforeEnd' | 'end';

/** What one element states: for the place that its `pos` or `order` names, or for places of its own. */
export interface Statement<Value> {
  readonly element: Element;
  readonly values: Partial<Record<Station, Value>>;
}

/** How 2.1 lays out a beam: as pieces in order, between which each member puts its switches. */
export interface Pieces {
  /** Whether each piece tapers. */
  readonly tapers: readonly boolean[];
  /** The index of the piece that is taken as the centre. */
  readonly middle: number;
}

/** One of the outline, the steel or the bars of a section, along its member. */
export interface Along<Value> {
  readonly at: Partial<Record<Station, Value>>;
  readonly pieces?: Pieces;
}

const POSITIONS = new Map<string, Station>([
  ['START', 'start'],
  ['BOTTOM', 'start'],
  ['BASE', 'start'],
  ['HAUNCH_S', 'afterStart'],
  ['HAUNCH_E', 'beforeEnd'],
  ['END', 'end'],
  ['TOP', 'end'],
]);

function inOrder<Value>(statements: readonly Statement<Value>[]): Along<Value> {
  const pieces = statements.map(({ values: { start, centre, end } }) => ({ from: start ?? centre, to: end ?? centre }));
  const tapers = pieces.map(({ from, to }) => from !== to);
  const [half, last] = [Math.floor(pieces.length / 2), pieces.length - 1];
  const middle = pieces.length % 2 === 0 && tapers[half] ? half - 1 : half;
  const at = {
    start: pieces[0]?.from,
    afterStart: middle > 1 ? pieces[1]?.from : undefined,
    centre: pieces[middle]?.to,
    beforeEnd: last - middle > 1 ? pieces[last - 1]?.to : undefined,
    end: pieces[last]?.to,
  };
  return { at, pieces: { tapers, middle } };
}

export function along<Value>(statements: readonly Statement<Value>[]): Along<Value> {
  const orderOf = ({ element }: Statement<Value>): number => parseNumber(inherited(element, 'order') ?? '') ?? 0;
  if (new Set(statements.map(orderOf)).size > 1) return inOrder(statements.toSorted((a, b) => orderOf(a) - orderOf(b)));
  const at: Along<Value>['at'] = {};
  for (const { element, values } of statements) {
    const station = POSITIONS.get(keyOf(inherited(element, 'pos')));
    Object.assign(at, station && values.centre ? { [station]: values.centre } : values);
  }
  return { at };
}

/** A centre that is not stated is the end's, and an end that is not stated is the centre's. */
export function valueAt<Value>({ at }: Along<Value>, station: Station): Value | undefined {
  return at[station] ?? at.centre ?? at.end ?? at.start;
}
