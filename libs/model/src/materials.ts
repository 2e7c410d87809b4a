import { pow, square } from '#maths';
import type { Bar } from './bars.js';
import { mostOf, sumOf } from './lists.js';
import type { Concrete } from './model.js';

/** In N/mm². */
export interface Moduli {
  readonly young: number;
  readonly shear: number;
}

const moduli = (young: number, poisson: number): Moduli => ({ young, shear: young / (2 * (1 + poisson)) });

export const STEEL_MODULI = moduli(205_000, 0.3);

/** Of normal-weight concrete, by the formula of RC規準. γ is the weight of plain concrete, in kN/m³. */
export function concreteModuli(fcNPerMm2: number): Moduli {
  const gamma = fcNPerMm2 <= 36 ? 23 : fcNPerMm2 <= 48 ? 23.5 : 24;
  return moduli(33_500 * square(gamma / 24) * pow(fcNPerMm2 / 60, 1 / 3), 0.2);
}

/** From a name in capitals, such as `FC24` or `LC21`. */
export function concreteNamed(name: string): Concrete {
  const strength = Number(/^(?:FC|LC|FL|FCL)?(\d+(?:\.\d+)?)$/.exec(name)?.[1]);
  return { name, fcNPerMm2: strength > 0 ? strength : undefined, isLightweight: /^(F?L|FCL)/.test(name) };
}

/** The nominal areas of deformed bars in JIS G 3112, in mm², by their 呼び径. */
const DEFORMED: Readonly<Record<number, number>> = {
  ...{ 4: 14.05, 5: 21.98, 6: 31.67, 8: 49.51, 10: 71.33, 13: 126.7, 16: 198.6, 19: 286.5 },
  ...{ 22: 387.1, 25: 506.7, 29: 642.4, 32: 794.2, 35: 956.6, 38: 1140, 41: 1340, 51: 2027 },
};

const BAR_SIZE = /([A-ZΦ]*)(\d+(?:\.\d+)?)/g;

/**
 * From a name in capitals: `D25`, a maker's `UHD13`, or two sizes in turn. Plain bars (`R9`, `Φ9`) and those that are
 * named by their true diameter (`U12.6`) are taken as circles. Gives nothing for a size that does not exist.
 */
export function barNamed(name: string, grade: string | undefined): Bar | undefined {
  if (!/^[-+/, ]*$/.test(name.replace(BAR_SIZE, ''))) return undefined;
  const sizes = [...name.matchAll(BAR_SIZE)].map(([, prefix = '', digits = '']) => {
    const diameter = Number(digits);
    const isRound = prefix === 'R' || prefix === 'Φ' || digits.includes('.');
    return { diameter, area: isRound ? (Math.PI * square(diameter)) / 4 : (DEFORMED[diameter] ?? NaN) };
  });
  const areaMm2 = sumOf(sizes.map(({ area }) => area)) / sizes.length;
  return areaMm2 > 0 ? { name, diameter: mostOf(sizes.map(({ diameter }) => diameter)), areaMm2, grade } : undefined;
}
