import {
  clause,
  onRoutes,
  partIn,
  ROUTES_1_TO_3,
  storeysAndDirections,
  THE_ORDER,
  type Sheet,
  type StoreyScope,
} from '../../engine/index.js';
import { zoneFactor } from './n1793-1.js';
import { vibration } from './n1793-2.js';
import { shearDistribution } from './n1793-3.js';
import { baseShearCoefficient, c0Of } from './order-88.2.js';
import { notBasement, supportedWeight } from './weight.js';

/** Puts Z, W and Ai on the sheet, which every seismic demand on a storey starts from. */
export function useZWAi(sheet: Sheet, storey: StoreyScope): void {
  sheet.use(zoneFactor, storey.part.site, 'Z');
  sheet.use(supportedWeight, storey, 'W');
  sheet.use(shearDistribution, storey, 'Ai');
}

export const storeyShear = clause({
  id: 'order-88.1',
  cite: '令第88条第1項',
  title: { ja: '地震層せん断力', en: 'Storey shear' },
  source: THE_ORDER,
  kind: 'figure',
  each: storeysAndDirections,
  applies: [
    onRoutes(...ROUTES_1_TO_3),
    { holds: ({ storey }) => notBasement.holds(storey), otherwise: notBasement.otherwise },
  ],
  values: ['W', 'Ci', 'Qi'],
  work(sheet, scope) {
    const { storey, part, direction } = scope;
    useZWAi(sheet, storey);
    sheet.use(vibration, part, 'Rt');
    sheet.use(baseShearCoefficient, partIn(part, direction), c0Of(scope), 'C0');
    sheet.let('Ci', 'Z * Rt * Ai * C0');
    sheet.let('Qi', 'Ci * W', 'kN');
  },
});
