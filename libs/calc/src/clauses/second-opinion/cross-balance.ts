import {
  ADVICE,
  aboveGround,
  clause,
  countedStoreys,
  holds,
  storeysAndDirections,
  type StoreyDirectionScope,
} from '../../engine/index.js';
import { workOutRe } from '../route-2/eccentricity.js';
import { stiffnessRatio, workOutRs } from '../route-2/order-82-6.2a.js';
import { driftForRs } from '../route-2/stiffness.js';
import { eccentricityRatio } from '../route-2/order-82-6.2b.js';
import { binds, canCompare, isDeclared, OUR_MARGIN, ourField, wasAnalysed, addCaveats } from './compare.js';

// Route 3 sets Re and Rs no limit, but raises Qun from 0.15 and 0.6 on, so these count as its limits here.

export const crossEccentricity = clause({
  id: 'cross-eccentricity',
  ...ADVICE,
  title: { ja: '偏心率と解析値の照合', en: 'Declared eccentricity against our analysis' },
  each: storeysAndDirections,
  applies: [
    wasAnalysed,
    isDeclared(
      ({ field, storey }) => (field.declared?.eccentricityRatio ?? storey.field.declared?.elements) !== undefined,
    ),
  ],
  values: ['Re', 'ReAnalysed'],
  work(sheet, scope) {
    const ours = ourField(scope.storey, scope.direction, 'eccentricityRatio');
    if (!canCompare(sheet, scope, [ours])) return;
    workOutRe(sheet, scope);
    sheet.read('ReAnalysed', ours);
    sheet.enter('margin', 0.05, OUR_MARGIN);
    const meetsLimit =
      (scope.route === '3' || binds(eccentricityRatio, scope)) && holds(sheet.figure('Re'), '<=', 0.15);
    const most = 'max(0.15, Re + margin)';
    sheet.alertUnless(`ReAnalysed <= ${meetsLimit ? `min(${most}, 1.05 * 0.15)` : most}`, (shown) => ({
      ja: `申告による偏心率は ${shown('Re')} ですが、解析値は ${shown('ReAnalysed')} で、0.15 を超えます。`,
      en: `Re is ${shown('Re')} as declared, but ${shown('ReAnalysed')} by our analysis, which is over 0.15.`,
    }));
    addCaveats(sheet, scope);
  },
});

/** The design gives an Rs, and some drift behind it is the designer's. */
function declaresRs({ part, direction }: StoreyDirectionScope): boolean {
  const drift = driftForRs(part, direction);
  const drifts = countedStoreys(part).map(({ field }) => field.at(direction).at(drift));
  return drifts.every(({ value }) => value !== undefined) && drifts.some(({ isAnalysed }) => !isAnalysed);
}

export const crossStiffness = clause({
  id: 'cross-stiffness',
  ...ADVICE,
  title: { ja: '剛性率と解析値の照合', en: 'Declared stiffness ratio against our analysis' },
  each: storeysAndDirections,
  applies: [wasAnalysed, aboveGround(), isDeclared(declaresRs)],
  values: ['Rs', 'RsAnalysed'],
  work(sheet, scope) {
    const { storey, part, direction } = scope;
    const storeys = countedStoreys(part);
    const ours = storeys.map((each) => ourField(each, direction, 'centreDriftMm'));
    if (!canCompare(sheet, scope, ours)) return;
    workOutRs(sheet, scope);
    const inverses = storeys.map(
      ({ field }, index) => (1000 * (field.value?.heightM ?? NaN)) / (ours[index]?.value ?? NaN),
    );
    sheet.read('centreAnalysed', ourField(storey, direction, 'centreDriftMm'));
    sheet.enter('meanAnalysed', inverses.reduce((sum, inverse) => sum + inverse) / storeys.length, {
      ja: '解析による（階高 ÷ 重心位置の層間変位）の平均',
      en: 'mean over the storeys of height over our drift at the centre of mass',
    });
    sheet.let('RsAnalysed', '1000 * h / centreAnalysed / meanAnalysed');
    sheet.enter('margin', 0.1, OUR_MARGIN);
    const meetsLimit = (scope.route === '3' || binds(stiffnessRatio, scope)) && holds(sheet.figure('Rs'), '>=', 0.6);
    const least = 'min(0.6, Rs - margin)';
    sheet.alertUnless(`RsAnalysed >= ${meetsLimit ? `max(${least}, 0.95 * 0.6)` : least}`, (shown) => ({
      ja: `申告による剛性率は ${shown('Rs')} ですが、解析値は ${shown('RsAnalysed')} で、0.6 を下回ります。`,
      en: `Rs is ${shown('Rs')} as declared, but ${shown('RsAnalysed')} by our analysis, which is under 0.6.`,
    }));
    addCaveats(sheet, scope);
  },
});
