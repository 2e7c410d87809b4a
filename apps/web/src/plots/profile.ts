import type { ClauseResult } from '#calc';
import { CLAUSES_OF } from './clauses.js';
import { MEASURES, type Measure } from './measures.js';
import {
  boundsOn,
  DIRECTIONS,
  penaltyOn,
  resultsOf,
  type Bound,
  type Direction,
  type Part,
  type Point,
  type State,
} from './working.js';

export interface Reading {
  readonly state: State;
  /** Without one, the plot has a gap. */
  readonly value: number | undefined;
  readonly bounds: readonly Bound[];
  readonly result: ClauseResult | undefined;
}

export interface StoreyReading extends Reading {
  readonly storey: string;
  /** From 0 at the bottom. */
  readonly row: number;
  readonly direction: Direction;
  /** What our analysis of the model gives in place of the declared figure. */
  readonly ours?: { readonly value: number; readonly alert: boolean };
}

export interface Profile {
  readonly measure: Measure;
  /** From the bottom up. */
  readonly storeys: readonly string[];
  /** Those in which the figure is worked out at all. The routes of x and y may differ. */
  readonly directions: readonly Direction[];
  /** From the top down. */
  readonly readings: readonly StoreyReading[];
}

export function readingOf(result: ClauseResult | undefined, { symbol, per, penalty, isDemand }: Measure): Reading {
  if (!result) return { state: 'absent', value: undefined, bounds: [], result };
  const divisor = per === undefined ? 1 : (result.values[per] ?? NaN);
  const figure = (result.values[symbol] ?? NaN) / divisor;
  const value = Number.isFinite(figure) && result.status !== 'incomplete' ? figure : undefined;
  // Here the status is that of a storey's strength, and says nothing of the figure drawn.
  const worked = { state: value === undefined ? 'incomplete' : 'computed', value, result } as const;
  if (isDemand) return { ...worked, bounds: [] };
  if (penalty && CLAUSES_OF.ultimate.some((clause) => clause === result.clause))
    return { ...worked, bounds: penaltyOn(result, symbol, penalty) };
  const bounds = boundsOn(result, symbol)
    .map((bound) => ({ ...bound, at: Number((bound.at / divisor).toPrecision(12)) }))
    .filter(({ at }) => Number.isFinite(at));
  return { state: result.status, value, bounds, result };
}

/** Where the route sets the figure no limit, the comparison alone gives the declared one. */
function readingBeside(
  result: ClauseResult | undefined,
  comparison: ClauseResult | undefined,
  measure: Measure,
): Omit<StoreyReading, 'storey' | 'row' | 'direction'> {
  const value = comparison?.values[`${measure.symbol}Analysed`];
  if (!comparison || value === undefined) return readingOf(result, measure);
  const declared = result ? readingOf(result, measure) : readingOf(comparison, { ...measure, isDemand: true });
  return { ...declared, ours: { value, alert: comparison.alert === true } };
}

function profileOf(part: Part, results: readonly ClauseResult[], measure: Measure): Profile {
  const legal = resultsOf(results, measure.clauses);
  const compared = results.filter(({ clause }) => clause === measure.comparedBy);
  const own = [...legal, ...compared];
  const directions = DIRECTIONS.filter((direction) => own.some(({ subject }) => subject.direction === direction));
  const storeys = part.storeys
    .filter(({ name, kind = 'above' }) => kind === 'above' || own.some(({ subject }) => subject.storey === name))
    .map(({ name }) => name);
  const readings = storeys.flatMap((storey, index) =>
    directions.map((direction) => {
      const here = ({ subject }: ClauseResult): boolean => subject.storey === storey && subject.direction === direction;
      const reading = readingBeside(legal.find(here), compared.find(here), measure);
      return { storey, row: storeys.length - 1 - index, direction, ...reading };
    }),
  );
  return { measure, storeys: storeys.toReversed(), directions, readings };
}

export const isDrawn = <Some extends Reading>(reading: Some): reading is Some & { value: number } =>
  reading.value !== undefined;

/** Our figures in the place of the declared ones. */
export const oursOf = (profile: Profile): Profile => ({
  ...profile,
  readings: profile.readings.map((reading) => ({ ...reading, value: reading.ours?.value })),
});

/** The clause took the figure drawn from our analysis, since the design states none. */
export const isAnalysed = ({ result }: Reading, { analysedAs }: Measure): boolean =>
  result?.inputs.some(({ origin, symbol }) => origin === 'analysed' && analysedAs?.includes(symbol ?? '')) ?? false;

/** `results` are those of the part. */
export const profilesOf = (part: Part, results: readonly ClauseResult[]): Profile[] =>
  MEASURES.map((measure) => profileOf(part, results, measure)).filter(({ measure, readings }) =>
    measure.optional ? readings.some(isDrawn) : readings.length > 0,
  );

export function worstOf({ measure, readings }: Profile): (StoreyReading & { value: number }) | undefined {
  const sign = measure.worst === 'highest' ? -1 : 1;
  return readings.filter(isDrawn).sort((a, b) => sign * (a.value - b.value))[0];
}

export interface Rule extends Bound {
  readonly directions: readonly Direction[];
  readonly rows: readonly number[];
}

/** Each bound once, with where it holds. */
export function rulesOf({ readings }: Profile): Rule[] {
  const rules = new Map<string, Rule>();
  for (const { bounds, direction, row } of readings) {
    for (const bound of bounds) {
      const key = `${bound.kind} ${bound.at}`;
      const { directions = [], rows = [] } = rules.get(key) ?? {};
      rules.set(key, { ...bound, directions: [...new Set([...directions, direction])], rows: [...rows, row] });
    }
  }
  return [...rules.values()];
}

/** Rows that adjoin, each stretch as its lowest and highest. */
export function stretchesOf(rows: readonly number[]): [from: number, to: number][] {
  const stretches: [number, number][] = [];
  for (const row of rows.toSorted((a, b) => a - b)) {
    const last = stretches.at(-1);
    if (last && row <= last[1] + 1) last[1] = row;
    else stretches.push([row, row]);
  }
  return stretches;
}

/** A line joins only storeys that adjoin: it never runs across a gap. */
export function linesOf({ directions, readings }: Profile): { direction: Direction; points: Point[] }[] {
  return directions.flatMap((direction) => {
    const points = readings
      .filter((reading) => reading.direction === direction)
      .filter(isDrawn)
      .map(({ value, row }) => ({ x: value, y: row }));
    return stretchesOf(points.map(({ y }) => y)).map(([from, to]) => ({
      direction,
      points: points.filter(({ y }) => y >= from && y <= to),
    }));
  });
}

type Lack = Pick<StoreyReading, 'direction' | 'state'>;

/** Stretches of storeys that lack the same. */
export function gapsOf({ storeys, readings }: Profile): { from: number; to: number; lacking: Lack[] }[] {
  const gaps: ReturnType<typeof gapsOf> = [];
  for (const row of storeys.keys()) {
    const lacking = readings
      .filter((reading) => reading.row === row && reading.value === undefined)
      .map(({ direction, state }) => ({ direction, state }));
    const last = gaps.at(-1);
    if (last?.to === row - 1 && JSON.stringify(last.lacking) === JSON.stringify(lacking)) last.to = row;
    else if (lacking.length > 0) gaps.push({ from: row, to: row, lacking });
  }
  return gaps;
}
