import { holds, type Sheet } from '../../engine/index.js';
import type { Text } from '../../text.js';

/** A limit that the rest of a design, or any real building, sets on one of its figures. */
export interface Bound {
  readonly symbol: string;
  readonly side: 'least' | 'most';
  readonly unit: string;
  readonly figure: Text;
  /** Names the limit and where it is from, as a noun phrase. */
  readonly limit: Text;
  /** What may be behind it, or how an honest designer settles it. */
  readonly hint?: Text;
}

export interface Reading {
  /** The storey or item, where the bound holds for several. */
  readonly name?: string | undefined;
  readonly value: number;
  readonly limit: number;
}

const NAMES_SHOWN = 12;

function alsoIn(others: readonly Reading[]): Text {
  if (others.length === 0) return { ja: '', en: '' };
  const names = [
    ...others.slice(0, NAMES_SHOWN).map(({ name }) => name),
    ...(others.length > NAMES_SHOWN ? ['…'] : []),
  ];
  return { ja: `${names.join('、')} も同様です。`, en: ` So it is in ${names.join(', ')}.` };
}

/**
 * Raises one alert if any reading is past its limit. Only the worst goes on the sheet, and the alert names the others.
 * A reading with an unknown figure is passed over.
 */
export function holdWithin(sheet: Sheet, bound: Bound, ...readings: readonly Reading[]): void {
  const { symbol, side, unit, figure, limit, hint } = bound;
  const least = side === 'least';
  const excess = ({ value, limit }: Reading): number =>
    (least ? limit - value : value - limit) / (Math.max(Math.abs(value), Math.abs(limit)) || 1);
  const known = readings.filter((reading) => Number.isFinite(excess(reading)));
  if (known.length === 0) return;
  const worst = known.reduce((a, b) => (excess(b) > excess(a) ? b : a));
  const { name } = worst;
  const what = name === undefined ? figure : { ja: `${name} の${figure.ja}`, en: `${figure.en} of ${name}` };
  const limitSymbol = `${symbol}${least ? 'Least' : 'Most'}`;
  sheet.enter(symbol, worst.value, what, unit);
  sheet.enter(limitSymbol, worst.limit, limit, unit);
  sheet.alertUnless(`${symbol} ${least ? '>=' : '<='} ${limitSymbol}`, (shown) => {
    const [ours, theirs] = [`${shown(symbol)} ${unit}`.trim(), `${shown(limitSymbol)} ${unit}`.trim()];
    const also = alsoIn(known.filter((one) => one !== worst && holds(one.value, least ? '<' : '>', one.limit)));
    return {
      ja: `${what.ja}（${ours}）が、${limit.ja}（${theirs}）を${least ? '下回って' : '上回って'}います。${also.ja}${hint?.ja ?? ''}`,
      en: `The ${what.en} (${ours}) is ${least ? 'below' : 'above'} ${limit.en} (${theirs}).${also.en}${hint ? ` ${hint.en}` : ''}`,
    };
  });
}

export const sum = (terms: readonly number[]): number => terms.reduce((total, term) => total + term, 0);

/** The first of these that is known, or NaN. */
export const firstKnown = (...figures: readonly number[]): number => figures.find(Number.isFinite) ?? NaN;
