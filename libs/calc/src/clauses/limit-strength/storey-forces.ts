import {
  clause,
  storeyIn,
  storeysAndDirections,
  THE_ORDER,
  type Clause,
  type Condition,
  type Sheet,
  type StoreyDirectionScope,
  type StoreyScope,
} from '../../engine/index.js';
import { zoneFactor } from '../seismic/n1793-1.js';
import { notBasement, supportedWeight } from '../seismic/weight.js';
import { damageForceFormula, safetyForceFormula } from './force-formulas.js';
import { limitStrengthRoute, parametersOf } from './route.js';
import { readGs } from './simplified-gs.js';

const APPLIES: readonly Condition<StoreyDirectionScope>[] = [
  limitStrengthRoute,
  { holds: ({ storey }) => notBasement.holds(storey), otherwise: notBasement.otherwise },
];

/** Puts `Z` on the sheet, and the storey's own mass `mi`, which takes its snow as the weight of 令第88条 does. */
function readMassAndZ(sheet: Sheet, { storey, part }: StoreyDirectionScope): void {
  sheet.use(zoneFactor, part.site, 'Z');
  sheet.use(supportedWeight, storey, 'W');
  if (storey.upper) sheet.use(supportedWeight, storey.upper, 'W', 'Wabove');
  sheet.let('mi', storey.upper ? '(W - Wabove) / 9.80665' : 'W / 9.80665', 't');
}

const PENTHOUSE = {
  ja: '塔屋の耐力は入力されていません。地震力は下の階に算入しています。塔屋自体の検討を確認してください。',
  en: 'The penthouse states no capacity. Its force is counted in the storeys below. Confirm the check of the penthouse itself.',
};

const statesCapacity = ({ field }: StoreyScope): boolean =>
  [field.value?.x, field.value?.y].some((figures) => (figures?.damageLimitKN ?? figures?.ultimateKN) !== undefined);

function requireCapacity(sheet: Sheet, scope: StoreyDirectionScope, key: 'damageLimitKN' | 'ultimateKN'): void {
  if (scope.storey.kind === 'penthouse' && !statesCapacity(scope.storey)) {
    sheet.judge(PENTHOUSE);
    return;
  }
  const [demand, symbol] = key === 'ultimateKN' ? ['Qsi', 'Qu'] : ['Qdi', 'Qd'];
  sheet.read(symbol, scope.field.at(key));
  sheet.require(`${demand} <= ${symbol}`);
}

export const damageLimit: Clause<StoreyDirectionScope, 'mi' | 'Gs' | 'Pdi' | 'ai' | 'Qdi' | 'Qd'> = clause({
  id: 'order-82-5.3',
  cite: '令第82条の5第3号',
  title: { ja: '損傷限界耐力', en: 'Strength at the damage limit' },
  source: THE_ORDER,
  kind: 'check',
  each: storeysAndDirections,
  applies: APPLIES,
  values: ['mi', 'Gs', 'Pdi', 'ai', 'Qdi', 'Qd'],
  work(sheet, scope) {
    const { storey, field, direction, design } = scope;
    const parameters = parametersOf(scope);
    readMassAndZ(sheet, scope);
    const Td = sheet.read('Td', parameters.at('tdS'));
    readGs(sheet, design, parameters.at('gsDamage'), 'Td');
    sheet.read('Bdi', field.at('bd'));
    sheet.let('Pdi', damageForceFormula(Td), 'kN');
    sheet.let('ai', 'Pdi / mi', 'm/s²');
    if (storey.upper) sheet.use(damageLimit, storeyIn(storey.upper, direction), 'Qdi', 'Qabove');
    sheet.let('Qdi', storey.upper ? 'Qabove + Pdi' : 'Pdi', 'kN');
    requireCapacity(sheet, scope, 'damageLimitKN');
  },
});

export const safetyLimit: Clause<StoreyDirectionScope, 'mi' | 'Gs' | 'Psi' | 'Qsi' | 'Qu'> = clause({
  id: 'order-82-5.5',
  cite: '令第82条の5第5号',
  title: { ja: '安全限界時の保有水平耐力', en: 'Strength at the safety limit' },
  source: THE_ORDER,
  kind: 'check',
  each: storeysAndDirections,
  applies: APPLIES,
  values: ['mi', 'Gs', 'Psi', 'Qsi', 'Qu'],
  work(sheet, scope) {
    const { storey, field, direction, design } = scope;
    const parameters = parametersOf(scope);
    readMassAndZ(sheet, scope);
    const Ts = sheet.read('Ts', parameters.at('tsS'));
    readGs(sheet, design, parameters.at('gsSafety'), 'Ts');
    sheet.read('Bsi', field.at('bs'));
    sheet.read('Fh', parameters.at('fh'));
    sheet.let('Psi', safetyForceFormula(Ts), 'kN');
    if (storey.upper) sheet.use(safetyLimit, storeyIn(storey.upper, direction), 'Qsi', 'Qabove');
    sheet.let('Qsi', storey.upper ? 'Qabove + Psi' : 'Psi', 'kN');
    requireCapacity(sheet, scope, 'ultimateKN');
  },
});
