import {
  aboveGround,
  clause,
  countedStoreys,
  directions,
  onRoutes,
  partIn,
  ROUTE_2,
  storeysAndDirections,
  THE_ORDER,
  type Direction,
  type PartScope,
  type Sheet,
  type StoreyDirectionScope,
} from '../../engine/index.js';

const CITE = '令第82条の6第2号イ';

/**
 * The drift that Rs is taken from, which is the same for all storeys of a direction: that at the centre of mass where
 * the design states one or we have given each storey one, and otherwise the greatest.
 */
export function driftForRs(part: PartScope, direction: Direction): 'centreDriftMm' | 'driftMm' {
  const centres = countedStoreys(part).map(({ field }) => field.at(direction).at('centreDriftMm'));
  const atCentre =
    centres.some(({ declared }) => declared !== undefined) || centres.every(({ value }) => value !== undefined);
  return atCentre ? 'centreDriftMm' : 'driftMm';
}

/** Two programs differ in stiffness throughout, which a ratio of storeys would take for a soft one, or would hide. */
function judgeMixedOrigins(sheet: Sheet, part: PartScope, direction: Direction): void {
  const [storeys, drift] = [countedStoreys(part), driftForRs(part, direction)];
  const ours = storeys.filter(({ field }) => field.at(direction).at(drift).isAnalysed);
  if (ours.length === 0 || ours.length === storeys.length) return;
  const names = ours.map(({ subject }) => subject.storey).join(', ');
  sheet.judge({
    ja: `剛性率の算定に、申告された層間変位と解析による層間変位（${names}）が混在しています。比べてよいものか判断するか、どちらかに揃えてください。`,
    en: `Rs rests on declared drifts and on analysed ones (${names}) together. Judge whether they can be compared, or use one kind throughout.`,
  });
}

export const meanStiffness = clause({
  id: 'order-82-6.mean',
  cite: CITE,
  title: { ja: '層間変形角の逆数の平均', en: 'Mean inverse drift angle' },
  source: THE_ORDER,
  kind: 'figure',
  each: directions,
  applies: [onRoutes(...ROUTE_2, '3')],
  values: ['rsMean'],
  work(sheet, { part, direction }) {
    const storeys = countedStoreys(part);
    const drift = driftForRs(part, direction);
    let sum = 0;
    for (const { field } of storeys) {
      sum += (1000 * (sheet.need(field.at('heightM')) ?? NaN)) / (sheet.need(field.at(direction).at(drift)) ?? NaN);
    }
    sheet.enter('rsSum', sum, {
      ja: '各階の（階高 ÷ 層間変位）の合計',
      en: 'sum over the storeys of height over drift',
    });
    sheet.enter('n', storeys.length, { ja: '塔屋と地階を除く階数', en: 'storeys, less penthouses and basements' });
    sheet.let('rsMean', 'rsSum / n');
    judgeMixedOrigins(sheet, part, direction);
  },
});

export function workOutRs(sheet: Sheet, { field, storey, part, direction }: StoreyDirectionScope): void {
  sheet.read('delta', field.at(driftForRs(part, direction)));
  sheet.read('h', storey.field.at('heightM'));
  sheet.use(meanStiffness, partIn(part, direction), 'rsMean');
  sheet.let('rs', '1000 * h / delta');
  sheet.let('Rs', 'rs / rsMean');
}

export const stiffnessRatio = clause({
  id: 'order-82-6.2a',
  cite: CITE,
  title: { ja: '剛性率', en: 'Stiffness ratio' },
  source: THE_ORDER,
  kind: 'check',
  each: storeysAndDirections,
  applies: [onRoutes(...ROUTE_2), aboveGround()],
  values: ['Rs'],
  work(sheet, scope) {
    workOutRs(sheet, scope);
    sheet.require('Rs >= 0.6');
  },
});
