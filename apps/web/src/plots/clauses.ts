/** The clauses behind each plot. A part has results for those of its route only. */
export const CLAUSES_OF = {
  seismicShear: ['order-88.1', 'order-88.4', 'n2009-6.3.1', 'n2009-6.4.3.storey'],
  windShear: ['order-87.storey'],
  drift: ['order-82-2', 'n2009-6.3.3'],
  stiffness: ['order-82-6.2a'],
  eccentricity: ['order-82-6.2b'],
  secondOpinion: ['cross-drift', 'cross-stiffness', 'cross-eccentricity'],
  ultimate: ['order-82-3'],
  walls: ['n593-walls', 'n1791-3.1', 'n1791-3.2'],
  damageStrength: ['order-82-5.3'],
  damageDrift: ['order-82-5.drift'],
  safetyStrength: ['order-82-5.5'],
  safetyDrift: ['n1457-drift'],
  seismicIndex: ['iso-check'],
  period: ['n1793-2'],
  layerResponse: ['n2009-6.2.5'],
  layerForce: ['n2009-4.1f'],
  layerEccentricity: ['n2009-6.2.3'],
} as const;

export const PLOTTED_CLAUSES: readonly string[] = Object.values(CLAUSES_OF).flat();
