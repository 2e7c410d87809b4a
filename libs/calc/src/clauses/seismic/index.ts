import type { Clause } from '../../engine/index.js';
import { zoneFactor } from './n1793-1.js';
import { vibration } from './n1793-2.js';
import { supportedWeight } from './weight.js';
import { shearDistribution } from './n1793-3.js';
import { baseShearCoefficient } from './order-88.2.js';
import { storeyShear } from './order-88.1.js';
import { basementShear } from './order-88.4.js';
import { engineeredDrift, engineeredEccentricity } from './n1899.js';
import { storeyDrift } from './order-82-2.js';

export const SEISMIC: readonly Clause[] = [
  zoneFactor,
  vibration,
  supportedWeight,
  shearDistribution,
  baseShearCoefficient,
  storeyShear,
  basementShear,
  storeyDrift,
  engineeredDrift,
  engineeredEccentricity,
];
