import { floorNumberOf } from '../../design/storey.js';
import { showNumber } from '../../engine/display.js';
import {
  clause,
  holds,
  NEW_BUILDING_ROUTES,
  onRoutes,
  parts,
  THE_ORDER,
  when,
  type Condition,
  type PartScope,
  type Sheet,
} from '../../engine/index.js';
import { firstKnown, holdWithin, sum, type Bound } from '../cross-checks/bounds.js';
import { greatestFootprint, ofKind, readSizes, stated, type Sizes, type StoreySize } from '../cross-checks/sizes.js';

// A storey that is called a penthouse or a basement drops out of the storey count and of most storey-level checks.

const withStoreys = (kind: 'penthouse' | 'basement', ja: string): readonly Condition<PartScope>[] => [
  onRoutes(...NEW_BUILDING_ROUTES),
  when(({ storeys }) => storeys.some((storey) => storey.kind === kind), `${ja}がありません。`, `There is no ${kind}.`),
];

const namesOf = (storeys: readonly StoreySize[]): string => storeys.map(({ name }) => name).join(', ');

const withFloorNumber = (storeys: readonly StoreySize[]): StoreySize[] =>
  storeys.filter(({ name = '' }) => floorNumberOf(name) > 0);

/** A penthouse is compact, so it covers at least this much of the rectangle around it. */
const PENTHOUSE_FILL = 0.75;

const BY_WIDTHS: Bound = {
  symbol: 'box',
  side: 'most',
  unit: 'm²',
  figure: { ja: '幅（widthM）の積', en: 'product of the widths' },
  limit: { ja: '建築面積の 1/8', en: 'an eighth of the building area' },
  hint: { ja: '水平投影面積を planAreaM2 に入力してください。', en: 'State its area as planAreaM2.' },
};

const BY_WEIGHT: Bound = {
  symbol: 'w',
  side: 'most',
  unit: 'kN',
  figure: { ja: '重量', en: 'weight' },
  limit: { ja: '最も重い地上階の 30 %', en: '30 % of the heaviest storey above ground' },
  hint: {
    ja: '面積が建築面積の 1/8 を超えるなら、塔屋ではなく階に算入します。',
    en: 'If it covers more than an eighth of the building area, it is a storey and no penthouse.',
  },
};

function checkArea(sheet: Sheet, sizes: Sizes, penthouses: readonly StoreySize[]): void {
  const footprint = greatestFootprint(sizes);
  const least = ({ area, box }: StoreySize): number => firstKnown(area, PENTHOUSE_FILL * box);
  const measured = penthouses.filter((storey) => Number.isFinite(least(storey) * footprint));
  if (measured.length === 0) return;
  const largest = measured.reduce((a, b) => (least(b) > least(a) ? b : a));
  const note = Number.isFinite(largest.area)
    ? { ja: '最も大きい塔屋の水平投影面積', en: 'plan area of the largest penthouse' }
    : { ja: '最も大きい塔屋の幅の積の 3/4', en: "three quarters of the product of the largest penthouse's widths" };
  const area = sheet.enter('A', least(largest), note, 'm²');
  sheet.enter('Abuilding', footprint, { ja: '建築面積', en: 'building area' }, 'm²');
  sheet.require('A <= Abuilding / 8');
  if (holds(area, '>', footprint / 8)) {
    const names = namesOf(measured.filter((storey) => holds(least(storey), '>', footprint / 8)));
    sheet.fail({
      ja: `${names} は建築面積（${showNumber(footprint)} m²）の 1/8 を超えるため、塔屋ではなく階に算入します。kind を above にしてください。`,
      en: `${names}: over an eighth of the building area (${showNumber(footprint)} m²), so counted as a storey. Make its kind above.`,
    });
    return;
  }
  const unstated = measured.filter((storey) => Number.isNaN(storey.area));
  holdWithin(sheet, BY_WIDTHS, ...unstated.map(({ name, box }) => ({ name, value: box, limit: footprint / 8 })));
}

