import {
  clause,
  NEW_BUILDING_ROUTES,
  onRoutes,
  parts,
  THE_ORDER,
  type PartScope,
  type Sheet,
} from '../../engine/index.js';
import { showNumber } from '../../engine/display.js';
import { holdWithin, type Bound } from '../cross-checks/bounds.js';
import { greatestFootprint, ofKind, readSizes, type Sizes } from '../cross-checks/sizes.js';
import { allowableOf, isOnPiles, SOIL_TABLE, tabledAllowable } from './ground.js';

const PRESSURE = 'kN/m²';

const BEARING_AREA: Bound = {
  symbol: 'base',
  side: 'most',
  unit: 'm²',
  figure: { ja: '基礎の底面積', en: 'bearing area' },
  limit: { ja: '建築面積の 3 倍（本製品の目安）', en: 'three times the building area, our own margin' },
};

/** Puts `qa` on the sheet, where the design gives it or its soil. Beyond the table it must come from a survey. */
function enterAllowable(sheet: Sheet, part: PartScope): number | undefined {
  const foundation = part.field.at('foundation');
  const [soil, declared, tabled] = [sheet.given(foundation.at('soil')), allowableOf(part), tabledAllowable(part)];
  const surveyed = foundation.value?.survey !== undefined;
  if (soil !== undefined && tabled === undefined && !surveyed && !isOnPiles(part)) {
    sheet.alert({
      ja: '液状化のおそれのある砂質地盤には令第93条の表の 50 kN/m² を使えませんが、地盤調査（foundation.survey）の記載がありません。',
      en: "Sand that may liquefy cannot take the table's 50 kN/m², yet no survey is named (foundation.survey).",
    });
  }
  if (soil === undefined || tabled === undefined) {
    return declared.value === undefined ? undefined : sheet.read('qa', declared);
  }
  const { ja, en } = SOIL_TABLE[soil];
  const note = { ja: `令第93条の表: ${ja}`, en: `the table of article 93: ${en}` };
  if (declared.value === undefined) return sheet.enter('qa', tabled, note, PRESSURE);
  sheet.enter('qaTable', tabled, note, PRESSURE);
  const allowable = sheet.read('qa', declared);
  if (surveyed) return allowable;
  sheet.alertUnless('qa <= qaTable', (shown) => ({
    ja: `地盤の許容応力度 ${shown('qa')} kN/m² は、令第93条の表の${ja}の ${shown('qaTable')} kN/m² を超えますが、地盤調査（foundation.survey）の記載がありません。`,
    en: `The allowable ${shown('qa')} kN/m² is over the ${shown('qaTable')} that article 93 gives ${en}, yet no survey is named (foundation.survey).`,
  }));
  return allowable;
}

/**
 * Puts `W` on the sheet: the least that the ground must carry. It has the seismic live load, and neither the foundation
 * nor a basement, which the soil dug out and the water may balance.
 */
function enterWeight(sheet: Sheet, sizes: Sizes): boolean {
  const weights = ofKind(sizes, 'penthouse', 'above')
    .map(({ weight }) => weight)
    .filter(Number.isFinite);
  if (weights.length === 0) return false;
  const total = weights.reduce((sum, weight) => sum + weight);
  sheet.enter('W', total, { ja: '地上部分の重量の合計', en: 'total weight above ground' }, 'kN');
  return true;
}

function checkPiles(sheet: Sheet, part: PartScope): void {
  const foundation = part.field.at('foundation');
  const [count, capacity] = [foundation.at('pileCount'), foundation.at('pileAllowableKN')];
  if (count.value === undefined && capacity.value === undefined) return;
  sheet.read('piles', count);
  sheet.read('Ra', capacity);
  if (enterWeight(sheet, readSizes(sheet, part))) sheet.require('W <= piles * Ra');
}

