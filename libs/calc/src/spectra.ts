import { layerForceFormula } from './clauses/isolation/layer/force-formula.js';
import { damageForceFormula, safetyForceFormula } from './clauses/limit-strength/force-formulas.js';
import { GS_CURVES } from './clauses/limit-strength/simplified-gs.js';
import { rtFormula } from './clauses/seismic/n1793-2.js';
import type { Numbers } from './engine/result.js';
import { reworked } from './engine/rework.js';

// The clauses' own formulas at any period, for drawing them as curves.

const FORCES = { damage: damageForceFormula, safety: safetyForceFormula, isolation: layerForceFormula };
export type Shaking = keyof typeof FORCES;

export const rtAt = (T: number, Tc: number): number | undefined => reworked(rtFormula(T, Tc), { T, Tc });

export const simplifiedGsAt = (T: number, soilClass: keyof typeof GS_CURVES): number | undefined =>
  reworked(GS_CURVES[soilClass], { T });

/** In m/s²: the force on one tonne whose distribution factor is 1. `factors` are Z, Gs and, where it counts, Fh. */
export const accelerationAt = (T: number, shaking: Shaking, factors: Numbers): number | undefined =>
  reworked(FORCES[shaking](T), { ...factors, Td: T, Ts: T, M: 1, mi: 1, Bdi: 1, Bsi: 1 });
