import type { AnalysedDirection, AnalysedStorey, Assumptions } from '#calc';
import type { Building } from './building.js';
import { prepared, seismicCases } from './cases.js';
import { greatestDrift } from './figures/drifts.js';
import { item } from './lists.js';
import type { Direction } from './loads/masses.js';
import { Notes } from './notes.js';

/**
 * The stiffest assumptions that an ordinary program offers, or the designer's where those are stiffer still. The slab
 * factors are ours: about what the full T-section of a shallow concrete girder, or a fully composite steel one, gives.
 */
const stiffestOf = (stated: Assumptions): Assumptions => ({
  concreteSlabOneSide: Math.max(stated.concreteSlabOneSide, 1.8),
  concreteSlabBothSides: Math.max(stated.concreteSlabBothSides, 2.3),
  steelSlabOneSide: Math.max(stated.steelSlabOneSide, 1.8),
  steelSlabBothSides: Math.max(stated.steelSlabBothSides, 2.3),
  rigidZones: 'to-face',
  crackedWallFactor: 1,
  columnBases: 'fixed',
  flexibleFloors: [],
});

/** Adds `stiffestDriftMm` to storeys that run from the bottom up. */
export function withStiffestDrifts(
  building: Building,
  stated: Assumptions,
  storeys: readonly AnalysedStorey[],
): AnalysedStorey[] {
  const senses = seismicCases(prepared(building, stiffestOf(stated), new Notes()), building);
  return storeys.map((storey, index) => {
    const add = ({ negative, ...figures }: AnalysedDirection, along: Direction, sense: number): AnalysedDirection => {
      if (figures.driftMm === undefined) return figures;
      const drift = greatestDrift(building.structure, item(building.verticals, index), item(senses, sense)[along]);
      // Stiffening one part can draw force to it, and so let another drift more.
      const stiffestDriftMm = Math.min(drift, figures.driftMm);
      return { ...figures, stiffestDriftMm, ...(negative && { negative: add(negative, along, 1) }) };
    };
    return { ...storey, x: add(storey.x, 'x', 0), y: add(storey.y, 'y', 0) };
  });
}
