import type { Assumptions } from '#calc';

/**
 * The stiffest assumptions that an ordinary program offers, or the designer's where those are stiffer still. The slab
 * factors are ours: about what the full T-section of a shallow concrete girder, or a fully composite steel one, gives.
 */
export const stiffestOf = (stated: Assumptions): Assumptions => ({
  concreteSlabOneSide: Math.max(stated.concreteSlabOneSide, 1.8),
  concreteSlabBothSides: Math.max(stated.concreteSlabBothSides, 2.3),
  steelSlabOneSide: Math.max(stated.steelSlabOneSide, 1.8),
  steelSlabBothSides: Math.max(stated.steelSlabBothSides, 2.3),
  rigidZones: 'to-face',
  crackedWallFactor: 1,
  columnBases: 'fixed',
  flexibleFloors: [],
});
