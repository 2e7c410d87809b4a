import { square } from '#maths';
import type { PartScope } from '../../engine/index.js';
import { firstKnown, sum } from './bounds.js';
import { leastFootprint, ofKind, USUAL_FILL, type Sizes, type StoreySize } from './sizes.js';

/** In m²: a stair head. */
const SMALLEST_STOREY = 4;

/** No real building is more slender than this. */
const GREATEST_ASPECT = 10;

/** How small one storey may be beside the mean, where the building steps back. */
const SET_BACK = 0.4;

/** What the floor area leaves for one storey if every other one is as large as it can be. */
function remainderFor(one: StoreySize, sizes: Sizes): number {
  const greatest = ({ storey, area }: StoreySize): number =>
    firstKnown(area, { above: sizes.footprint, penthouse: sizes.footprint / 8, basement: NaN }[storey.kind]);
  const rest = sizes.floorArea - sum(sizes.storeys.filter((other) => other !== one).map(greatest));
  return Math.min(rest, sizes.footprint);
}

/** The least that a storey is likely to cover, from whatever the design says of its size. */
export function leastAreaOf(one: StoreySize, sizes: Sizes, part: PartScope): number {
  const own = firstKnown(one.area, USUAL_FILL * one.box);
  if (one.storey.kind !== 'above') return firstKnown(own, SMALLEST_STOREY);
  const above = ofKind(sizes, 'above');
  const bySlenderness = square((part.field.value?.heightM ?? 0) / GREATEST_ASPECT);
  const floors = ofKind(sizes, 'above', 'basement').length;
  const mean = firstKnown(sizes.floorArea / floors, leastFootprint(sizes));
  // The lowest storey is as a rule the largest, and the others share what it leaves of the floor area.
  const left = Math.max((sizes.floorArea - sizes.footprint) / (floors - 1), SMALLEST_STOREY);
  const usual = one === above.at(-1) ? 2 * mean : firstKnown(Math.min(mean, left), mean);
  const likely = firstKnown(own, SET_BACK * usual, Math.max(bySlenderness, SMALLEST_STOREY));
  return Math.max(likely, remainderFor(one, sizes) || 0);
}
