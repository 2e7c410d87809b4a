import type { Structure } from '../../design/storey.js';
import { ADVICE, clause, isConcrete, parts, when, type PartScope, type Sheet } from '../../engine/index.js';
import { calculatedRoutes } from '../loads/common.js';
import { firstKnown, holdWithin, sum, type Bound, type Reading } from './bounds.js';
import { modelsOf, pairStoreys } from './models.js';
import { leastFootprint, ofKind, readSizes, declared, uprightsOf, type Sizes, type StoreySize } from './sizes.js';
import { compareSnow } from './snow-weight.js';
import { leastAreaOf } from './storey-areas.js';

/**
 * Dead and seismic live load in kN per m² of floor: of a whole building, and the least of one floor and of a roof.
 * Rules of thumb, drawn wide: they rest on no law and no survey.
 */
const USUAL: Record<Structure, { least: number; most: number; floor: number; roof: number }> = {
  rc: { least: 9, most: 20, floor: 8, roof: 4 },
  src: { least: 9, most: 20, floor: 8, roof: 4 },
  steel: { least: 3, most: 12, floor: 2, roof: 0.25 },
  timber: { least: 1, most: 6, floor: 0.8, roof: 0.25 },
};

/** In kN/m²: a light roof with its share of the walls. */
const SHED = 0.4;
/** In m². In a smaller plan the outer walls, taken as half the weight, count for more. */
const SMALL_PLAN = 100;
/** In kN/m²: a slab of 80 mm. */
const CONCRETE_ROOF = 1.9;
const CONCRETE_KN_PER_M3 = 24;

const WEIGHT = { unit: 'kN', figure: { ja: '重量', en: 'weight' } };
const LESS_FORCE = {
  ja: '重量が過小だと、地震力が過小になります。',
  en: 'Too low a weight understates the seismic force.',
};

const LIGHT_STOREY: Bound = {
  ...WEIGHT,
  symbol: 'w',
  side: 'least',
  limit: { ja: '面積と構造種別から見込まれる最小値', en: 'the least that its area and structure suggest' },
  hint: {
    ja: `${LESS_FORCE.ja}その階が小さいのであれば、面積を planAreaM2 に入力してください。`,
    en: `${LESS_FORCE.en} If the storey is small, state its area as planAreaM2.`,
  },
};

const HEAVY_STOREY: Bound = {
  ...WEIGHT,
  symbol: 'wi',
  side: 'most',
  limit: { ja: 'その階の面積と構造種別から見込まれる最大値', en: 'the most that its area and structure suggest' },
};

const UPRIGHTS: Bound = {
  ...WEIGHT,
  symbol: 'wc',
  side: 'least',
  limit: { ja: '申告された柱と壁だけの重量', en: 'the weight of the declared columns and walls alone' },
  hint: { ja: '重量が過小か、断面積が過大です。', en: 'Either the weight is too low or their areas are too large.' },
};

const frameBound = (symbol: string, limit: Bound['limit']): Bound => ({ ...WEIGHT, symbol, side: 'least', limit });

const meanOf = (floors: readonly StoreySize[], end: 'least' | 'most'): number =>
  sum(floors.map(({ storey }) => USUAL[storey.structure][end])) / floors.length;

/** A light roof weighs far less than a floor, so under one only the other floors are held to the usual range. */
function leastOfWhole(part: PartScope, sizes: Sizes): number {
  const floors = ofKind(sizes, 'above', 'basement');
  const [top, ...below] = floors;
  const usual = meanOf(floors, 'least');
  if (!top || (isConcrete(top.storey) && part.field.value?.roof?.concreteSlab !== false)) return usual;
  const { floorArea, footprint } = sizes;
  const roofed = Math.max(floorArea / floors.length, Math.min(footprint || 0, floorArea));
  const leastRoof = Math.max(SHED, leastUnitWeight(top)) * roofed;
  if (below.length === 0) return leastRoof / floorArea;
  const roof = Math.max(top.weight || 0, leastRoof);
  return Math.min(usual, (roof + meanOf(below, 'least') * (floorArea - roofed)) / floorArea);
}

function mostOfWhole(sizes: Sizes): number {
  const walls = Math.sqrt(SMALL_PLAN / leastFootprint(sizes));
  return meanOf(ofKind(sizes, 'above', 'basement'), 'most') * Math.max(1, (1 + walls) / 2);
}

function compareWhole(sheet: Sheet, part: PartScope, sizes: Sizes): void {
  const note = { ja: '構造種別による目安', en: 'a rule of thumb for the structure' };
  sheet.enter(
    'W',
    sum(sizes.storeys.map(({ weight }) => weight)),
    { ja: '全階の重量の合計', en: 'sum over all storeys' },
    'kN',
  );
  sheet.enter('A', part.field.value?.floorAreaM2 ?? NaN, { ja: '延べ面積', en: 'floor area' }, 'm²');
  sheet.let('perArea', 'W / A', 'kN/m²');
  sheet.enter('least', leastOfWhole(part, sizes), note, 'kN/m²');
  sheet.enter('most', mostOfWhole(sizes), note, 'kN/m²');
  sheet.alertUnless('perArea >= least', (shown) => ({
    ja: `床面積あたりの重量（${shown('perArea')} kN/m²）が通常の下限（${shown('least')} kN/m²）より小さく、地震力を過小に見積もっているおそれがあります。`,
    en: `The weight per floor area (${shown('perArea')} kN/m²) is unusually low (under ${shown('least')}), which would understate the seismic force.`,
  }));
  sheet.alertUnless('most >= perArea', (shown) => ({
    ja: `床面積あたりの重量（${shown('perArea')} kN/m²）が通常の上限（${shown('most')} kN/m²）より大きい値です。weightKN が上の階からの累計になっていないか、延べ面積と構造種別が正しいか確認してください。`,
    en: `The weight per floor area (${shown('perArea')} kN/m²) is unusually high (over ${shown('most')}). Is weightKN a running total, or the floor area or the structure wrong?`,
  }));
}

