import { clause, parts, theSite, when, type PartScope, type Sheet, type SiteScope } from '../../engine/index.js';
import { showNumber } from '../../engine/display.js';
import type { Text } from '../../text.js';
import { isOnPiles, mayLiquefy, SOIL_TABLE } from '../prescriptive/ground.js';
import { NOTICE_1793 } from '../seismic/notice-1793.js';

type SoilClass = 1 | 2 | 3;

const NAMES = { 1: '第一種地盤', 2: '第二種地盤', 3: '第三種地盤' };

/** The longest period of the ground, in seconds, that raises no alert. The notice has no figure: these are ours. */
const LONGEST_PERIOD = { 1: 0.3, 2: 1, 3: Infinity };

/** What a part says of the ground that its class cannot have. The class is taken at the tips of piles, which tell nothing. */
function* againstPart(part: PartScope, soilClass: SoilClass): Generator<Text> {
  const { name, foundation, diagnosis } = part.field.value ?? {};
  const soil = foundation?.soil;
  if (soilClass === 1 && (soil === 'sand' || soil === 'clay' || soil === 'loam')) {
    yield { ja: `${name} の支持地盤は${SOIL_TABLE[soil].ja}です`, en: `${name} bears on ${SOIL_TABLE[soil].en}` };
  }
  if (isOnPiles(part)) return;
  if (soilClass === 1 && mayLiquefy(part)) {
    yield { ja: `${name} の地盤には液状化のおそれがあります`, en: `the ground under ${name} may liquefy` };
  }
  const { vsMPerS = NaN, bedrockDepthM = NaN } = diagnosis ?? {};
  const period = (4 * bedrockDepthM) / vsMPerS;
  if (period > LONGEST_PERIOD[soilClass]) {
    const [shown, limit] = [showNumber(period), LONGEST_PERIOD[soilClass]];
    yield {
      ja: `${name} の Vs ${vsMPerS} m/s、基盤深さ ${bedrockDepthM} m では地盤周期 4H/Vs が ${shown} 秒となり、本製品の目安 ${limit} 秒を超えます`,
      en: `Vs of ${vsMPerS} m/s over ${bedrockDepthM} m gives ${name} a ground period 4H/Vs of ${shown} s, beyond our own margin of ${limit} s`,
    };
  }
}

function* findings(site: SiteScope, soilClass: SoilClass): Generator<Text> {
  if (soilClass < 3 && site.design.at('site').at('softGroundArea').value) {
    yield {
      ja: '第三種地盤にだけ指定される、地盤が著しく軟弱な区域（site.softGroundArea）とされています',
      en: 'the area is designated as very soft (site.softGroundArea), as only class 3 ground can be',
    };
  }
  for (const part of parts(site)) yield* againstPart(part, soilClass);
}

function askDesignation(sheet: Sheet, site: SiteScope): void {
  const designated = sheet.given(site.design.at('site').at('softGroundArea'));
  const hasTimber = site.parts.some(({ storeys }) => storeys.some(({ structure }) => structure === 'timber'));
  if (designated !== false || !hasTimber) return;
  sheet.judge({
    ja: '地盤が著しく軟弱な区域の外であるという申告を、特定行政庁の規則と照合してください。',
    en: "The area is said not to be designated as very soft. Compare that with the local authority's rules.",
  });
}

function matters(site: SiteScope): boolean {
  const soilClass = site.design.at('site').at('soilClass').value;
  if (site.routes.some((route) => route !== 'prescriptive')) return true;
  return soilClass !== undefined && !findings(site, soilClass).next().done;
}

export const soilClassQuestion = clause({
  id: 'n1793-2.soil',
  cite: '昭55建告第1793号第2、第4',
  title: { ja: '地盤種別', en: 'Soil class' },
  source: NOTICE_1793,
  kind: 'manual',
  each: theSite,
  applies: [when(matters, '地盤種別を用いる計算がありません。', 'No calculation uses the soil class.')],
  work(sheet, site) {
    const soilClass = sheet.given(site.design.at('site').at('soilClass'));
    if (soilClass === undefined) {
      sheet.judge({
        ja: '地盤種別の入力がありません。計算書が用いる地盤の条件を、地盤調査報告書と照合してください。',
        en: 'No soil class is given. Compare the ground that the calculation report assumes with the soil survey.',
      });
      return;
    }
    for (const { field } of site.parts) {
      for (const key of ['foundation', 'diagnosis'] as const) sheet.given<unknown>(field.at(key));
    }
    for (const { ja, en } of findings(site, soilClass)) {
      sheet.alert({
        ja: `${NAMES[soilClass]}とされていますが、${ja}。`,
        en: `The soil class is ${soilClass}, yet ${en}.`,
      });
    }
    sheet.judge({
      ja: `地盤種別は${NAMES[soilClass]}と申告されています。基礎の底部（剛強な支持ぐいでは先端）の直下の地盤を、地盤調査報告書の柱状図や地盤周期と照合してください。`,
      en: `The soil class is declared as ${soilClass}. Compare the ground beneath the foundation, or the tips of stiff bearing piles, with the borings or the ground period in the soil survey.`,
    });
    if (soilClass === 3) askDesignation(sheet, site);
  },
});
