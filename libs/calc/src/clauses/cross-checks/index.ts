import type { Clause } from '../../engine/index.js';
import { idleClaims } from './cross-claims.js';
import { printedFigures } from './cross-declared.js';
import { crossElements } from './cross-elements.js';
import { crossHeight } from './cross-height.js';
import { crossIndex } from './cross-index.js';
import { crossIsolation, crossOverturning } from './cross-isolation.js';
import { crossModel } from './cross-model.js';
import { crossPlan } from './cross-plan.js';
import { crossShear } from './cross-shear.js';
import { crossStrength } from './cross-strength.js';
import { crossSway } from './cross-sway.js';
import { crossUnused } from './cross-unused.js';
import { plausibleWeight } from './cross-weight.js';
import { DECLARED_FIGURES } from './declared-figures.js';

export const CROSS_CHECKS: readonly Clause[] = [
  crossHeight,
  crossPlan,
  crossElements,
  plausibleWeight,
  crossSway,
  crossStrength,
  crossIndex,
  crossIsolation,
  crossOverturning,
  printedFigures,
  crossShear,
  crossModel,
  ...DECLARED_FIGURES,
  idleClaims,
  crossUnused,
];
