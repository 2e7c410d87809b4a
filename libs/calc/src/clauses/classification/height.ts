import { cos, radians, sin } from '#maths';
import { showNumber } from '../../engine/display.js';
import { countedStoreys, holds, type PartScope, type Sheet, type StoreyScope } from '../../engine/index.js';

// What the storeys say of a building's height. The allowances, in metres, are ours.

const MOST_SUNK = 1.5;
const RAISED_FLOOR = 1.5;
const PARAPET = 1.5;
const UNKNOWN_ROOF = 5;

/** 令第2条第1項第6号ロ: a penthouse stays out of the height up to this. */
const PENTHOUSE_LEFT_OUT = 12;

const heightOf = (storey: StoreyScope | undefined): number => storey?.field.value?.heightM ?? 0;

const stackOf = ({ storeys }: PartScope, kind: StoreyScope['kind']): number =>
  storeys.reduce((sum, storey) => sum + (storey.kind === kind ? heightOf(storey) : 0), 0);

export const stackedHeight = (part: PartScope): number => stackOf(part, 'above');

/** The lowest storey may be measured from a footing beam. Sunk by a third, it would be a basement (令第1条第2号). */
export const lowestRoofLevel = (part: PartScope): number =>
  stackedHeight(part) - Math.min(0.3 * heightOf(countedStoreys(part).at(-1)), MOST_SUNK);

/** Up to two thirds of a basement may stand above the ground, and no more than its depth leaves. */
export function highestRoofLevel(part: PartScope): number {
  const basement = part.storeys.find(({ kind }) => kind === 'basement');
  const { heightM = 0, depthM = 0, floorDepthM = depthM } = basement?.field.value ?? {};
  return stackedHeight(part) + Math.max(RAISED_FLOOR, Math.min((2 / 3) * heightM, heightM - floorDepthM));
}

export const leastHeight = (part: PartScope): number =>
  lowestRoofLevel(part) + Math.max(0, stackOf(part, 'penthouse') - PENTHOUSE_LEFT_OUT);

/** The rise of one slope over the plan. A steep roof is taken to have a ridge. */
function greatestRise({ field }: PartScope): number {
  const { roof: { slopeDeg } = {}, widthM: { x, y } = {} } = field.value ?? {};
  if (slopeDeg === undefined) return UNKNOWN_ROOF;
  const run = Math.max(x ?? 0, y ?? 0);
  const slope = radians(Math.min(slopeDeg, 60));
  const rise = (sin(slope) / cos(slope)) * (run || 30);
  return Math.min(rise, Math.max(UNKNOWN_ROOF, rise / 2));
}

/** Some designers count a penthouse, which the law lets them leave out. */
export const greatestOverRoof = (part: PartScope): number =>
  Math.max(stackOf(part, 'penthouse'), greatestRise(part)) + PARAPET;

export const greatestHeight = (part: PartScope): number => highestRoofLevel(part) + greatestOverRoof(part);

/** Heights are only declared. Where the storeys alone pass a limit on them, that is an alert. */
export function doubtHeightOver(sheet: Sheet, part: PartScope, limit: number): void {
  if (!holds(lowestRoofLevel(part), '>', limit)) return;
  const stacked = showNumber(stackedHeight(part));
  sheet.alert({
    ja: `地上階の階高の合計（${stacked} m）が、高さの制限値（${limit} m）を超えています。申告された高さが正しいか確認してください。`,
    en: `The storeys above ground add up to ${stacked} m, which is over the limit of ${limit} m. Confirm the declared heights.`,
  });
}

/** Needs `h` on the sheet. */
export function requireHeight(sheet: Sheet, part: PartScope, limit: number): void {
  sheet.require(`h <= ${limit}`);
  doubtHeightOver(sheet, part, limit);
}