function leastUnitWeight({ storey }: StoreySize): number {
  const { floor, roof } = USUAL[storey.structure];
  const { upper, part } = storey;
  if (storey.kind !== 'penthouse' && upper && upper.kind !== 'penthouse') return floor;
  return storey.kind === 'above' && part.field.value?.roof?.concreteSlab ? Math.max(roof, CONCRETE_ROOF) : roof;
}

function compareStoreys(sheet: Sheet, part: PartScope, sizes: Sizes): void {
  const against = (limitOf: (storey: StoreySize) => number, storeys = sizes.storeys): Reading[] =>
    storeys.map((storey) => ({ name: storey.name, value: storey.weight, limit: limitOf(storey) }));
  holdWithin(sheet, LIGHT_STOREY, ...against((storey) => leastUnitWeight(storey) * leastAreaOf(storey, sizes, part)));
  // A storey may carry a tank, a crane or a garden, so it has twice the room of a whole building. A penthouse is mostly wall.
  const most = ({ storey, area, box }: StoreySize): number =>
    (storey.kind === 'penthouse' ? 4 : 2) *
    USUAL[storey.structure].most *
    firstKnown(area, box, sizes.footprint, 2 * leastFootprint(sizes));
  holdWithin(sheet, HEAVY_STOREY, ...against(most, ofKind(sizes, 'penthouse', 'above')));

  // A storey's weight takes in the upper half of its own columns and walls, and the lower half of those above.
  const halves = new Map(
    sizes.storeys.map(({ storey, height }) => [
      storey,
      (CONCRETE_KN_PER_M3 * sum(Object.values(uprightsOf(sheet, storey))) * height) / 2,
    ]),
  );
  const uprights = ({ storey }: StoreySize): number =>
    (halves.get(storey) ?? NaN) + ((storey.upper && halves.get(storey.upper)) || 0) || NaN;
  holdWithin(sheet, UPRIGHTS, ...against(uprights));

  const own = frameBound('wf', { ja: '躯体自重 frameWeightKN', en: "its members' self-weight, frameWeightKN" });
  holdWithin(sheet, own, ...against(({ storey }) => declared(sheet, storey.field.at('frameWeightKN'))));
}

/** The self-weight that the model gives, whatever `frameWeightKN` the design states. */
function compareWithModels(sheet: Sheet, part: PartScope, { storeys }: Sizes): void {
  for (const [order, model] of modelsOf(part).entries()) {
    sheet.restOnModel(model.name);
    const frames = new Map(pairStoreys(part, model).map(([storey, { frameWeightKN }]) => [storey, frameWeightKN]));
    const readings = storeys.map(({ storey, name, weight }) => ({
      name,
      value: weight,
      limit: frames.get(storey) ?? NaN,
    }));
    const limit = { ja: `モデル ${model.name} の躯体自重`, en: `the self-weight of its members in ${model.name}` };
    holdWithin(sheet, frameBound(`wm${order + 1}`, limit), ...readings);
    const unknown = readings.filter((reading) => Number.isNaN(reading.limit)).map(({ name }) => name);
    if (unknown.length === 0) continue;
    sheet.judge({
      ja: `モデル ${model.name} からは、${unknown.join(', ')} の躯体自重を求められません。`,
      en: `The model ${model.name} gives no self-weight for ${unknown.join(', ')}.`,
    });
  }
}

export const plausibleWeight = clause({
  ...ADVICE,
  id: 'cross-weight',
  title: { ja: '重量の妥当性', en: 'Plausibility of the weight' },
  each: parts,
  applies: [
    when(
      (part: PartScope) =>
        calculatedRoutes.holds(part) || part.storeys.every(({ field }) => field.at('weightKN').value !== undefined),
      '重量を用いないルートで、重量の入力もありません。',
      'The route uses no weights, and none are stated.',
    ),
  ],
  values: ['perArea'],
  work(sheet, part) {
    const sizes = readSizes(sheet, part);
    for (const { storey, weight } of sizes.storeys) if (Number.isNaN(weight)) sheet.need(storey.field.at('weightKN'));
    if (Number.isFinite(sizes.floorArea)) compareWhole(sheet, part, sizes);
    else if (modelsOf(part).length === 0) sheet.need(part.field.at('floorAreaM2'));
    compareStoreys(sheet, part, sizes);
    compareWithModels(sheet, part, sizes);
    compareSnow(sheet, part, sizes);
  },
});
