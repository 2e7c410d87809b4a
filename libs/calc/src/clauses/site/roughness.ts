import { clause, holds, theSite, when, type SiteScope } from '../../engine/index.js';
import { calculatedRoutes } from '../loads/common.js';
import { NOTICE_1454 } from '../loads/order-87.js';

/** IV must be designated. III is the usual class, which the notice itself turns into II only over 13 m. */
function couldBeTooMild({ design, parts }: SiteScope): boolean {
  const roughness = design.at('site').at('wind').at('roughness').value;
  return roughness === 4 || (roughness === 3 && parts.some(({ field }) => holds(field.value?.heightM ?? NaN, '>', 13)));
}

const FOUR = {
  ja: '地表面粗度区分は IV と申告されています。IV は特定行政庁が規則で定める区域に限られます。規則と照合してください。',
  en: "The terrain roughness is declared as IV, which holds only where the local authority designates it. Compare it with that authority's rules.",
};

const THREE = {
  ja: '地表面粗度区分は III と申告されています。高さが 13 m を超えるため、海岸線・湖岸線から 200 m（高さ 31 m 超は 500 m）以内などでは II です。付近見取図と特定行政庁の規則で確認してください。',
  en:
    'The terrain roughness is declared as III. Over 13 m it is II in places, such as within 200 m of the sea or a large lake, ' +
    "or 500 m over 31 m. Compare it with the location map and the local authority's rules.",
};

export const roughnessQuestion = clause({
  id: 'n1454-roughness',
  cite: '平12建告第1454号第1',
  title: { ja: '地表面粗度区分', en: 'Terrain roughness' },
  source: NOTICE_1454,
  kind: 'manual',
  each: theSite,
  applies: [
    calculatedRoutes,
    when(
      couldBeTooMild,
      '区分 IV でも、高さ 13 m 超の区分 III でもありません。',
      'The class is neither IV, nor III with a height over 13 m.',
    ),
  ],
  work(sheet, { design }) {
    const wind = design.at('site').at('wind');
    sheet.judge(sheet.need(wind.at('roughness')) === 4 ? FOUR : THREE);
    const terrain = sheet.need(wind.at('terrainFactor'), 1);
    sheet.judge({
      ja: `局地的な地形による風速の割増しは ${terrain} 倍としています。`,
      en: `The factor on the wind speed for local terrain is taken as ${terrain}.`,
    });
  },
});
