import { lookUpSite } from '../../design/place.js';
import { clause, holds, THE_ORDER, theSite, type Sheet, type SiteScope } from '../../engine/index.js';
import type { Place } from '../../places/index.js';
import { leastSnowDepthCm } from '../../places/snow.js';
import { calculatedRoutes } from './common.js';

// Our own margins. An authority may rule by its own records, so only a gross departure from the formula is an alert.
const USUAL_SEA_SHARE = 0.5;
const GREATEST_SEA_SHARE = 0.7;
const SNOW_COUNTRY_CM = 50;
export const THINNEST_HEAVY_SNOW_CM = 30;

function compareWithPlace(sheet: Sheet, { code, name }: Place, depth: number, heavy: boolean): void {
  const [usual, least] = [leastSnowDepthCm(code, USUAL_SEA_SHARE), leastSnowDepthCm(code, GREATEST_SEA_SHARE)];
  if (usual >= SNOW_COUNTRY_CM && depth < usual / 2) {
    sheet.alert({
      ja: `垂直積雪量 ${depth} cm は、告示第1455号の式が${name}の低地に与える約 ${usual} cm の半分（本製品の目安）に達しません。`,
      en: `The depth of ${depth} cm is under half, our own margin, of the ${usual} cm or so that notice 1455 gives the lowlands of ${name}.`,
    });
  }
  if (!heavy && least >= 100 && !holds(depth, '>=', 100)) {
    sheet.alert({
      ja: `告示第1455号の式では${name}の垂直積雪量は ${least} cm 以上ですが、多雪区域（site.snow.heavyArea）とされていません。`,
      en: `Notice 1455 gives ${name} a depth of ${least} cm or more, yet the site is not declared a heavy-snow area (site.snow.heavyArea).`,
    });
  }
}

function compareWithDesignation(sheet: Sheet, depth: number, heavy: boolean): void {
  if (!heavy && holds(depth, '>=', 100)) {
    sheet.alert({
      ja: `垂直積雪量は ${depth} cm で 1 m 以上ですが、多雪区域（site.snow.heavyArea）とされていません。`,
      en: `The depth of ${depth} cm is 1 m or more, yet the site is not declared a heavy-snow area (site.snow.heavyArea).`,
    });
  }
  if (heavy && depth < THINNEST_HEAVY_SNOW_CM) {
    sheet.alert({
      ja: `多雪区域とされていますが、垂直積雪量 ${depth} cm は本製品の目安 ${THINNEST_HEAVY_SNOW_CM} cm を下回ります。`,
      en: `The site is declared a heavy-snow area, yet its depth of ${depth} cm is under our own margin of ${THINNEST_HEAVY_SNOW_CM} cm.`,
    });
  }
}

/** Z, V0 and every local rule follow from the place, which nothing else in a design can betray. */
function askPlace(sheet: Sheet, { design }: SiteScope): Place | undefined {
  const site = design.at('site');
  for (const name of ['prefecture', 'municipality', 'formerMunicipality'] as const) sheet.given(site.at(name));
  const lookup = lookUpSite(site);
  if (!lookup?.found) {
    sheet.judge({
      ja: '所在地の入力がないため、積雪量も、条例による Z の割増し（静岡県など）も照合していません。確認申請書の所在地で確認してください。',
      en: "With no place given, neither the snow nor any local increase of Z, such as Shizuoka's, was compared. Check them for the address on the application form.",
    });
    return undefined;
  }
  const { prefecture, name, narrowedTo } = lookup.place;
  const address = `${prefecture}${name}${narrowedTo === undefined ? '' : `（旧${narrowedTo}）`}`;
  sheet.judge({
    ja: `所在地（${address}）を確認申請書と照合してください。`,
    en: `Compare the place, ${address}, with the application form.`,
  });
  return lookup.place;
}

export const localSnowRules = clause({
  id: 'order-86.3',
  cite: '令第86条第2項ただし書・第3項、平12建告第1455号',
  title: { ja: '特定行政庁が定める積雪の条件', en: 'Local snow rules' },
  source: THE_ORDER,
  kind: 'manual',
  each: theSite,
  applies: [calculatedRoutes],
  work(sheet, site) {
    const place = askPlace(sheet, site);
    const snow = site.design.at('site').at('snow');
    const heavy = sheet.need(snow.at('heavyArea'), false);
    const unit = sheet.given(snow.at('unitLoadNPerM2Cm')) ?? (heavy ? '?' : 20);
    const depth = sheet.given(snow.at('depthCm'));
    compareWithDesignation(sheet, depth ?? NaN, heavy);
    if (place) compareWithPlace(sheet, place, depth ?? NaN, heavy);
    sheet.judge({
      ja: `垂直積雪量 ${depth ?? '?'} cm、単位荷重 ${unit} N/m²/cm、多雪区域${heavy ? '内' : '外'}という申告を、特定行政庁の規則と照合してください。`,
      en: `Compare the depth of ${depth ?? '?'} cm, the unit load of ${unit} N/m²/cm and a site ${heavy ? 'inside' : 'outside'} the heavy-snow area with the local authority's rules.`,
    });
  },
});
