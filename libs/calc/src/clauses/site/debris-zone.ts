import { clause, isAmong, NEW_BUILDING_ROUTES, onRoutes, THE_ORDER, theSite, when } from '../../engine/index.js';
import type { SiteScope } from '../../engine/index.js';

/** `order-82-5.8` and `n2009-6.5` already ask where their designs are silent. */
function isUnasked({ design, routes }: SiteScope): boolean {
  const silent = design.at('site').at('debrisHazards').value === undefined;
  return !silent || !routes.every((route) => isAmong(route, ['limit-strength', 'isolation']));
}

export const debrisZoneQuestion = clause({
  id: 'order-80-3.zone',
  cite: '令第80条の3',
  title: { ja: '土砂災害特別警戒区域の内外', en: 'Whether the site is in a debris zone' },
  source: THE_ORDER,
  kind: 'manual',
  each: theSite,
  applies: [
    onRoutes(...NEW_BUILDING_ROUTES),
    when(isUnasked, '計算方法ごとの条項で確認します。', "The clause of the design's own method asks this."),
  ],
  work(sheet, { design, parts }) {
    const hazards = sheet.given(design.at('site').at('debrisHazards'));
    const list = hazards?.join(', ') ?? '';
    const [ja, en] = list
      ? [`区域内（${list}）と申告されています`, `The site is declared to be in a special debris hazard zone (${list})`]
      : hazards
        ? ['区域外と申告されています', 'The site is declared to be outside any special debris hazard zone']
        : [
            '記載がなく、区域外として扱っています',
            'The design is silent, so the site is taken to be outside any special debris hazard zone',
          ];
    sheet.judge({
      ja: `土砂災害特別警戒区域（site.debrisHazards）は、${ja}。都道府県の公示図書（区域図）と照合してください。`,
      en: `${en} (site.debrisHazards). Compare it with the prefecture's map of designated zones.`,
    });
    for (const { field, subject } of list ? [] : parts) {
      const walls = sheet.given(field.at('debrisWalls'));
      if (!walls && !sheet.given(field.at('provisos').at('debrisExemption'))) continue;
      const what = walls ? 'debrisWalls' : 'provisos.debrisExemption';
      sheet.alert({
        ja: `site.debrisHazards に区域の記載がありませんが、${subject.part} には区域内でのみ必要な ${what} があります。`,
        en: `site.debrisHazards names no hazard, yet ${subject.part} has ${what}, which only a site in a zone needs.`,
      });
    }
  },
});
