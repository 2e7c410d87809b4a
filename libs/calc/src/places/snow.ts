import { snowZonesOf } from './table.js';

// Our own bounds on a site. Where height thins the snow, the towns are in the lowlands.
const HIGHEST_M = 100;

/**
 * The least depth, in cm, that d = α·ls + β·rs + γ of 告示第1455号 gives anywhere in a municipality, if the sea
 * takes at most `seaShare` of the circle around the site. It is 0 or less where the formula proves nothing.
 */
export function leastSnowDepthCm(code: string, seaShare: number): number {
  const depths = snowZonesOf(code).map(
    ([, alpha, beta, gamma]) => Math.min(alpha * HIGHEST_M, 0) + Math.min(beta * seaShare, 0) + gamma,
  );
  return depths.length > 0 ? Math.round(100 * Math.min(...depths)) : 0;
}
