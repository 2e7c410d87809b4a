import { holds, isAmong, type PartScope } from '../../engine/index.js';

/**
 * How much of 令第3章 binds a part (令第36条): the 耐久性等関係規定 alone, all but what 保有水平耐力計算 sets aside, or all.
 * Each keeps what the ones before it keep.
 */
const REGIMES = ['durability', 'ultimate', 'all'] as const;
export type Regime = (typeof REGIMES)[number];

/** With route 3 in one direction only, nothing is set aside (平27国交告第189号). */
export function regimeOf({ routes }: PartScope): Regime {
  if (routes.some((route) => isAmong(route, ['limit-strength', 'time-history', 'isolation']))) return 'durability';
  return routes.every((route) => route === '3') ? 'ultimate' : 'all';
}

/** Whether a rule that binds from the regime `least` on binds this part. */
export const keeps = (part: PartScope, least: Regime): boolean =>
  REGIMES.indexOf(regimeOf(part)) >= REGIMES.indexOf(least);

/** 告示第2009号第4 sets aside what ties a building to its foundation, and its 第3 rules the foundation itself. */
export const standsOnGround = ({ routes }: PartScope): boolean => !routes.includes('isolation-prescriptive');

/** 令第71条第2項 leaves such a building only 第72条, 第75条 and 第79条. */
export function isTinyConcrete({ field }: PartScope): boolean {
  const { heightM = NaN, floorAreaM2 = NaN } = field.value ?? {};
  return holds(heightM, '<=', 4) && holds(floorAreaM2, '<=', 30);
}
