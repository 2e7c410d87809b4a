import { ADVICE, clause, DIRECTIONS, isConcrete, parts, when, type PartScope, type Sheet } from '../../engine/index.js';
import { firstKnown, holdWithin, sum, type Bound } from './bounds.js';
import { greatestFootprint, ofKind, readSizes, uprightsOf, USUAL_FILL, widestStorey, type Sizes } from './sizes.js';

// The margins are ours, and wide: 建築面積 takes in canopies and balconies that 延べ面積 leaves out.

const ENCLOSED_SHARE = 0.65;
const MEZZANINES = 1.2;
/** A basement may reach beyond the building above it. */
const BASEMENT_SPREAD = 3;
const LEAST_FILL = 0.3;
/** In metres, both sides together: what balconies and stairs add to the width of a frame. */
const OVERHANGS = 4;

/** In m²: a share of the plan or, in a very small one, two thick outer walls. */
const greatestUprights = (plan: number): number => Math.max(0.08 * plan, 0.8 * Math.sqrt(plan));

const FLOOR = { unit: 'm²', figure: { ja: '延べ面積', en: 'floor area' } };
const FOOTPRINT = { unit: 'm²', figure: { ja: '建築面積', en: 'building area' } };
const TOO_WIDE = { ja: '幅が過大だと、塔状比が過小になります。', en: 'Too great a width lowers the aspect ratio.' };

const SMALL_FLOOR: Bound = {
  ...FLOOR,
  symbol: 'floor',
  side: 'least',
  limit: { ja: '平面の大きさと階数から見込まれる最小値', en: 'the least that the plan and the storeys suggest' },
  hint: {
    ja: '延べ面積は、使える計算ルートを左右します。',
    en: 'The floor area decides which routes are open.',
  },
};

const LARGE_FLOOR: Bound = {
  ...FLOOR,
  symbol: 'floors',
  side: 'most',
  limit: { ja: '建築面積と階数から見込まれる最大値', en: 'the most that the building area and the storeys hold' },
  hint: {
    ja: '入力されていない階や、塔屋として入力された階がないか確認してください。',
    en: 'Is a storey missing, or entered as a penthouse?',
  },
};

const SMALL_FOOTPRINT: Bound = {
  ...FOOTPRINT,
  symbol: 'footprint',
  side: 'least',
  limit: { ja: '幅（widthM）から見込まれる最小値', en: 'the least that the widths suggest' },
  hint: TOO_WIDE,
};

const LARGE_FOOTPRINT: Bound = {
  symbol: 'plan',
  side: 'most',
  unit: 'm²',
  figure: { ja: '平面の面積', en: 'plan area' },
  limit: { ja: '幅（widthM）の中に収まる面積', en: 'what fits within the widths' },
  hint: { ja: '幅が過小だと、風圧力が過小になります。', en: 'Too small a width lowers the wind force.' },
};

const STOREY_AREA: Bound = {
  symbol: 'area',
  side: 'least',
  unit: 'm²',
  figure: { ja: '水平投影面積', en: 'plan area' },
  limit: { ja: 'その階の幅から見込まれる最小値', en: 'the least that its own widths suggest' },
};

const LARGEST_STOREY: Bound = {
  symbol: 'largest',
  side: 'least',
  unit: 'm²',
  figure: { ja: '最も大きい地上階の水平投影面積', en: 'plan area of the largest storey above ground' },
  limit: { ja: '建築面積から見込まれる最小値', en: 'the least that the building area suggests' },
};

const WIDTH: Bound = {
  symbol: 'width',
  side: 'most',
  unit: 'm',
  figure: { ja: '建築物の幅', en: "building's width" },
  limit: { ja: '最も広い階の幅に 10 % と 1 m を加えた値', en: "the widest storey's with 10 % and 1 m added" },
  hint: TOO_WIDE,
};

const UPRIGHTS: Bound = {
  symbol: 'uprights',
  side: 'most',
  unit: 'm²',
  figure: { ja: '断面積', en: 'section area' },
  limit: { ja: '平面の面積から見込まれる最大値', en: 'the most that a plan of its size holds' },
};

/** A storey that states no size is taken to be as much smaller than the heaviest of its structure as it is lighter. */
function likelyFloorArea(sizes: Sizes): number {
  const above = ofKind(sizes, 'above');
  const footprint = firstKnown(sizes.footprint, USUAL_FILL * sizes.box);
  const areas = above.map(({ storey, area, box, weight }, index) => {
    const alike = above.filter((other) => other.storey.structure === storey.structure);
    const byWeight = (footprint * weight) / Math.max(...alike.map((other) => other.weight));
    const atLeast = index === above.length - 1 ? footprint : footprint / 8;
    return firstKnown(area, USUAL_FILL * box, alike.length === above.length ? byWeight : NaN, atLeast);
  });
  return Math.max(sum(areas), footprint || 0);
}

