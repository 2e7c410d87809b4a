import type { PartScope, Sheet } from '../../engine/index.js';
import { calculatedRoutes } from '../loads/common.js';
import { THINNEST_HEAVY_SNOW_CM } from '../loads/order-86.3.js';
import { snowLoad } from '../loads/order-86.js';
import { holdWithin, sum, type Bound } from './bounds.js';
import { leastFootprint, ofKind, type Sizes } from './sizes.js';
import { leastAreaOf } from './storey-areas.js';

const ROUNDING = 0.9;

const SNOW: Bound = {
  symbol: 'snow',
  side: 'least',
  unit: 'kN',
  figure: { ja: '支える積雪荷重（その階から上の snowKN の合計）', en: 'snow (snowKN) on and above the roof' },
  limit: { ja: '積雪荷重 S と屋根の面積から見込まれる値の 90 %', en: '90 % of what the snow load S puts on its area' },
  hint: {
    ja: '積雪は地震用重量に算入されるため、地震力が過小になります。',
    en: 'The snow joins the seismic weight, so the storey shears are too low.',
  },
};

/** In N/m². Where S is left to evidence, its missing depth or unit load is taken at the least that is usual. */
function leastSnowLoad(sheet: Sheet, part: PartScope): number {
  const load = sheet.use(snowLoad, part, 'S');
  if (Number.isFinite(load)) return load;
  const { depthCm = THINNEST_HEAVY_SNOW_CM, unitLoadNPerM2Cm = 20 } = part.design.value?.site.snow ?? {};
  const cleared = part.field.value?.provisos?.snowRemoval?.depthCm ?? depthCm;
  return sheet.use(snowLoad, part, 'mub') * unitLoadNPerM2Cm * Math.min(depthCm, cleared);
}

/** All that a storey covers is roofed at or above it, so snow cannot be moved to a lower storey. */
export function compareSnow(sheet: Sheet, part: PartScope, sizes: Sizes): void {
  if (!calculatedRoutes.holds(part) || !part.design.value?.site.snow?.heavyArea) return;
  const perM2 = (ROUNDING * leastSnowLoad(sheet, part)) / 1000;
  const standing = ofKind(sizes, 'penthouse', 'above');
  const snow = standing.map(({ storey }) => sheet.given(storey.field.at('snowKN')) ?? 0);
  const footprint = leastFootprint(sizes);
  if (Number.isNaN(footprint)) sheet.need(part.field.at('buildingAreaM2'));
  const readings = standing.flatMap((one, index) => {
    const whole = index === standing.length - 1 ? footprint || 0 : 0;
    const limit = perM2 * Math.max(leastAreaOf(one, sizes, part), whole);
    return one.storey.kind === 'above' ? { name: one.name, value: sum(snow.slice(0, index + 1)), limit } : [];
  });
  holdWithin(sheet, SNOW, ...readings);
}
