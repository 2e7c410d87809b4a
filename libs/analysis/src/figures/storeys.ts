import type { AnalysedDirection, AnalysedStorey, PlanPoint } from '#calc';
import type { Solution } from '#frame';
import type { SeismicCase, Sense } from '../cases.js';
import { item, mostBy, sumBy } from '../lists.js';
import { together, type Direction, type Masses } from '../loads/masses.js';
import type { Structure } from '../structure/structure.js';
import { centreDrifts, greatestDrift } from './drifts.js';
import { eccentricityOf } from './eccentricity.js';
import { towersOf } from './towers.js';
import { shearOf, type Vertical } from './verticals.js';

/** A tower this light beside the heaviest, such as a stair that stands apart, does not decide a storey's Re. */
const LEAST_TOWER = 0.05;

export interface Solved {
  readonly structure: Structure;
  readonly masses: Masses;
  /** For each storey, from the bottom up. */
  readonly verticals: readonly (readonly Vertical[])[];
  /** The positive sense, and the negative one where it differs. */
  readonly senses: readonly Sense[];
  readonly longTerm: Solution;
}

const inMetres = ({ x, y }: PlanPoint): PlanPoint => ({ x: x / 1000 + 0, y: y / 1000 + 0 });

function shareOf(
  kind: Vertical['kind'],
  verticals: readonly Vertical[],
  seismic: SeismicCase,
  shearKN: number,
): number {
  const { solution, sense, direction } = seismic;
  const carried = sumBy(verticals, (vertical) => (vertical.kind === kind ? shearOf(vertical, solution, direction) : 0));
  return Math.max((sense * carried) / (1000 * shearKN), 0);
}

/** From the bottom up. */
export function storeyFigures({ structure, masses, senses, longTerm, ...solved }: Solved): AnalysedStorey[] {
  const towersByStorey = towersOf(structure, masses, solved.verticals);
  const centreDrift = centreDrifts(structure, masses, longTerm);
  return structure.storeys.map(({ name, shearKN }, index) => {
    const [verticals, towers] = [item(solved.verticals, index), item(towersByStorey, index)];
    if (towers.length === 0) return { name, x: { shearKN: shearKN.x }, y: { shearKN: shearKN.y } };
    const [weight, heaviest] = [sumBy(towers, (tower) => tower.weight), mostBy(towers, (tower) => tower.weight)];
    const eccentricities = senses.map(({ x, y }) =>
      towers
        .filter((tower) => tower.weight >= LEAST_TOWER * heaviest)
        .flatMap((tower) => eccentricityOf(structure, tower, { x: x.solution, y: y.solution }) ?? []),
    );
    const inSense = (along: Direction, sense: number): AnalysedDirection => {
      const [seismic, own] = [item(senses, sense)[along], item(eccentricities, sense)];
      return {
        shearKN: shearKN[along],
        driftMm: greatestDrift(structure, verticals, seismic),
        centreDriftMm: sumBy(towers, (tower) => tower.weight * centreDrift(tower, seismic)) / weight,
        ...(own.length > 0 && { eccentricityRatio: mostBy(own, ({ ratio }) => ratio[along]) }),
        wallShare: shareOf('wall', verticals, seismic, shearKN[along]),
        braceShare: shareOf('brace', verticals, seismic, shearKN[along]),
      };
    };
    const inDirection = (along: Direction): AnalysedDirection => ({
      ...inSense(along, 0),
      ...(senses.length > 1 && { negative: inSense(along, 1) }),
    });
    const rigidityCentre = towers.length === 1 ? item(eccentricities, 0)[0]?.rigidityCentre : undefined;
    return {
      name,
      x: inDirection('x'),
      y: inDirection('y'),
      massCentreM: inMetres(together(towers.map((tower) => ({ ...tower, gyration: 0 }))).centre),
      ...(rigidityCentre && { rigidityCentreM: inMetres(rigidityCentre) }),
    };
  });
}
