import { holds } from '../../engine/index.js';

const byPeriod = (period: number, rising: string, flat: string, falling: string): string =>
  holds(period, '<', 0.16) ? rising : holds(period, '<', 0.64) ? flat : falling;

/** Pdi of 令第82条の5第3号. */
export const damageForceFormula = (Td: number): string =>
  `${byPeriod(Td, '(0.64 + 6 * Td)', '1.6', '1.024 / Td')} * mi * Bdi * Z * Gs`;

/** Psi of 令第82条の5第5号. */
export const safetyForceFormula = (Ts: number): string =>
  `${byPeriod(Ts, '(3.2 + 30 * Ts)', '8', '5.12 / Ts')} * mi * Bsi * Fh * Z * Gs`;
