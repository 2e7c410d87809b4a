import {
  clause,
  countedStoreys,
  onRoutes,
  ROUTES_1_TO_3,
  storeys,
  type Sheet,
  type StoreyScope,
} from '../../engine/index.js';
import { claimed, readStudied } from '../loads/claims.js';
import { vibration } from './n1793-2.js';
import { NOTICE_1793 } from './notice-1793.js';
import { notBasement, supportedWeight } from './weight.js';

/** Needs `W`, `Wtotal` and `T` on the sheet. */
export function workOutAi(sheet: Sheet, storey: StoreyScope): void {
  sheet.let('alpha_i', 'W / Wtotal');
  const study = storey.field.at('studiedAi');
  const studied = claimed(sheet, study, { ja: '特別な調査又は研究による Ai', en: 'An Ai from a special study' });
  sheet.let(studied ? 'AiFormula' : 'Ai', '1 + (1 / sqrt(alpha_i) - alpha_i) * 2 * T / (1 + 3 * T)');
  if (studied) readStudied(sheet, 'Ai', study.at('ai'), 'AiFormula');
}

export const shearDistribution = clause({
  id: 'n1793-3',
  cite: '昭55建告第1793号第3',
  title: { ja: '高さ方向の分布係数 Ai', en: 'Distribution Ai' },
  source: NOTICE_1793,
  kind: 'figure',
  each: storeys,
  applies: [onRoutes(...ROUTES_1_TO_3), notBasement],
  values: ['Ai'],
  work(sheet, storey) {
    sheet.use(supportedWeight, storey, 'W');
    sheet.use(supportedWeight, countedStoreys(storey.part).at(-1) ?? storey, 'W', 'Wtotal');
    sheet.use(vibration, storey.part, 'T');
    workOutAi(sheet, storey);
  },
});
