import type { Cladding, CladdingZone } from '../../../design/cladding.js';
import type { Field } from '../../../design/field.js';
import { holds, type PartScope, type Sheet } from '../../../engine/index.js';
import { basicWindSpeed, ROUGHNESS, velocityPressure } from '../../loads/order-87.js';
import { readOrBest } from '../best-case.js';

// 平12建告第1458号, as third parties give it: its text was not found. Suctions are sizes, without their sign.

/** Gpe up to 5 m and from 40 m. */
const GUST = { 1: [2.2, 1.9], 2: [2.6, 2.1], 3: [3.1, 2.3] } as const;
const BY_ROUGHNESS = {
  ja: '地表面粗度区分による（IV は III の値）',
  en: 'by terrain roughness; IV takes the figures of III',
};
const INTERNAL = { ja: 'ピーク内圧係数', en: 'peak internal pressure coefficient' };

/** How far `symbol` has come from `low` to `high`, as a formula that stays within 0 to 1. */
const along = (symbol: string, low: number, high: number): string =>
  `(min(max(${symbol}, ${low}), ${high}) - ${low}) / ${high - low}`;

const SUCTION: Readonly<Record<Exclude<CladdingZone, 'other'>, string>> = {
  wall: `1.8 + 0.6 * ${along('H', 45, 60)}`,
  'wall-corner': `2.2 + 0.8 * ${along('H', 45, 60)}`,
  roof: '2.5',
  'roof-edge': '3.2',
  'roof-corner': `4.3 - 1.1 * ${along('theta', 10, 20)}`,
  'roof-ridge-end': `3.2 + 2.2 * ${along('theta', 10, 20)} - 2.2 * ${along('theta', 20, 30)}`,
};
const ROOF_CPE = `0.2 * ${along('theta', 10, 30)} + 0.2 * ${along('theta', 30, 45)} + 0.4 * ${along('theta', 45, 90)}`;

/** Puts the mean velocity pressure q on the sheet, and gives the roughness that it was taken for. */
function workOutMeanPressure(sheet: Sheet, part: PartScope): keyof typeof GUST | undefined {
  const wind = part.design.at('site').at('wind');
  const stated = sheet.need(wind.at('roughness'));
  const roughness = stated === 4 ? 3 : stated;
  sheet.use(velocityPressure, part, 'H');
  sheet.use(basicWindSpeed, part.site, 'V0');
  for (const name of ['Zb', 'ZG', 'alpha'] as const) {
    sheet.enter(name, roughness ? ROUGHNESS[roughness][name] : NaN, BY_ROUGHNESS);
  }
  sheet.read('terrain', wind.at('terrainFactor'), 1);
  sheet.let('Er', 'terrain * 1.7 * (max(H, Zb) / ZG) ^ alpha');
  sheet.let('q', '0.6 * Er ^ 2 * V0 ^ 2', 'N/m²');
  return roughness;
}

/** A coefficient stated for a zone of the table can raise the table's, but not lower it. */
function atLeastStated(sheet: Sheet, symbol: string, formula: string, stated: Field<number>): void {
  if (stated.value !== undefined) sheet.read(`${symbol}Stated`, stated);
  sheet.let(symbol, stated.value === undefined ? formula : `max(${formula}, ${symbol}Stated)`);
}

/** Puts q and the peak force coefficients Cpress and Csuck on the sheet. */
export function workOutPeakFactors(sheet: Sheet, part: PartScope, field: Field<Cladding>): void {
  const roughness = workOutMeanPressure(sheet, part);
  const zone = sheet.need(field.at('zone'), 'other');
  if (zone === 'other') {
    sheet.read('Cpress', field.at('peakPressureFactor'));
    sheet.read('Csuck', field.at('peakSuctionFactor'));
    // Ours: a gust is never milder than the mean pressure.
    sheet.alertUnless('max(Cpress, Csuck) >= 1', (shown) => ({
      ja: `ピーク風力係数が正圧 ${shown('Cpress')}、負圧 ${shown('Csuck')} で、平均の風圧にあたる 1 を下回ります。`,
      en: `The peak coefficients, ${shown('Cpress')} in pressure and ${shown('Csuck')} in suction, are below the 1 of the mean wind.`,
    }));
    sheet.judge({
      ja: 'ピーク風力係数は申告値です。告示または風洞試験の結果と照合してください。',
      en: 'The peak force coefficients are as stated. Check them against the notice or a wind tunnel test.',
    });
    return;
  }

  let pressed = true;
  if (zone.startsWith('wall')) {
    readOrBest(sheet, 'Z', field.at('heightM'), 0);
    sheet.let('Cpe', '(max(Z, 5) / max(H, 5)) ^ (2 * alpha)');
  } else {
    // A roof flatter than 10° is only lifted.
    pressed = !holds(sheet.read('theta', part.field.at('roof').at('slopeDeg')), '<', 10);
    sheet.let('Z', 'H', 'm');
    sheet.let('Cpe', ROOF_CPE);
    sheet.judge({
      ja: '屋根のピーク外圧係数は出典を確認できていません。平12建告第1458号の表と照合してください。',
      en: "No source was found for a roof's peak pressure coefficients. Check them against the tables of notice 1458.",
    });
  }
  sheet.enter('Gpe5', roughness ? GUST[roughness][0] : NaN, BY_ROUGHNESS);
  sheet.enter('Gpe40', roughness ? GUST[roughness][1] : NaN, BY_ROUGHNESS);
  sheet.let('Gpe', `Gpe5 + (Gpe40 - Gpe5) * ${along('Z', 5, 40)}`);
  const open = sheet.need(field.at('openBuilding'), false);
  sheet.enter('CiPress', open ? 1.2 : 0.5, INTERNAL);
  sheet.enter('CiSuck', open ? 1.5 : 0, INTERNAL);
  atLeastStated(sheet, 'Cpress', pressed ? 'Cpe * Gpe + CiPress' : '0', field.at('peakPressureFactor'));
  atLeastStated(sheet, 'Csuck', `${SUCTION[zone]} + CiSuck`, field.at('peakSuctionFactor'));
}