function checkPressure(sheet: Sheet, part: PartScope, hasAllowable: boolean): void {
  const foundation = part.field.at('foundation');
  const [pressure, area] = [foundation.at('pressureKNPerM2'), foundation.at('bearingAreaM2')];
  const stated = pressure.value !== undefined;
  if (stated) sheet.read('q', pressure);
  if (!hasAllowable && (stated || area.value !== undefined)) sheet.read('qa', foundation.at('allowableKNPerM2'));
  if (stated) sheet.require('q <= qa');

  // Footings cover no more than the building area, as a rule, but only a stated area can fail a design.
  const piled = isOnPiles(part) || foundation.value?.pileCount !== undefined;
  const comparable = hasAllowable || stated || area.value !== undefined;
  if (piled || !comparable) return;
  const sizes = readSizes(sheet, part);
  const footprint = greatestFootprint(sizes);
  holdWithin(sheet, BEARING_AREA, { value: area.value ?? NaN, limit: 3 * footprint });
  if (Number.isNaN(area.value ?? footprint) || !enterWeight(sheet, sizes)) return;
  if (area.value !== undefined) sheet.read('A', area);
  else
    sheet.enter(
      'A',
      footprint,
      { ja: '建築面積、またはその上限', en: 'the building area, or the most that it can be' },
      'm²',
    );
  sheet.let('qMean', 'W / A', PRESSURE);
  if (area.value !== undefined) sheet.require('qMean <= qa');
  else if (!stated) {
    sheet.alertUnless('qMean <= qa', (shown) => ({
      ja: `地上部分の重量を建築面積で割っただけで ${shown('qMean')} kN/m² となり、地盤の許容応力度 ${shown('qa')} kN/m² を超えます。`,
      en: `The weight above ground is ${shown('qMean')} kN/m² of building area, over the allowable ${shown('qa')} kN/m².`,
    }));
  }
  if (!stated) return;
  sheet.alertUnless('q >= qMean', (shown) => ({
    ja: `申告された接地圧 ${shown('q')} kN/m² は、地上部分の重量 ${shown('W')} kN を ${shown('A')} m² で割った ${shown('qMean')} kN/m² を下回ります。`,
    en: `The stated pressure of ${shown('q')} kN/m² is under the ${shown('qMean')} that ${shown('W')} kN above ground gives on ${shown('A')} m².`,
  }));
}

function ask(sheet: Sheet, { field }: PartScope, allowable: number | undefined): void {
  const survey = sheet.given(field.at('foundation').at('survey'));
  const pile = field.value?.foundation?.pileAllowableKN;
  const figures = [allowable && `${showNumber(allowable)} ${PRESSURE}`, pile && `${showNumber(pile)} kN`].filter(
    Boolean,
  );
  const [shown, named] = [figures.join(', ') && ` (${figures.join(', ')})`, survey === undefined ? '' : ` (${survey})`];
  sheet.judge({
    ja: `地盤の許容応力度・くいの許容支持力${shown}が地盤調査報告書${named}か令第93条の表によること、基礎の自重を含む接地圧・くい反力が長期・短期ともそれ以下であることを、基礎・地盤説明書で確認してください。`,
    en:
      `Confirm that the bearing capacity of the ground or piles${shown} follows the soil survey${named} or the table of article 93, ` +
      "and that the foundation report keeps within it, long and short term, with the foundation's own weight.",
  });
}

export const bearing = clause({
  id: 'order-93',
  cite: '令第93条、第38条第1項',
  title: { ja: '地盤と基礎ぐいの支持力', en: 'Bearing capacity of the ground and piles' },
  source: THE_ORDER,
  kind: 'manual',
  each: parts,
  applies: [onRoutes(...NEW_BUILDING_ROUTES)],
  values: ['qa', 'qMean', 'W'],
  work(sheet, part) {
    sheet.need(part.field);
    const allowable = enterAllowable(sheet, part);
    checkPressure(sheet, part, allowable !== undefined);
    checkPiles(sheet, part);
    ask(sheet, part, allowable);
  },
});