export const penthouse = clause({
  id: 'order-2.penthouse',
  cite: '令第2条第1項第6号ロ・第8号',
  title: { ja: '階数に算入しない塔屋', en: 'Penthouses that are no storey' },
  source: THE_ORDER,
  kind: 'check',
  each: parts,
  applies: withStoreys('penthouse', '塔屋'),
  values: ['A', 'Abuilding'],
  work(sheet, part) {
    const sizes = readSizes(sheet, part);
    const penthouses = ofKind(sizes, 'penthouse');
    checkArea(sheet, sizes, penthouses);
    const limit = 0.3 * Math.max(...ofKind(sizes, 'above').map(({ weight }) => weight));
    holdWithin(sheet, BY_WEIGHT, ...penthouses.map(({ name, weight }) => ({ name, value: weight, limit })));

    // A storey under a light roof weighs no more than a penthouse, so only an area clears one that has a floor's name.
    const unmeasured = penthouses.filter(({ area, box }) =>
      Number.isNaN(firstKnown(area, box) * greatestFootprint(sizes)),
    );
    const unheld = unmeasured.filter(({ weight }) => Number.isNaN(weight * limit));
    const likeStoreys = unheld.length > 1 ? unheld : withFloorNumber(unmeasured);
    if (likeStoreys.length > 0) {
      sheet.alert({
        ja: `${namesOf(likeStoreys)} は一般の階のような名前や数ですが、面積を照合できないまま塔屋とされています。planAreaM2 と buildingAreaM2 を入力してください。`,
        en: `${namesOf(likeStoreys)}: named or stacked like storeys, yet called a penthouse with no area to show it. State planAreaM2 and buildingAreaM2.`,
      });
    }
    const names = namesOf(penthouses);
    sheet.judge({
      ja: `${names} が昇降機塔・階段室などの屋上部分で、水平投影面積の合計が建築面積の 1/8 以下であることを、屋根伏図と求積図で確認してください。`,
      en: `On the roof plan and the area schedule, confirm that ${names} houses only lifts, stairs or the like, on at most an eighth of the building area.`,
    });
  },
});

/** A ceiling is seldom lower than this share of its storey. */
const CEILING_SHARE = 0.7;

/** In metres, what earth or a pit above a basement may add to its depth. */
const COVER = 3;

const SHALLOW: Bound = {
  symbol: 'depth',
  side: 'least',
  unit: 'm',
  figure: { ja: '地盤面からの深さ', en: 'depth below the ground' },
  limit: {
    ja: '天井の高さを階高の 70 % としたときの、その 1/3',
    en: 'a third of its ceiling, taken at 70 % of the storey',
  },
  hint: {
    ja: 'これより浅い階は地階ではありません。depthM を安全側に浅くとった場合は、床面の深さを floorDepthM に入力してください。',
    en: 'A storey that lies higher is no basement. If depthM was taken shallow for safety, state the depth of the floor as floorDepthM.',
  },
};

const DEEP: Bound = {
  symbol: 'H',
  side: 'most',
  unit: 'm',
  figure: { ja: '深さ H（depthM）', en: 'depth H (depthM)' },
  limit: { ja: 'その階の床までの深さとして見込まれる最大値', en: 'the deepest that its floor can lie' },
  hint: { ja: 'H が過大だと、水平震度が過小になります。', en: 'Too great an H lowers the seismic coefficient.' },
};

export const basement = clause({
  id: 'order-1.basement',
  cite: '令第1条第2号',
  title: { ja: '地階', en: 'Basements' },
  source: THE_ORDER,
  kind: 'manual',
  each: parts,
  applies: withStoreys('basement', '地階'),
  work(sheet, part) {
    const basements = ofKind(readSizes(sheet, part), 'basement');
    const depths = basements.map(({ storey: { field }, name, height }, index) => {
      const [H, floor] = [stated(sheet, field.at('depthM')), stated(sheet, field.at('floorDepthM'))];
      const deepest = sum(basements.slice(0, index + 1).map((above) => above.height)) + COVER;
      return {
        shallow: { name, value: firstKnown(floor, H), limit: (CEILING_SHARE * height) / 3 },
        deep: { name, value: H, limit: Math.min(deepest, firstKnown(floor, deepest)) },
      };
    });
    holdWithin(sheet, SHALLOW, ...depths.map(({ shallow }) => shallow));
    holdWithin(sheet, DEEP, ...depths.map(({ deep }) => deep));
    const numbered = namesOf(withFloorNumber(basements));
    if (numbered) {
      sheet.alert({
        ja: `${numbered} は地上階の名前ですが、地階（kind: basement）とされています。`,
        en: `${numbered}: named as a storey above ground, yet entered as a basement.`,
      });
    }
    sheet.judge({
      ja: `${namesOf(basements)} の床が、地盤面から天井の高さの 1/3 以上下にあることを、断面図と地盤面算定表で確認してください。`,
      en: `On the sections and the calculation of the ground level, confirm that the floor of ${namesOf(basements)} lies at least a third of its ceiling height below the ground.`,
    });
  },
});
