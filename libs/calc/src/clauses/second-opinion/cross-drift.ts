import { showNumber } from '../../engine/display.js';
import {
  ADVICE,
  clause,
  holds,
  partIn,
  storeysAndDirections,
  type Sheet,
  type StoreyDirectionScope,
} from '../../engine/index.js';
import type { Text } from '../../text.js';
import { storeyDrift } from '../seismic/order-82-2.js';
import { baseShearCoefficient } from '../seismic/order-88.2.js';
import { binds, canCompare, isDeclared, OUR_MARGIN, ourField, oursFor, wasAnalysed, addCaveats } from './compare.js';

const asFraction = (angle: number): string => `1/${Math.floor(1 / angle + 1e-7)}`;

/** What could honestly lie behind a drift that is much smaller than ours. */
function explanations(sheet: Sheet, { storey, part, direction }: StoreyDirectionScope, declared: number): Text {
  const said = { ja: '', en: '' };
  const { stiffestDriftMm } = oursFor(storey, direction);
  if (stiffestDriftMm !== undefined) {
    const note = { ja: '通常の範囲で最も剛な仮定による解析値', en: 'analysed under the stiffest ordinary assumptions' };
    const stiffest = showNumber(sheet.enter('deltaStiffest', stiffestDriftMm, note, 'mm'));
    const explained = holds(declared, '>=', stiffestDriftMm);
    said.ja += `通常の範囲で最も剛な仮定では ${stiffest} mm となり、${explained ? '仮定の違いで説明できる可能性があります' : '仮定の違いでは説明できません'}。`;
    said.en += ` The stiffest ordinary assumptions give ${stiffest} mm, so they ${explained ? 'could' : 'cannot'} explain it.`;
  }
  const c0 = sheet.use(baseShearCoefficient, partIn(part, direction), 'C0');
  if (holds(c0, '>', 0.2)) {
    said.ja += `解析は C0 = ${c0} によります。申告値が C0 = 0.2 によるものでないか確認してください。`;
    said.en += ` Ours is under C0 = ${c0}. Was the declared drift taken under 0.2?`;
  }
  return said;
}

function compareWithLimit(sheet: Sheet, scope: StoreyDirectionScope, angle: number, ours: number): void {
  const claim = scope.part.field.at('provisos').at('drift120').at('reason');
  const relieved = scope.route !== '1-3' && sheet.given(claim) !== undefined;
  const limit = relieved ? 120 : 200;
  if (!holds(angle, '<=', 1 / limit)) return;
  sheet.alertUnless(`angleAnalysed <= 1.05 / ${limit}`, () => ({
    ja: `申告された層間変形角 ${asFraction(angle)} は制限値 1/${limit} 以内ですが、解析値 ${asFraction(ours)} はこれを 5 % より大きく超えます。`,
    en: `The declared drift angle ${asFraction(angle)} meets the limit of 1/${limit}, but ours, ${asFraction(ours)}, misses it by more than 5 %.`,
  }));
  // Within 1/200 the legal clause passes without putting the claim to anybody.
  if (!relieved || !holds(angle, '<=', 1 / 200) || !holds(ours, '>', 1.05 / 200)) return;
  sheet.judge({
    ja: `解析値 ${asFraction(ours)} では、申告されている 1/120 への緩和が必要になります。その理由を判断してください。`,
    en: `At our ${asFraction(ours)} the storey needs the relief to 1/120 that is claimed. Judge its reason.`,
  });
}

function compareGreatest(sheet: Sheet, scope: StoreyDirectionScope): void {
  const { storey, direction, field } = scope;
  const declared = sheet.read('delta', field.at('driftMm'));
  const ours = sheet.read('deltaAnalysed', ourField(storey, direction, 'driftMm'));
  sheet.read('h', storey.field.at('heightM'));
  const angle = sheet.let('angle', 'delta / (1000 * h)', 'rad');
  const ourAngle = sheet.let('angleAnalysed', 'deltaAnalysed / (1000 * h)', 'rad');
  sheet.alertUnless('delta >= least * deltaAnalysed', (shown) => {
    const [percent, why] = [Math.floor((100 * declared) / ours), explanations(sheet, scope, declared)];
    return {
      ja: `申告された層間変位 ${shown('delta')} mm は、解析値 ${shown('deltaAnalysed')} mm の ${percent} % で、80 % を下回ります。${why.ja}`,
      en: `The declared drift of ${shown('delta')} mm is ${percent} % of our ${shown('deltaAnalysed')} mm, which is under 80 %.${why.en}`,
    };
  });
  if (binds(storeyDrift, scope)) compareWithLimit(sheet, scope, angle, ourAngle);
}

function compareAtCentre(sheet: Sheet, scope: StoreyDirectionScope): void {
  sheet.read('centre', scope.field.at('centreDriftMm'));
  sheet.read('centreAnalysed', ourField(scope.storey, scope.direction, 'centreDriftMm'));
  sheet.alertUnless('centre >= least * centreAnalysed', (shown) => ({
    ja: `申告された重心位置の層間変位 ${shown('centre')} mm は、解析値 ${shown('centreAnalysed')} mm の 80 % を下回ります。`,
    en: `The declared drift at the centre of mass, ${shown('centre')} mm, is under 80 % of our ${shown('centreAnalysed')} mm.`,
  }));
}

const declaredDrifts = ({ field }: StoreyDirectionScope): ('driftMm' | 'centreDriftMm')[] =>
  (['driftMm', 'centreDriftMm'] as const).filter((drift) => field.at(drift).declared !== undefined);

export const crossDrift = clause({
  id: 'cross-drift',
  ...ADVICE,
  title: { ja: '層間変位と解析値の照合', en: 'Declared drift against our analysis' },
  each: storeysAndDirections,
  applies: [wasAnalysed, isDeclared((scope) => declaredDrifts(scope).length > 0)],
  values: ['delta', 'deltaAnalysed', 'angle', 'angleAnalysed'],
  work(sheet, scope) {
    sheet.enter('least', 0.8, OUR_MARGIN);
    const drifts = declaredDrifts(scope);
    const ours = drifts.map((drift) => ourField(scope.storey, scope.direction, drift));
    canCompare(sheet, scope, ours);
    for (const drift of drifts.filter((_, index) => ours[index]?.isAnalysed)) {
      (drift === 'driftMm' ? compareGreatest : compareAtCentre)(sheet, scope);
    }
    addCaveats(sheet, scope);
  },
});
