import type { Field } from '../../design/field.js';
import {
  countedStoreys,
  isConcrete,
  type Direction,
  type PartScope,
  type Sheet,
  type StoreyScope,
} from '../../engine/index.js';
import { calculatedRoutes } from '../loads/common.js';
import { hasTakeDown, readOwnWeight } from '../loads/storey-weight.js';
import { firstKnown, sum } from './bounds.js';

// What a design says of its size. All of it is optional, and what it leaves out is NaN.

export const stated = (sheet: Sheet, field: Field<number>): number => sheet.given(field) ?? NaN;

/** As `stated`, but never a figure that we took from the model ourselves. */
export const declared = (sheet: Sheet, field: Field<number>): number =>
  field.declared === undefined ? NaN : stated(sheet, field);

/** The rectangle around a plan. */
export const boxOf = (sheet: Sheet, widths: Field<{ x?: number | undefined; y?: number | undefined }>): number =>
  stated(sheet, widths.at('x')) * stated(sheet, widths.at('y'));

/** Known only where every storey above ground states its own width. */
export const widestStorey = (sheet: Sheet, part: PartScope, axis: Direction): number =>
  Math.max(...countedStoreys(part).map(({ field }) => stated(sheet, field.at('widthM').at(axis))));

export interface StoreySize {
  readonly storey: StoreyScope;
  readonly name: string | undefined;
  readonly height: number;
  readonly area: number;
  readonly box: number;
  readonly weight: number;
}

export interface Sizes {
  readonly footprint: number;
  readonly box: number;
  readonly floorArea: number;
  /** From the top down. */
  readonly storeys: readonly StoreySize[];
}

function weightOf(sheet: Sheet, storey: StoreyScope, symbol: string): number {
  const takenDown = hasTakeDown(storey) && calculatedRoutes.holds(storey);
  return takenDown ? readOwnWeight(sheet, storey, symbol) : stated(sheet, storey.field.at('weightKN'));
}

export const readSizes = (sheet: Sheet, { field, storeys }: PartScope): Sizes => ({
  footprint: stated(sheet, field.at('buildingAreaM2')),
  box: boxOf(sheet, field.at('widthM')),
  floorArea: stated(sheet, field.at('floorAreaM2')),
  storeys: storeys.map((storey, index) => ({
    storey,
    name: storey.subject.storey,
    height: storey.field.at('heightM').value ?? NaN,
    area: stated(sheet, storey.field.at('planAreaM2')),
    box: boxOf(sheet, storey.field.at('widthM')),
    weight: weightOf(sheet, storey, `w${index + 1}`),
  })),
});

export const ofKind = ({ storeys }: Sizes, ...kinds: StoreyScope['kind'][]): StoreySize[] =>
  storeys.filter(({ storey }) => kinds.includes(storey.kind));

/** An L or a courtyard fills only part of the rectangle around it. */
export const USUAL_FILL = 0.5;

/** The most that the building can cover. */
export const greatestFootprint = ({ footprint, box, floorArea }: Sizes): number =>
  firstKnown(footprint, box, floorArea);

/** The least that it is likely to cover. */
export const leastFootprint = (sizes: Sizes): number =>
  firstKnown(sizes.footprint, USUAL_FILL * sizes.box, sizes.floorArea / sizes.storeys.length);

/** In m², the columns of a concrete storey and its walls in each direction, as far as it states them. */
export function uprightsOf(sheet: Sheet, storey: StoreyScope): Record<'Ac' | 'Awx' | 'Awy', number> {
  const { field } = storey;
  const total = (...areas: Field<number>[]): number =>
    isConcrete(storey) ? sum(areas.map((area) => sheet.given(area) ?? 0)) / 1e6 : 0;
  const walls = (axis: Direction): number =>
    total(field.at(axis).at('wallAreaMm2'), field.at(axis).at('otherWallAreaMm2'));
  return { Ac: total(field.at('columnAreaMm2')), Awx: walls('x'), Awy: walls('y') };
}
