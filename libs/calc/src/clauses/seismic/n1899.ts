import {
  clause,
  countedStoreys,
  holds,
  onRoutes,
  partIn,
  primary,
  ROUTE_1,
  storeysAndDirections,
  when,
  type Sheet,
  type StoreyDirectionScope,
} from '../../engine/index.js';
import { showNumber } from '../../engine/display.js';
import { borrowsFromRoute2 } from '../route-1/timber-over-rc.js';
import { workOutRe } from '../route-2/eccentricity.js';
import { baseShearCoefficient, c0Of } from './order-88.2.js';

// What a claim under 令第46条第2項第1号 brings in. Routes 2 and 3 check as much themselves.

const COMMON = {
  source: primary('2007-06-20'),
  kind: 'check',
  acceptsEvidence: true,
  each: storeysAndDirections,
} as const;

const CLAIMED = [
  onRoutes('prescriptive', ...ROUTE_1),
  when<StoreyDirectionScope>(
    (scope) =>
      scope.part.field.at('provisos').at('engineeredTimber').value !== undefined &&
      scope.storey.kind === 'above' &&
      scope.storey.structure === 'timber' &&
      !borrowsFromRoute2(scope),
    '令第46条第2項第1号（provisos.engineeredTimber）による木造の階がないか、他の条項で照査しています。',
    'No timber storey is claimed under Order article 46(2)(i) (provisos.engineeredTimber), or other clauses check it.',
  ),
];

const useC0 = (sheet: Sheet, scope: StoreyDirectionScope): number =>
  sheet.use(baseShearCoefficient, partIn(scope.part, scope.direction), c0Of(scope), 'C0');

function askForces(sheet: Sheet, c0: number): void {
  sheet.judge({
    ja: `部材の応力が C0 = ${showNumber(c0)} の地震力によることを、構造計算書で確認してください。`,
    en: `Confirm in the calculation report that the members' forces come from C0 = ${showNumber(c0)}.`,
  });
}

export const engineeredDrift = clause({
  ...COMMON,
  id: 'n1899-2',
  cite: '令第46条第2項第1号ハ、昭62建告第1899号第2号',
  title: { ja: '層間変形角（令第46条第2項第1号の木造）', en: 'Storey drift, engineered timber' },
  applies: CLAIMED,
  values: ['angle'],
  work(sheet, scope) {
    const { field, storey, part } = scope;
    sheet.need(part.field.at('provisos').at('engineeredTimber'));
    const c0 = useC0(sheet, scope);
    if (holds(c0, '>=', 0.3)) {
      sheet.require('C0 >= 0.3');
      askForces(sheet, c0);
      return;
    }
    sheet.read('delta', field.at('driftMm'));
    sheet.read('h', storey.field.at('heightM'));
    sheet.let('angle', 'delta / (1000 * h)', 'rad');
    sheet.requireOrClaim('angle <= 1 / 200', 'angle <= 1 / 120', part.field.at('provisos').at('drift120'));
  },
});

export const engineeredEccentricity = clause({
  ...COMMON,
  id: 'n1899-3',
  cite: '令第46条第2項第1号ハ、昭62建告第1899号第3号',
  title: { ja: '偏心率（令第46条第2項第1号の木造）', en: 'Eccentricity ratio, engineered timber' },
  applies: [
    ...CLAIMED,
    when<StoreyDirectionScope>(
      ({ part }) => countedStoreys(part).every(({ structure }) => structure === 'timber'),
      '木造だけの建築物ではありません。',
      'The building is not of timber alone.',
    ),
  ],
  values: ['Re', 'Fe'],
  work(sheet, scope) {
    const ratio = workOutRe(sheet, scope);
    // A gap in the elements must not hide a declared ratio that fails.
    if (Number.isNaN(ratio) && scope.field.value?.eccentricityRatio !== undefined) sheet.require('ReDeclared <= 0.3');
    // Beyond 0.3 only ハ is left, which is route 3.
    sheet.require(holds(ratio, '>', 0.15) ? 'Re <= 0.3' : 'Re <= 0.15');
    if (!holds(ratio, '>', 0.15) || holds(ratio, '>', 0.3)) return;
    sheet.restOnSecondary();
    sheet.let('Fe', '1 + 0.5 * (Re - 0.15) / 0.15');
    const least = sheet.let('C0min', '0.2 * Fe');
    const c0 = useC0(sheet, scope);
    if (holds(c0, '>=', least)) askForces(sheet, c0);
    sheet.alertUnless('C0 >= C0min', (shown) => ({
      ja: `偏心率 ${shown('Re')} は 0.15 を超えますが、C0 = ${shown('C0')} は 0.2 Fe = ${shown('C0min')} を下回ります。応力にねじれ補正（第3号ロ）をしていなければ不適合です。`,
      en: `Re is ${shown('Re')}, over 0.15, yet C0 = ${shown('C0')} is under 0.2 Fe = ${shown('C0min')}. That is lawful only if the forces allow for torsion (item 3(b)).`,
    }));
  },
});
