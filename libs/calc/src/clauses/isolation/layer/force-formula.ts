import { holds } from '../../../engine/index.js';

/** Q of 第6第2項第5号ロ. */
export function layerForceFormula(period: number): string {
  if (holds(period, '<', 0.16)) return '(3.2 + 30 * Ts) * M * Fh * Z * Gs';
  return holds(period, '<', 0.64) ? '8 * M * Fh * Z * Gs' : '5.12 * M * Fh * Z * Gs / Ts';
}
