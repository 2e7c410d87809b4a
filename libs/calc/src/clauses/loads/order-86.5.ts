import { clause, parts, THE_ORDER, when, type PartScope, type Sheet } from '../../engine/index.js';
import type { Text } from '../../text.js';
import { calculatedRoutes } from './common.js';
import { roofIsLight } from './rain-on-snow.js';

/** What the design says of its roof that lowers the snow load or keeps rain on snow off. Only the drawings can show it. */
function* reliefs(part: PartScope): Generator<Text> {
  const { slopeDeg, snowGuards, lengthM } = part.field.value?.roof ?? {};
  if (slopeDeg !== undefined) yield { ja: `勾配 ${slopeDeg} 度`, en: `a slope of ${slopeDeg}°` };
  if (!snowGuards) yield { ja: '雪止めなし', en: 'no snow guards' };
  if (lengthM !== undefined) yield { ja: `棟から軒まで ${lengthM} m`, en: `${lengthM} m from ridge to eaves` };
  if (!roofIsLight(part)) yield { ja: 'コンクリートの屋根版', en: 'a concrete slab' };
}

function askRoof(sheet: Sheet, part: PartScope): void {
  const stated = [...reliefs(part)];
  if (stated.length === 0) return;
  sheet.judge({
    ja: `屋根（${stated.map(({ ja }) => ja).join('、')}）を屋根伏図と照合してください。`,
    en: `Compare the roof with its plan: ${stated.map(({ en }) => en).join(', ')}.`,
  });
}

export const unevenSnow = clause({
  id: 'order-86.5',
  cite: '令第86条第4項・第5項',
  title: { ja: '屋根の形状と積雪の偏り', en: 'The roof and uneven snow' },
  source: THE_ORDER,
  kind: 'manual',
  each: parts,
  applies: [
    calculatedRoutes,
    when(
      ({ design }) => design.at('site').at('snow').at('depthCm').value !== 0,
      '垂直積雪量が 0 です。',
      'The snow depth is 0.',
    ),
  ],
  work(sheet, part) {
    sheet.given(part.field.at('roof'));
    sheet.given(part.design.at('site').at('snow'));
    askRoof(sheet, part);
    sheet.judge({
      ja: '屋根面の積雪量が不均等となるおそれ（吹きだまり、片側積雪など）があれば、その影響が考慮されていることを確認してください。',
      en: 'Where snow may lie unevenly on the roof, as in drifts or on one slope, confirm that this is allowed for.',
    });
  },
});
