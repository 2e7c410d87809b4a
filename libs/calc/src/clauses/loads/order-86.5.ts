import { clause, countedStoreys, parts, THE_ORDER, when, type PartScope, type Sheet } from '../../engine/index.js';
import type { Text } from '../../text.js';
import { calculatedRoutes } from './common.js';
import { roofIsLight, wouldHoldRain } from './rain-on-snow.js';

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

/** A slab on steel is usual. */
function doubtSlabOnTimber(sheet: Sheet, part: PartScope): void {
  const [top] = countedStoreys(part);
  if (top?.structure !== 'timber' || roofIsLight(part) || !wouldHoldRain(part)) return;
  sheet.need(top.field.at('structure'));
  sheet.alert({
    ja: `最上階 ${top.subject.storey} は木造ですが、屋根版はコンクリート造（roof.concreteSlab）とされ、積雪後の降雨による割増しを免れています。`,
    en: `The top storey, ${top.subject.storey}, is timber, yet its roof is declared a concrete slab (roof.concreteSlab), which spares it the increase for rain on snow.`,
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
    doubtSlabOnTimber(sheet, part);
    askRoof(sheet, part);
    sheet.judge({
      ja: '屋根面の積雪量が不均等となるおそれ（吹きだまり、片側積雪など）があれば、その影響が考慮されていることを確認してください。',
      en: 'Where snow may lie unevenly on the roof, as in drifts or on one slope, confirm that this is allowed for.',
    });
  },
});
