import {
  clause,
  countedStoreys,
  directions,
  holds,
  isAmong,
  onRoutes,
  ROUTE_1,
  ROUTES_1_TO_3,
  THE_ORDER,
  type DirectionScope,
  type Sheet,
  type StoreyDirectionScope,
} from '../../engine/index.js';
import { isLargeHybrid } from '../route-1/timber-over-rc.js';

const enterLeast = (sheet: Sheet, value: number, ja: string, en: string): number =>
  sheet.enter('C0min', value, { ja, en });

const isSteelRoute1 = ({ part, route }: DirectionScope): boolean =>
  isAmong(route, ROUTE_1) && countedStoreys(part).some(({ structure }) => structure === 'steel');

function leastC0(sheet: Sheet, scope: DirectionScope): number {
  const { part, design } = scope;
  const structures = countedStoreys(part).map(({ structure }) => structure);
  if (isSteelRoute1(scope)) {
    return enterLeast(sheet, 0.3, '鉄骨造のルート1、平19国交告第593号', 'steel on route 1, notice 593');
  }
  if (structures.includes('timber')) {
    const site = design.at('site');
    const designated = sheet.given(site.at('softGroundArea'));
    if (designated) return enterLeast(sheet, 0.3, '地盤が著しく軟弱な区域の木造', 'timber on designated soft ground');
    // Only class 3 ground can be designated (告示第1793号第4), but not all of it is.
    if (
      designated === undefined &&
      sheet.need(site.at('soilClass')) === 3 &&
      (isLargeHybrid(scope) || !holds(part.field.at('c0').value ?? 0, '>=', 0.3))
    ) {
      sheet.judge({
        ja: '第三種地盤の木造です。地盤が著しく軟弱な区域（site.softGroundArea）に指定されていれば、C0 は 0.3 以上（500 m² を超える木造と RC 造の併用の 2 階は 0.45 以上）が必要です。',
        en: 'Timber on class 3 ground. If the area is designated as very soft (site.softGroundArea), C0 must be at least 0.3, or 0.45 over an RC storey beyond 500 m².',
      });
    }
  }
  return enterLeast(sheet, 0.2, '一般の場合', 'the general case');
}

const differsUpstairs = (scope: DirectionScope): boolean =>
  isLargeHybrid(scope) || scope.part.field.at('c0Upstairs').value !== undefined;

/** Which of this clause's values a storey takes. */
export const c0Of = (scope: StoreyDirectionScope): 'C0' | 'C0upstairs' =>
  differsUpstairs(scope) && scope.storey !== countedStoreys(scope.part).at(-1) ? 'C0upstairs' : 'C0';

/** ロ(4) of 告示第593号's timber over RC raises C0 for the timber storey alone. */
function checkUpstairs(sheet: Sheet, scope: DirectionScope, least: number): void {
  const { field } = scope.part;
  const provisos = field.at('provisos');
  const own = field.at('c0Upstairs');
  const declared = own.value === undefined ? field.at('c0') : own;
  if (!isLargeHybrid(scope)) {
    sheet.read('C0upstairs', declared);
    requireLeast(sheet, scope, 'C0upstairs');
    return;
  }
  const soft = least > 0.2 && !sheet.given(provisos.at('engineeredTimber'));
  const note = {
    ja: `500 m² を超える木造と RC 造の併用の 2 階${soft ? '、地盤が著しく軟弱な区域' : ''}、平19国交告第593号`,
    en: `the timber storey over RC beyond 500 m²${soft ? ' on designated soft ground' : ''}, notice 593`,
  };
  sheet.read('C0upstairs', declared, sheet.enter('C0upstairsMin', soft ? 0.45 : 0.3, note));
  const ordinary = `C0upstairs >= ${soft ? 0.3 : 0.2}`;
  sheet.requireOrClaim('C0upstairs >= C0upstairsMin', ordinary, provisos.at('studiedVibration'));
}

/** The 0.3 of 告示第593号 has no relief; that of soft ground has 令第46条第2項第1号. */
function requireLeast(sheet: Sheet, scope: DirectionScope, symbol: string): void {
  const claim = scope.part.field.at('provisos').at('engineeredTimber');
  if (isSteelRoute1(scope)) sheet.require(`${symbol} >= C0min`);
  else sheet.requireOrClaim(`${symbol} >= C0min`, `${symbol} >= 0.2`, claim);
}

export const baseShearCoefficient = clause({
  id: 'order-88.2',
  cite: '令第88条第2項、昭55建告第1793号第4',
  title: { ja: '標準せん断力係数 C0', en: 'Standard shear coefficient C0' },
  source: THE_ORDER,
  kind: 'check',
  each: directions,
  applies: [onRoutes(...ROUTES_1_TO_3)],
  values: ['C0', 'C0min', 'C0upstairs'],
  work(sheet, scope) {
    const { field } = scope.part;
    sheet.need(field.at('route').at(scope.direction));
    const least = leastC0(sheet, scope);
    sheet.read('C0', field.at('c0'), least);
    requireLeast(sheet, scope, 'C0');
    if (differsUpstairs(scope)) checkUpstairs(sheet, scope, least);
    if (scope.route === '1-3') sheet.restOnSecondary();
  },
});
