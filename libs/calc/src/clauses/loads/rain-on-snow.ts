import { hypot } from '#maths';
import {
  clause,
  countedStoreys,
  holds,
  isConcrete,
  parts,
  SECONDARY,
  when,
  type PartScope,
} from '../../engine/index.js';
import { calculatedRoutes } from './common.js';
import { snowLoad } from './order-86.js';

// Each condition is written so that a missing figure leaves the clause applying.

function snowCouldHoldRain({ design }: PartScope): boolean {
  const snow = design.at('site').at('snow').value;
  return !snow?.heavyArea && !holds(snow?.depthCm ?? NaN, '<', 15);
}

function roofCouldBeLongAndFlat({ field }: PartScope): boolean {
  const { roof, widthM } = field.value ?? {};
  const longest = roof?.lengthM ?? hypot(widthM?.x ?? NaN, widthM?.y ?? NaN);
  return !holds(longest, '<', 10) && !holds(roof?.slopeDeg ?? NaN, '>', 15);
}

export const roofIsLight = (part: PartScope): boolean =>
  !(part.field.at('roof').at('concreteSlab').value ?? countedStoreys(part).slice(0, 1).every(isConcrete));

export const rainOnSnow = clause({
  id: 'order-86.rain',
  partOf: 'order-86',
  cite: '平19国交告第594号第2第3号ホ',
  title: { ja: '積雪後の降雨による割増し', en: 'Rain on snow' },
  source: SECONDARY,
  inForce: { from: '2019-01-15' },
  kind: 'figure',
  acceptsEvidence: true,
  each: parts,
  applies: [
    calculatedRoutes,
    when(
      snowCouldHoldRain,
      '多雪区域、または垂直積雪量が 15 cm 未満です。',
      'A heavy-snow area, or less than 15 cm of snow.',
    ),
    when(
      roofCouldBeLongAndFlat,
      '屋根が 10 m 未満、または勾配が 15 度を超えます。',
      'The roof is under 10 m long or steeper than 15°.',
    ),
    when(
      roofIsLight,
      '屋根版はコンクリート造です（記入がなければ最上階の構造によります。異なる場合は roof.concreteSlab: false）。',
      "The roof is a concrete slab. Unless stated, that follows the top storey's structure; if not, give roof.concreteSlab: false.",
    ),
  ],
  values: ['dr', 'alpha', 'S'],
  work(sheet, part) {
    sheet.use(snowLoad, part, 'mub');
    sheet.use(snowLoad, part, 'S', 'Ssnow');
    sheet.read('d', part.design.at('site').at('snow').at('depthCm'));
    const length = sheet.read('L', part.field.at('roof').at('lengthM'));
    const slope = sheet.read('beta', part.field.at('roof').at('slopeDeg'));
    sheet.let('long', '(min(L, 50) - 10) / 40');
    sheet.let('steep', '(max(beta, 2) - 2) / 13');
    sheet.let('dr', '(1 - steep) * (0.05 + 0.09 * long) + steep * (0.01 + 0.02 * long)', 'm');
    const alpha = sheet.let('alpha', 'max(1, 0.7 + sqrt(dr / (mub * d / 100)))');
    sheet.let('S', 'alpha * Ssnow', 'N/m²');
    if (holds(length, '>', 50) || holds(slope, '<', 2)) {
      sheet.judge({
        ja: '長さ 50 m 超または勾配 2 度未満の dr は原文で確認できていません。表の端の値を用いています。告示と照合してください。',
        en: "dr beyond 50 m or under 2° could not be confirmed; the table's edge is taken. Check it against the notice.",
      });
    }
    if (alpha > 1) {
      sheet.judge({
        ja: '部材の積雪時応力が、この割増し後の積雪荷重によることを確認してください。',
        en: "Confirm that the members' snow forces come from this increased load.",
      });
    }
  },
});
