import type { AnalysedDirection, AnalysedStorey, PlanPoint } from '#calc';
import type { Solution } from '#frame';
import type { SeismicCase } from '../cases.js';
import { item, leastOf, mostBy, sumBy } from '../lists.js';
import { together, type Direction, type Masses } from '../loads/masses.js';
import type { Joint } from '../structure/skeleton.js';
import type { Structure } from '../structure/structure.js';
import { isHeldInPlan } from '../structure/supports.js';
import { eccentricityOf } from './eccentricity.js';
import { towersOf, type Tower } from './towers.js';
import { AXIS, driftOf, shearOf, type Vertical } from './verticals.js';

/** A tower with less of the weight above a storey than this, such as a stair that stands apart, does not decide its Re. */
const LEAST_TOWER = 0.05;

export interface Solved {
  readonly structure: Structure;
  readonly masses: Masses;
  /** For each storey, from the bottom up. */
  readonly verticals: readonly (readonly Vertical[])[];
  readonly seismic: readonly SeismicCase[];
  readonly longTerm: Solution;
}

/** The columns and walls, or whatever else there is. */
function uprightsAmong(verticals: readonly Vertical[]): readonly Vertical[] {
  const uprights = verticals.filter(({ kind }) => kind === 'column' || kind === 'wall');
  return uprights.length > 0 ? uprights : verticals;
}

/** The greatest drift of any column, or either edge of a wall, in either sense. */
export function greatestDrift(
  structure: Structure,
  verticals: readonly Vertical[],
  cases: readonly SeismicCase[],
  along: Direction,
): number {
  // A wall's corners run around it, so its first foot is under its last head.
  const edges = uprightsAmong(verticals).flatMap((vertical) =>
    vertical.feet.length === 2 && vertical.heads.length === 2
      ? vertical.feet.map((foot, side) => ({ ...vertical, feet: [foot], heads: [item(vertical.heads, 1 - side)] }))
      : [vertical],
  );
  return mostBy(cases, ({ direction, solution }) =>
    direction === along ? mostBy(edges, (edge) => Math.abs(driftOf(structure, edge, solution, along))) : 0,
  );
}

/** Gives the drift at a tower's centre of mass. Unless it stands between two rigid floors, that is its columns' mean, by their load. */
function centreDrifts({ structure, masses, longTerm }: Solved): (tower: Tower, seismic: SeismicCase) => number {
  const floorOf = new Map(masses.floors.flatMap(({ joints }, floor) => joints.map((joint) => [joint, floor] as const)));
  const bodyOf = (joints: readonly Joint[]): number | 'ground' | undefined => {
    const bodies = new Set(
      joints.map((joint) => (isHeldInPlan(structure.supports, joint) ? 'ground' : floorOf.get(joint))),
    );
    return bodies.size === 1 ? [...bodies][0] : undefined;
  };
  return ({ verticals, centre }, { solution, direction }) => {
    const uprights = uprightsAmong(verticals);
    const [lower, upper] = [
      bodyOf(uprights.flatMap(({ feet }) => feet)),
      bodyOf(uprights.flatMap(({ heads }) => heads)),
    ];
    if (lower !== undefined && upper !== undefined) {
      const moved = (body: number | 'ground'): number => {
        if (body === 'ground') return 0;
        const [motion, own] = [solution.floorDisplacement(body), item(masses.floors, body).centre];
        return motion[AXIS[direction]] + motion[2] * (direction === 'x' ? own.y - centre.y : centre.x - own.x);
      };
      return Math.abs(item(uprights, 0).share * (moved(upper) - moved(lower)));
    }
    // The newton more gives a mean even where nothing is in compression.
    const loadOf = (vertical: Vertical): number => Math.max(-item(vertical.force(longTerm), 2), 0) + 1;
    const weighted = sumBy(
      uprights,
      (vertical) => loadOf(vertical) * driftOf(structure, vertical, solution, direction),
    );
    return Math.abs(weighted) / sumBy(uprights, loadOf);
  };
}

const inMetres = ({ x, y }: PlanPoint): PlanPoint => ({ x: x / 1000 + 0, y: y / 1000 + 0 });

/** From the bottom up. Where the two senses differ, each figure is the greater. */
export function storeyFigures(solved: Solved): AnalysedStorey[] {
  const { structure, masses, seismic } = solved;
  const towersByStorey = towersOf(structure, masses, solved.verticals);
  const centreDrift = centreDrifts(solved);
  const casesIn = (along: Direction): SeismicCase[] => seismic.filter(({ direction }) => direction === along);
  const senses = casesIn('x').map(({ solution }, index) => ({ x: solution, y: item(casesIn('y'), index).solution }));

  return structure.storeys.map(({ name, shearKN }, index) => {
    const [verticals, towers] = [item(solved.verticals, index), item(towersByStorey, index)];
    if (towers.length === 0) return { name, x: { shearKN: shearKN.x }, y: { shearKN: shearKN.y } };
    const weight = sumBy(towers, (tower) => tower.weight);
    const eccentricities = towers
      .filter((tower) => tower.weight >= LEAST_TOWER * weight || tower === leastOf(towers, (each) => -each.weight))
      .flatMap((tower) => senses.flatMap((solutions) => eccentricityOf(structure, tower, solutions) ?? []));
    const inDirection = (along: Direction): AnalysedDirection => {
      const worst = (figure: (each: SeismicCase) => number): number => mostBy(casesIn(along), figure);
      const shareOf = (kind: Vertical['kind']): number =>
        worst(({ solution, sense }) => {
          const carried = sumBy(verticals, (vertical) =>
            vertical.kind === kind ? shearOf(vertical, solution, along) : 0,
          );
          return (sense * carried) / (1000 * shearKN[along]);
        });
      return {
        shearKN: shearKN[along],
        driftMm: greatestDrift(structure, verticals, seismic, along),
        centreDriftMm: worst((each) => sumBy(towers, (tower) => tower.weight * centreDrift(tower, each)) / weight),
        ...(eccentricities.length > 0 && { eccentricityRatio: mostBy(eccentricities, ({ ratio }) => ratio[along]) }),
        wallShare: shareOf('wall'),
        braceShare: shareOf('brace'),
      };
    };
    const rigidityCentre = towers.length === 1 ? eccentricities[0]?.rigidityCentre : undefined;
    return {
      name,
      x: inDirection('x'),
      y: inDirection('y'),
      massCentreM: inMetres(together(towers.map((tower) => ({ ...tower, gyration: 0 }))).centre),
      ...(rigidityCentre && { rigidityCentreM: inMetres(rigidityCentre) }),
    };
  });
}
