import {
  clause,
  countedStoreys,
  directions,
  holds,
  isConcrete,
  onRoutes,
  ROUTE_1,
  when,
  type DirectionScope,
  type PartScope,
  type Sheet,
} from '../../engine/index.js';
import { doubtHeightOver, requireHeight } from '../classification/height.js';
import { afterReform, constructionOf, enterStoreyCount } from '../classification/size-class.js';
import { NOTICE_593, NOTICE_976_DAY } from './notice-593.js';
import { borrowsFromRoute2, isLargeHybrid, isLowTimberOnRc } from './timber-over-rc.js';

export const notAllTimber = when<DirectionScope>(
  ({ part }) => constructionOf(part) !== 'timber',
  '木造だけの建築物には適用されません。',
  'The notice does not bind a building of timber alone.',
);

function requireLowRise(sheet: Sheet, part: PartScope): void {
  sheet.require('h <= 13');
  doubtHeightOver(sheet, part, 9);
  // The eaves are never higher than the building.
  if (holds(part.field.at('heightM').value ?? NaN, '<=', 9)) return;
  sheet.read('eaves', part.field.at('eavesHeightM'));
  sheet.require('eaves <= 9');
}

/** 第1号. */
function steelLimits(sheet: Sheet, { part, route }: DirectionScope, storeys: number): void {
  sheet.require(route === '1-2' ? 'n <= 2' : 'n <= 3');
  if (route === '1-3') requireHeight(sheet, part, 16);
  else requireLowRise(sheet, part);
  sheet.require(route === '1-2' && storeys === 1 ? 'A <= 3000' : 'A <= 500');
}

/** The stacks of today's 第5号: steel with concrete of one kind, or timber on top of steel. */
function isSteelWithOneOther(part: PartScope): boolean {
  const storeys = countedStoreys(part);
  const structures = storeys.map(({ structure }) => structure);
  if (new Set(structures).size !== 2 || !structures.includes('steel')) return false;
  return storeys.some(isConcrete) || structures.lastIndexOf('timber') < structures.indexOf('steel');
}

function mixedHeight(sheet: Sheet, part: PartScope): void {
  const { heightM = NaN, eavesHeightM = heightM } = part.field.value ?? {};
  const day = sheet.need(part.design.at('codeDate')) ?? '';
  const tall = holds(heightM, '>', 13) || holds(eavesHeightM, '>', 9);
  if (isLowTimberOnRc(part) && day >= NOTICE_976_DAY) requireHeight(sheet, part, 16);
  else if (tall && afterReform(part) && isSteelWithOneOther(part)) {
    sheet.given(part.field.at('eavesHeightM'));
    requireHeight(sheet, part, 16);
    sheet.judge({
      ja: '高さ 13 m 超または軒の高さ 9 m 超の鉄骨造との併用は第5号によります。同号の条件は原文で確認できていないため、告示と照合してください。',
      en: 'Over 13 m, or 9 m at the eaves, a mix with steel falls under item 5, whose conditions could not be read. Check them in the notice.',
    });
  } else requireLowRise(sheet, part);
}

/** Today's 第4号 to 第6号. */
function mixedLimits(sheet: Sheet, scope: DirectionScope): void {
  const { part, direction } = scope;
  sheet.require('n <= 3');
  mixedHeight(sheet, part);
  sheet.require(isLargeHybrid(scope) ? 'A <= 3000' : 'A <= 500');
  // 告示第1791号第1 brings its 塔状比. With no width, `n593-details` asks for it.
  const width = part.field.at('widthM').at(direction);
  if (borrowsFromRoute2(scope) && width.value !== undefined) {
    sheet.read('width', width);
    sheet.require('h / width <= 4');
  }
}

export const route1Size = clause({
  id: 'n593-size',
  cite: '平19国交告第593号第1号〜第4号',
  title: { ja: 'ルート1の規模', en: 'Size limits of route 1' },
  source: NOTICE_593,
  kind: 'check',
  each: directions,
  applies: [onRoutes(...ROUTE_1), notAllTimber],
  work(sheet, scope) {
    const { part, direction } = scope;
    sheet.need(part.field.at('route').at(direction));
    sheet.read('h', part.field.at('heightM'));
    const storeys = enterStoreyCount(sheet, part);
    const construction = constructionOf(part);
    if (construction === 'concrete') {
      requireHeight(sheet, part, 20);
      return;
    }
    // Of the notice as rewritten, only amending tables were read.
    if (afterReform(part)) sheet.restOnSecondary();
    sheet.read('A', part.field.at('floorAreaM2'));
    if (construction === 'steel') steelLimits(sheet, scope, storeys);
    else mixedLimits(sheet, scope);
  },
});

export const hasSteelStorey = ({ part }: DirectionScope): boolean =>
  countedStoreys(part).some(({ structure }) => structure === 'steel');

export const route1Span = clause({
  id: 'n593-span',
  cite: '平19国交告第593号第1号、第3号',
  title: { ja: '柱の相互の間隔（ルート1）', en: 'Column spacing, route 1' },
  source: NOTICE_593,
  kind: 'check',
  acceptsEvidence: true,
  each: directions,
  applies: [onRoutes(...ROUTE_1), when(hasSteelStorey, '鉄骨造の階がありません。', 'No storey is of steel.')],
  work(sheet, { part, route, direction }) {
    sheet.need(part.field.at('route').at(direction));
    sheet.read('span', part.field.at('maxSpanM'));
    if (route === '1-3') sheet.restOnSecondary();
    sheet.require(route === '1-2' && constructionOf(part) === 'steel' ? 'span <= 12' : 'span <= 6');
  },
});
