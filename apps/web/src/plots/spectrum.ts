import { accelerationAt, rtAt, simplifiedGsAt, type ClauseResult, type Design, type Shaking, type Text } from '#calc';
import { CLAUSES_OF } from './clauses.js';
import { DIRECTIONS, figureIn, merged, resultsOf, type Direction, type Point, type State } from './working.js';

/** A curve over the period, and the building on it. Either is absent where its input is. */
export interface Response {
  /** None where x and y are the same. */
  readonly direction: Direction | undefined;
  readonly state: State;
  readonly curve: readonly Point[];
  readonly building: Point | undefined;
  readonly factors: Readonly<Record<string, number>>;
}

export interface Spectrum {
  readonly title: Text;
  readonly citation: string;
  readonly period: string;
  readonly figure: 'Rt' | 'Sa';
  readonly responses: readonly Response[];
}

const SAMPLES = 200;

/** As far as 2 s, or in whole seconds well past the building's period. */
function sampled(periods: readonly (number | undefined)[], at: (period: number) => number | undefined): Point[] {
  const longest = Math.ceil(Math.max(2, ...periods.map((period = 0) => 1.25 * period)));
  return Array.from({ length: SAMPLES }, (_, index) => (longest * (index + 1)) / SAMPLES).flatMap(
    (x) => pointAt(x, at(x)) ?? [],
  );
}

const pointAt = (x: number | undefined, y: number | undefined): Point | undefined =>
  x === undefined || y === undefined ? undefined : { x, y };

function knownIn(result: ClauseResult, symbols: readonly string[]): Record<string, number> {
  return Object.fromEntries(
    symbols.flatMap((symbol) => {
      const figure = figureIn(result, symbol);
      return figure === undefined ? [] : [[symbol, figure]];
    }),
  );
}

function vibrationOf(results: readonly ClauseResult[]): Spectrum[] {
  return resultsOf(results, CLAUSES_OF.period).map((result) => {
    const { T, Rt } = result.values;
    const factors = knownIn(result, ['Tc']);
    const curve = sampled([T], (period) => rtAt(period, factors.Tc ?? NaN));
    const building = result.status === 'incomplete' ? undefined : pointAt(T, Rt);
    return {
      title: { ja: '振動特性係数 Rt と固有周期', en: 'Rt and the period' },
      citation: result.citation,
      period: 'T',
      figure: 'Rt',
      responses: [{ direction: undefined, state: result.status, curve, building, factors }],
    };
  });
}

const SHAKINGS: Record<Shaking, { title: Text; clauses: readonly string[]; period: string }> = {
  damage: {
    title: { ja: '損傷限界時の加速度応答スペクトル', en: 'Acceleration spectrum at the damage limit' },
    clauses: CLAUSES_OF.damageStrength,
    period: 'Td',
  },
  safety: {
    title: { ja: '安全限界時の加速度応答スペクトル', en: 'Acceleration spectrum at the safety limit' },
    clauses: CLAUSES_OF.safetyStrength,
    period: 'Ts',
  },
  isolation: {
    title: { ja: '免震層の加速度応答スペクトル', en: 'Acceleration spectrum of the isolation layer' },
    clauses: CLAUSES_OF.layerResponse,
    period: 'Ts',
  },
};

/** The curve takes the simplified Gs, and the building the Gs that was used, which may be declared. */
function accelerationsOf(
  { soilClass }: Design['site'],
  results: readonly ClauseResult[],
  shaking: Shaking,
): Spectrum[] {
  const { title, clauses, period } = SHAKINGS[shaking];
  const own = resultsOf(results, clauses);
  const periods = own.map((result) => figureIn(result, period));
  const responses = DIRECTIONS.flatMap((direction): Response[] => {
    const result = own.find(({ subject }) => subject.direction === direction);
    if (!result) return [];
    const factors = knownIn(result, ['Z', 'Gs', 'Fh']);
    const T = figureIn(result, period);
    const building = T === undefined ? undefined : pointAt(T, accelerationAt(T, shaking, factors));
    const curve = sampled(periods, (at) =>
      accelerationAt(at, shaking, { ...factors, Gs: (soilClass && simplifiedGsAt(at, soilClass)) ?? NaN }),
    );
    return [{ direction, state: building ? 'computed' : 'incomplete', curve, building, factors }];
  });
  return own[0] ? [{ title, citation: own[0].citation, period, figure: 'Sa', responses: merged(responses) }] : [];
}

/** `results` are those of one part. */
export function spectraOf(site: Design['site'], results: readonly ClauseResult[]): Spectrum[] {
  const accelerations = (Object.keys(SHAKINGS) as Shaking[]).flatMap((shaking) =>
    accelerationsOf(site, results, shaking),
  );
  // An isolated building has a T for its Ai, but no force that follows Rt.
  return accelerations.length > 0 ? accelerations : vibrationOf(results);
}