function compareFloorArea(sheet: Sheet, sizes: Sizes): void {
  const value = sizes.floorArea;
  holdWithin(sheet, SMALL_FLOOR, { value, limit: ENCLOSED_SHARE * likelyFloorArea(sizes) });
  const share = { above: 1, penthouse: 1 / 8, basement: BASEMENT_SPREAD };
  const plans = sum(sizes.storeys.map(({ storey }) => share[storey.kind]));
  holdWithin(sheet, LARGE_FLOOR, { value, limit: MEZZANINES * plans * firstKnown(sizes.footprint, sizes.box) });
}

function compareWidths(sheet: Sheet, part: PartScope, sizes: Sizes): void {
  const room = ({ x = NaN, y = NaN }: { x?: number | undefined; y?: number | undefined } = {}): number =>
    (x + OVERHANGS) * (y + OVERHANGS);
  const whole = room(part.field.value?.widthM);
  holdWithin(sheet, SMALL_FOOTPRINT, { value: sizes.footprint, limit: LEAST_FILL * sizes.box });
  const standing = ofKind(sizes, 'penthouse', 'above');
  // Some storey must be as large as the building, whatever widths each one states for the wind.
  const roomOf = standing.map(({ storey }) => room({ ...part.field.value?.widthM, ...storey.field.value?.widthM }));
  holdWithin(
    sheet,
    LARGE_FOOTPRINT,
    {
      value: firstKnown(sizes.footprint, sizes.floorArea / sizes.storeys.length),
      limit: firstKnown(Math.min(whole, Math.max(...roomOf)), whole),
    },
    ...standing.map(({ name, area }, index) => ({ name, value: area, limit: roomOf[index] ?? NaN })),
  );
  holdWithin(
    sheet,
    STOREY_AREA,
    ...sizes.storeys.map(({ name, area, box }) => ({ name, value: area, limit: LEAST_FILL * box })),
  );
}

/** Where every storey states its size, the largest is that of the building. */
function compareLargestStorey(sheet: Sheet, part: PartScope, sizes: Sizes): void {
  const value = Math.max(...ofKind(sizes, 'above').map(({ area }) => area));
  holdWithin(sheet, LARGEST_STOREY, { value, limit: ENCLOSED_SHARE * sizes.footprint });
  const widths = DIRECTIONS.map((axis) => ({
    name: axis.toUpperCase(),
    value: part.field.value?.widthM?.[axis] ?? NaN,
    limit: 1.1 * widestStorey(sheet, part, axis) + 1,
  }));
  holdWithin(sheet, WIDTH, ...widths);
}

function compareUprights(sheet: Sheet, sizes: Sizes): void {
  const readings = ofKind(sizes, 'penthouse', 'above').flatMap(({ storey, name = '', area }) => {
    const limit = greatestUprights(firstKnown(area, greatestFootprint(sizes)));
    return Object.entries(uprightsOf(sheet, storey))
      .filter(([, value]) => value > 0)
      .map(([key, value]) => ({ name: `${name} ${key}`, value, limit }));
  });
  holdWithin(sheet, UPRIGHTS, ...readings);
}

/** Only concrete storeys have their walls counted, so calling one steel or timber would skip the count. */
function compareStructure(sheet: Sheet, { storeys }: PartScope): void {
  const walled = storeys.filter(
    (storey) =>
      !isConcrete(storey) && DIRECTIONS.some((axis) => (storey.field.at(axis).at('wallAreaMm2').declared ?? 0) > 0),
  );
  if (walled.length === 0) return;
  const names = walled.map(({ subject, structure }) => `${subject.storey ?? ''} (${structure})`).join(', ');
  sheet.alert({
    ja: `${names} はコンクリート系の階ではないのに、耐力壁の断面積（wallAreaMm2）があります。構造種別が誤りなら、壁量の検討が抜けています。`,
    en: `${names}: a shear wall area (wallAreaMm2) is stated, yet the structure is not concrete. If it is, its wall quantity goes unchecked.`,
  });
}

export const crossPlan = clause({
  ...ADVICE,
  id: 'cross-plan',
  title: { ja: '面積・幅・壁と柱の整合', en: 'Areas, widths, walls and columns against each other' },
  each: parts,
  applies: [
    when(
      ({ routes, field: { value } }: PartScope) =>
        !routes.includes('diagnosis') || (value?.floorAreaM2 ?? value?.buildingAreaM2 ?? value?.widthM) !== undefined,
      '耐震診断では面積と幅を用いません。',
      'A diagnosis uses no areas or widths.',
    ),
  ],
  work(sheet, part) {
    const sizes = readSizes(sheet, part);
    compareFloorArea(sheet, sizes);
    compareWidths(sheet, part, sizes);
    compareLargestStorey(sheet, part, sizes);
    compareStructure(sheet, part);
    compareUprights(sheet, sizes);
    // With fewer than two of the three, nothing holds the third.
    if ([sizes.floorArea, sizes.footprint, sizes.box].filter(Number.isFinite).length >= 2) return;
    for (const key of ['floorAreaM2', 'buildingAreaM2'] as const) {
      if (part.field.at(key).value === undefined) sheet.need(part.field.at(key));
    }
  },
});
