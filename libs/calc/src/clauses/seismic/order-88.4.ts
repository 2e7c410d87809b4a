import {
  clause,
  onRoutes,
  ROUTES_1_TO_3,
  storeyIn,
  storeysAndDirections,
  THE_ORDER,
  when,
  type Clause,
  type Sheet,
  type StoreyDirectionScope,
  type StoreyScope,
} from '../../engine/index.js';
import { claimed, readStudied } from '../loads/claims.js';
import { readOwnWeight } from '../loads/storey-weight.js';
import { zoneFactor } from './n1793-1.js';
import { storeyShear } from './order-88.1.js';

export const inBasement = when<StoreyDirectionScope>(
  ({ storey }) => storey.kind === 'basement',
  '地階がありません。',
  'There is no basement.',
);

/** Works out `k` and `Qi`, with the shear from above already on the sheet as `Qabove`. */
export function workOutBasementShear(sheet: Sheet, storey: StoreyScope, formula = 'Qabove + k * w'): void {
  const { part } = storey;
  sheet.use(zoneFactor, part.site, 'Z');
  sheet.read('H', storey.field.at('depthM'));
  readOwnWeight(sheet, storey);
  const study = part.field.at('provisos').at('studiedBasementK');
  const studied = claimed(sheet, study, {
    ja: '振動性状の評価による水平震度',
    en: 'A k from a study of the vibration',
  });
  sheet.let(studied ? 'kFormula' : 'k', '0.1 * (1 - min(H, 20) / 40) * Z');
  if (studied) readStudied(sheet, 'k', study.at('k'), 'kFormula');
  sheet.let('Qi', formula, 'kN');
}

export const basementShear: Clause<StoreyDirectionScope, 'k' | 'Qi'> = clause({
  id: 'order-88.4',
  cite: '令第88条第4項',
  title: { ja: '地下部分の地震力', en: 'Shear below ground' },
  source: THE_ORDER,
  kind: 'figure',
  each: storeysAndDirections,
  applies: [onRoutes(...ROUTES_1_TO_3), inBasement],
  values: ['k', 'Qi'],
  work(sheet, { storey, direction }) {
    const { upper } = storey;
    if (!upper) throw new Error('A basement has a storey above it.');
    const above: Clause<StoreyDirectionScope> = upper.kind === 'basement' ? basementShear : storeyShear;
    sheet.use(above, storeyIn(upper, direction), 'Qi', 'Qabove');
    workOutBasementShear(sheet, storey);
  },
});
