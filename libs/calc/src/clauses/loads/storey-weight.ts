import { clause, storeys, THE_ORDER, when, type Sheet, type StoreyScope } from '../../engine/index.js';
import { calculatedRoutes } from './common.js';
import { deadItems, deadLoad } from './order-84.js';
import { liveItems, liveLoad } from './order-85.js';

export const hasTakeDown = ({ field }: StoreyScope): boolean =>
  field.value?.loads?.dead !== undefined || field.value?.loads?.fromModel === true;

const total = (weights: readonly number[]): number => weights.reduce((sum, weight) => sum + weight, 0);

export const storeyWeight = clause({
  id: 'order-88.take-down',
  cite: '令第84条、第85条、第88条第1項',
  title: { ja: '荷重の拾いによる階の重量', en: 'Storey weight by take-down' },
  source: THE_ORDER,
  kind: 'figure',
  each: storeys,
  applies: [
    calculatedRoutes,
    when(hasTakeDown, '荷重の拾い（loads）がありません。', 'No storey has a take-down (loads).'),
  ],
  values: ['G', 'P', 'w'],
  work(sheet, storey) {
    const dead = deadItems(storey).map((item, index) => sheet.use(deadLoad, item, 'G', `G${index + 1}`));
    if (sheet.given(storey.field.at('loads').at('fromModel'))) {
      if (!sheet.need(storey.field.at('loads').at('dead'))) dead.push(NaN);
      dead.push(sheet.read('Gframe', storey.field.at('frameWeightKN')));
    }
    sheet.enter('G', total(dead), { ja: '固定荷重の合計', en: 'sum of the dead loads' }, 'kN');
    const listed = sheet.need(storey.field.at('loads').at('live'));
    const live = liveItems(storey).map((item, index) => sheet.use(liveLoad, item, 'P', `P${index + 1}`));
    sheet.enter(
      'P',
      listed ? total(live) : NaN,
      { ja: '地震用積載荷重の合計', en: 'sum of the seismic live loads' },
      'kN',
    );

    const declared = storey.field.at('weightKN');
    if (declared.value === undefined) {
      sheet.let('w', 'G + P', 'kN');
      return;
    }
    sheet.read('wDeclared', declared);
    sheet.let('w', 'max(G + P, wDeclared)', 'kN');
    sheet.alertUnless('wDeclared >= 0.99 * w', (shown) => ({
      ja: `weightKN（${shown('wDeclared')} kN）が荷重の拾いの合計（${shown('w')} kN）を下回るため、拾いの値を用いています。応力と変位がどちらの重量によるものか確認してください。`,
      en: `weightKN (${shown('wDeclared')} kN) is below the take-down (${shown('w')} kN), which is used instead. Confirm which weight the forces and drifts come from.`,
    }));
  },
});

/** Puts the storey's own dead and seismic live load on the sheet. */
export const readOwnWeight = (sheet: Sheet, storey: StoreyScope, symbol = 'w'): number =>
  hasTakeDown(storey) ? sheet.use(storeyWeight, storey, 'w', symbol) : sheet.read(symbol, storey.field.at('weightKN'));
