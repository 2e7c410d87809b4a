import type { Structure } from '../../design/storey.js';
import {
  ADVICE,
  clause,
  countedStoreys,
  directions,
  isAmong,
  isConcrete,
  ROUTE_1,
  ROUTES_1_TO_3,
  storeyIn,
  when,
  type DirectionScope,
  type Sheet,
  type StoreyDirectionScope,
} from '../../engine/index.js';
import { superstructureShear } from '../isolation/structure/shears.js';
import { damageLimit } from '../limit-strength/storey-forces.js';
import { storeyShear } from '../seismic/order-88.1.js';
import { holdWithin, sum, type Bound } from './bounds.js';
import { stated } from './sizes.js';

/** One over the least drift angle that a real storey has under the usual seismic force. Ours, and drawn wide. */
const STIFFEST: Record<Structure, { frame: number; walled: number }> = {
  rc: { frame: 15_000, walled: 100_000 },
  src: { frame: 15_000, walled: 100_000 },
  steel: { frame: 3000, walled: 20_000 },
  timber: { frame: 5000, walled: 5000 },
};

/** In kN/mm², the shear modulus of the strongest ordinary concrete. */
const CONCRETE_G = 15;

/** A column bends, so it is at most this stiff beside as much wall. */
const COLUMN_SHARE = 0.4;

const DRIFT = { unit: 'mm', figure: { ja: '層間変位', en: 'drift' } };

const UNDER_ELEMENTS: Bound = {
  ...DRIFT,
  symbol: 'delta',
  side: 'least',
  limit: {
    ja: '層せん断力と elements の剛性の合計から求まる変位に余裕をみた値',
    en: "what the storey shear over its elements' stiffness gives, less a margin",
  },
};

const OVER_ELEMENTS: Bound = {
  ...DRIFT,
  symbol: 'deltaK',
  side: 'most',
  limit: {
    ja: '層せん断力と elements の剛性の合計から求まる変位の 3 倍',
    en: "three times what the storey shear over its elements' stiffness gives",
  },
};

const UNDER_CONCRETE: Bound = {
  ...DRIFT,
  symbol: 'deltaS',
  side: 'least',
  limit: {
    ja: '申告された壁と柱のせん断変形だけで生じる変位',
    en: 'what the declared walls and columns give in shear alone',
  },
};

const UNDER_ANY: Bound = {
  ...DRIFT,
  symbol: 'deltaR',
  side: 'least',
  limit: { ja: 'この構造の実在の建築物で見込まれる最小値', en: 'the least of any real storey of this structure' },
  hint: { ja: '単位が cm や m になっていないかも確認してください。', en: 'Was it typed in cm or m?' },
};

/** Whether the design says that the storey has neither walls nor braces in this direction. */
export function isBareFrame({ field, storey }: StoreyDirectionScope): boolean {
  const { wallAreaMm2, otherWallAreaMm2 = 0, braceShare, ultimateWallShare } = field.value ?? {};
  const signs = [isConcrete(storey) ? wallAreaMm2 : undefined, braceShare, ultimateWallShare];
  return otherWallAreaMm2 === 0 && signs.includes(0) && signs.every((sign) => !sign);
}

/** The shear under which `driftMm` is found on this route, or NaN where the route has none. */
export function useShear(sheet: Sheet, scope: StoreyDirectionScope, symbol: string): number {
  if (isAmong(scope.route, ROUTES_1_TO_3)) return sheet.use(storeyShear, scope, 'Qi', symbol);
  if (scope.route === 'isolation') return sheet.use(superstructureShear, scope, 'Qi', symbol);
  return scope.route === 'limit-strength' ? sheet.use(damageLimit, scope, 'Qdi', symbol) : NaN;
}

/** In kN/mm. */
function greatestStiffness(sheet: Sheet, { field, storey }: StoreyDirectionScope, heightMm: number): number {
  if (!isConcrete(storey)) return NaN;
  const walls = stated(sheet, field.at('wallAreaMm2')) + (sheet.given(field.at('otherWallAreaMm2')) ?? 0);
  return (CONCRETE_G * (walls + COLUMN_SHARE * stated(sheet, storey.field.at('columnAreaMm2')))) / heightMm;
}

const withDrifts = ({ part, direction }: DirectionScope): StoreyDirectionScope[] =>
  countedStoreys(part)
    .map((storey) => storeyIn(storey, direction))
    .filter(({ field }) => field.at('driftMm').declared !== undefined);

export const crossSway = clause({
  ...ADVICE,
  id: 'cross-sway',
  title: { ja: '層間変位の妥当性', en: 'Plausibility of the drifts' },
  each: directions,
  applies: [
    when(
      (scope: DirectionScope) => withDrifts(scope).length > 0,
      '層間変位の申告がありません。',
      'No drift is declared.',
    ),
  ],
  work(sheet, scope) {
    // Route 1 may raise C0 to 0.3 for its members, and still find the drift under 0.2.
    const leastShare = isAmong(scope.route, ROUTE_1) ? 0.2 / 0.3 : 1;
    const storeys = withDrifts(scope).map((one, index) => {
      const { storey, field, direction } = one;
      const heightMm = 1000 * (storey.field.value?.heightM ?? NaN);
      const shear = useShear(sheet, one, `Q${index + 1}`);
      const elements = sheet
        .given(storey.field.at('elements'))
        ?.map((element) => element[`k${direction}KNPerMm`] ?? NaN);
      const stiffest = STIFFEST[storey.structure][isBareFrame(one) ? 'frame' : 'walled'];
      return {
        reading: { name: storey.subject.storey, value: stated(sheet, field.at('driftMm')) },
        byElements: elements ? shear / sum(elements) : NaN,
        inShear: (leastShare * shear) / greatestStiffness(sheet, one, heightMm),
        // An isolated storey takes about half the usual force.
        inAny: heightMm / stiffest / (one.route === 'isolation' ? 2 : 1),
      };
    });
    const hold = (bound: Bound, limitOf: (storey: (typeof storeys)[number]) => number): void => {
      holdWithin(sheet, bound, ...storeys.map((storey) => ({ ...storey.reading, limit: limitOf(storey) })));
    };
    hold(UNDER_ELEMENTS, ({ byElements }) => 0.8 * leastShare * byElements);
    hold(OVER_ELEMENTS, ({ byElements }) => 3 * byElements);
    hold(UNDER_CONCRETE, ({ inShear }) => inShear);
    hold(UNDER_ANY, ({ inAny }) => inAny);
  },
});
