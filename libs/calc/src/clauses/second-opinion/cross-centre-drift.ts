import {
  ADVICE,
  aboveGround,
  clause,
  countedStoreys,
  holds,
  ROUTE_2,
  onRoutes,
  storeysAndDirections,
  type Sheet,
  type StoreyDirectionScope,
} from '../../engine/index.js';
import { workOutRs } from '../route-2/order-82-6.2a.js';
import { isDeclared, OUR_MARGIN } from './compare.js';

// A drift at the centre of mass counts only for Rs, where a lie in it hides a soft storey in two ways: too small a
// figure for that storey, or too large ones for the others. The greatest drifts bound both, with or without a model.

function compareRs(sheet: Sheet, scope: StoreyDirectionScope): void {
  const figures = countedStoreys(scope.part).map(({ field }) => ({
    ...field.value,
    ...field.value?.[scope.direction],
  }));
  if (figures.some(({ driftMm, centreDriftMm }) => driftMm === undefined || centreDriftMm === undefined)) return;
  const sum = figures.reduce((total, { heightM = NaN, driftMm = NaN }) => total + (1000 * heightM) / driftMm, 0);
  workOutRs(sheet, scope);
  sheet.enter('meanGreatest', sum / figures.length, {
    ja: '各階の（階高 ÷ 最大層間変位）の平均',
    en: 'mean over the storeys of height over the greatest drift',
  });
  const byGreatest = sheet.let('RsGreatest', '1000 * h / greatest / meanGreatest');
  sheet.alertUnless('RsGreatest >= 0.95 * min(Rs, 0.6)', (shown) => ({
    ja: `剛性率は、重心位置の層間変位では ${shown('Rs')} ですが、最大層間変位では ${shown('RsGreatest')} で、0.6 を下回ります。`,
    en: `Rs is ${shown('Rs')} by the drifts at the centre of mass, but ${shown('RsGreatest')} by the greatest drifts, which is under 0.6.`,
  }));
  if (!holds(sheet.figure('Rs'), '>=', 0.6) || !holds(byGreatest, '<', 0.6)) return;
  sheet.judge({
    ja: '剛性率が 0.6 以上となるのは重心位置の層間変位による場合だけです。各階の値を計算書で確認してください。',
    en: "Rs reaches 0.6 only by the drifts at the centre of mass. Confirm each storey's in the calculation.",
  });
}

export const crossCentreDrift = clause({
  id: 'cross-centre-drift',
  ...ADVICE,
  title: { ja: '重心位置の層間変位と最大層間変位の照合', en: 'Drift at the centre of mass against the greatest drift' },
  each: storeysAndDirections,
  applies: [
    onRoutes(...ROUTE_2, '3'),
    aboveGround(),
    isDeclared(({ field }) => field.declared?.centreDriftMm !== undefined),
  ],
  values: ['centre', 'greatest', 'Rs', 'RsGreatest'],
  work(sheet, scope) {
    sheet.read('centre', scope.field.at('centreDriftMm'));
    sheet.read('greatest', scope.field.at('driftMm'));
    // Ours is no bound on the figure of another program.
    if (!scope.field.at('driftMm').isAnalysed) {
      sheet.enter('rounding', 1.02, OUR_MARGIN);
      sheet.alertUnless('centre <= rounding * greatest', (shown) => ({
        ja: `重心位置の層間変位 ${shown('centre')} mm が、その階の最大層間変位 ${shown('greatest')} mm を上回っています。`,
        en: `The drift at the centre of mass, ${shown('centre')} mm, is above the storey's greatest drift of ${shown('greatest')} mm.`,
      }));
    }
    compareRs(sheet, scope);
  },
});
