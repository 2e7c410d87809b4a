import { lookUpSite } from '../../design/place.js';
import {
  CALCULATED_ROUTES,
  clause,
  isAmong,
  NEW_BUILDING_ROUTES,
  onRoutes,
  SECONDARY,
  theSite,
  when,
  type Sheet,
  type SiteScope,
} from '../../engine/index.js';
import { findPrefecture } from '../../places/gazetteer.js';
import { calculatedRoutes } from '../loads/common.js';
import { zoneFactor } from '../seismic/n1793-1.js';

// Ordinances under 法第40条, known from the authorities' own summaries. Each has exemptions, so none fails a design.

const prefectureOf = ({ design }: SiteScope): string | undefined =>
  findPrefecture(design.at('site').at('prefecture').value ?? '');

function isInFukuokaCity({ design }: SiteScope): boolean {
  const lookup = lookUpSite(design.at('site'));
  return lookup?.found === true && lookup.place.code === '40130';
}

function readPlace(sheet: Sheet, { design }: SiteScope): void {
  for (const name of ['prefecture', 'municipality'] as const) sheet.given(design.at('site').at(name));
}

export const shizuoka = clause({
  id: 'local-shizuoka',
  cite: '法第40条、静岡県建築基準条例第10条の2',
  title: { ja: '静岡県地震地域係数 Zs', en: "Shizuoka's zone factor Zs" },
  source: SECONDARY,
  inForce: { from: '2017-10-01' },
  kind: 'advice',
  each: theSite,
  applies: [
    onRoutes(...NEW_BUILDING_ROUTES),
    when<SiteScope>(
      (site) => prefectureOf(site) === '静岡県',
      '敷地は静岡県内ではありません。',
      'The site is not in Shizuoka.',
    ),
  ],
  work(sheet, site) {
    readPlace(sheet, site);
    if (site.routes.some((route) => isAmong(route, CALCULATED_ROUTES))) {
      sheet.use(zoneFactor, site, 'Z');
      sheet.alertUnless('Z >= 1.2', (shown) => ({
        ja: `Z = ${shown('Z')} で計算されていますが、静岡県の条例は 1.2 を求めます。耐震等級 2・3 などの適用除外に当たらなければ不適合です。`,
        en: `Z is ${shown('Z')}, but Shizuoka's ordinance demands 1.2, unless the building is exempt, as by seismic grade 2 or 3.`,
      }));
    }
    if (site.parts.some(({ storeys }) => storeys.some(({ structure }) => structure === 'timber'))) {
      sheet.judge({
        ja: '壁量計算による木造は、静岡県の条例により必要壁量を割り増します（2017 年の施行時は 1.32 倍）。壁量計算書を現行の条例と照合してください。',
        en: "Shizuoka raises the wall quantity of timber, by 1.32 as of 2017. Compare the wall calculation with today's ordinance.",
      });
    } else if (!site.routes.some((route) => isAmong(route, CALCULATED_ROUTES))) {
      sheet.judge({
        ja: '静岡県の条例の耐震基準に適合することを確認してください。',
        en: "Confirm that the building meets the seismic rules of Shizuoka's ordinance.",
      });
    }
  },
});

export const fukuokaCity = clause({
  id: 'local-fukuoka',
  cite: '福岡市建築基準法施行条例第6条の2',
  title: { ja: '福岡市の警固断層に着目した割増し', en: "Fukuoka City's increase near the Kego fault" },
  source: SECONDARY,
  inForce: { from: '2008-10-01' },
  kind: 'advice',
  each: theSite,
  applies: [
    calculatedRoutes,
    when(isInFukuokaCity, '敷地は福岡市内ではありません。', 'The site is not in Fukuoka City.'),
  ],
  work(sheet, site) {
    readPlace(sheet, site);
    const factor = sheet.use(zoneFactor, site, 'Z');
    if (factor >= 1) sheet.require('Z >= 1');
    else {
      sheet.judge({
        ja: `Z = ${factor} で計算されています。福岡市は、警固断層帯南東部に近い区域の中高層建築物に、Z を 1.0 とするよう努めることを求めています（努力義務）。対象の区域と規模を条例で確認してください。`,
        en: `Z is ${factor}. Fukuoka City asks taller buildings near the Kego fault to strive for 1.0, but does not compel it. See the ordinance for the districts and sizes.`,
      });
    }
  },
});
