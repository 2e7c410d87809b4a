import {
  clause,
  holds,
  NEW_BUILDING_ROUTES,
  onRoutes,
  storeys,
  THE_ORDER,
  when,
  type StoreyScope,
} from '../../engine/index.js';
import { isTinyConcrete } from './regime.js';

/** One of the 耐久性等関係規定, so no route sets it aside. Where no Fc is stated, `order-72` asks. */
export const leastStrength = clause({
  id: 'order-74',
  cite: '令第74条第1項第1号',
  title: { ja: 'コンクリートの強度の下限', en: 'Least strength of concrete' },
  source: THE_ORDER,
  kind: 'check',
  each: storeys,
  applies: [
    onRoutes(...NEW_BUILDING_ROUTES),
    when<StoreyScope>(
      ({ field }) => field.value?.fcNPerMm2 !== undefined,
      'Fc の入力がある階がありません。',
      'No storey states an Fc.',
    ),
    when<StoreyScope>(
      ({ part }) => !isTinyConcrete(part),
      '高さ 4 m 以下かつ 30 m² 以内の建築物には適用されません（令第71条第2項）。',
      'It does not bind a building within 4 m and 30 m² (article 71(2)).',
    ),
  ],
  values: ['Fc', 'FcMin'],
  work(sheet, { field }) {
    const strength = sheet.read('Fc', field.at('fcNPerMm2'));
    if (!sheet.need(field.at('lightweightConcrete'), false)) {
      sheet.enter('FcMin', 12, { ja: '普通骨材', en: 'ordinary aggregate' }, 'N/mm²');
    } else {
      sheet.enter('FcMin', 9, { ja: '軽量骨材', en: 'lightweight aggregate' }, 'N/mm²');
      if (holds(strength, '<', 12)) {
        sheet.judge({
          ja: `Fc = ${strength} N/mm² は軽量骨材でのみ認められます。使用構造材料一覧表で確認してください。`,
          en: `Only lightweight aggregate allows an Fc of ${strength} N/mm². Confirm it in the list of materials.`,
        });
      }
    }
    sheet.require('Fc >= FcMin');
  },
});
