import type { PlanPoint } from '#calc';
import type { Solution } from '#frame';
import { square } from '#maths';
import { mostBy, sumBy } from '../lists.js';
import type { Direction } from '../loads/masses.js';
import type { Structure } from '../structure/structure.js';
import type { Tower } from './towers.js';
import { driftOf, shearOf } from './verticals.js';

export interface Eccentricity {
  readonly rigidityCentre: PlanPoint;
  readonly ratio: Readonly<Record<Direction, number>>;
}

/** Re from k = Q/δ of everything that holds a tower up. Nothing where it has no radius, as on a single column. */
export function eccentricityOf(
  structure: Structure,
  { verticals, centre }: Tower,
  solutions: Readonly<Record<Direction, Solution>>,
): Eccentricity | undefined {
  const springsIn = (along: Direction): { k: number; place: PlanPoint }[] => {
    const drifts = verticals.map((vertical) => ({
      vertical,
      drift: driftOf(structure, vertical, solutions[along], along),
    }));
    const noise = 1e-9 * mostBy(drifts, ({ drift }) => Math.abs(drift));
    return drifts.map(({ vertical, drift }) => ({
      k: Math.abs(drift) > noise ? shearOf(vertical, solutions[along], along) / drift : 0,
      place: vertical.place,
    }));
  };
  const [inX, inY] = [springsIn('x'), springsIn('y')];
  const [kx, ky] = [sumBy(inX, ({ k }) => k), sumBy(inY, ({ k }) => k)];
  const x = sumBy(inY, ({ k, place }) => k * place.x) / ky;
  const y = sumBy(inX, ({ k, place }) => k * place.y) / kx;
  const torsional =
    sumBy(inX, ({ k, place }) => k * square(place.y - y)) + sumBy(inY, ({ k, place }) => k * square(place.x - x));
  if (!(kx > 0 && ky > 0 && torsional > kx + ky)) return undefined;
  return {
    rigidityCentre: { x, y },
    ratio: {
      x: Math.abs(centre.y - y) / Math.sqrt(torsional / kx),
      y: Math.abs(centre.x - x) / Math.sqrt(torsional / ky),
    },
  };
}
