import { z } from 'zod';
import { DIRECTIONS } from './routes.js';
import { storeySchema } from './storey.js';
import { between, byDirection, forceKN, label, periodS, positive, prose, weightKN } from './values.js';

const BEARING_TYPES = ['elastic', 'sliding', 'rolling'] as const;
export const DEVICE_TYPES = [...BEARING_TYPES, 'hysteretic', 'fluid', 'restorer'] as const;
export type DeviceType = (typeof DEVICE_TYPES)[number];

export const isBearing = (type: string | undefined): boolean => BEARING_TYPES.some((bearing) => bearing === type);

const count = z.int().min(1).max(10_000).optional();
const stress = positive(2000).optional();
const loadKN = between(0, 2_000_000);

const device = z.strictObject({
  name: label,
  type: z.enum(DEVICE_TYPES).optional(),
  count,
  ultimateDeformationM: positive(5).optional(),
  k1KNPerM: positive(1e8).optional(),
  k2KNPerM: between(0, 1e7).optional(),
  qdKN: between(0, 100_000).optional(),
  sustainedShearKN: between(0, 100_000).optional(),
  c1KNSPerM: positive(1e6).optional(),
  c2KNSPerM: between(0, 1e6).optional(),
  yieldVelocityMPerS: positive(10).optional(),
  limitVelocityMPerS: positive(10).optional(),
  areaMm2: between(100, 1e8).optional(),
  compressionLimitNPerMm2: stress,
  fcNPerMm2: stress,
  displacedFcNPerMm2: stress,
});

/** The axial forces on one bearing, or on each of `count` alike. */
const support = z.strictObject({
  name: label,
  device: label,
  count,
  weightKN: weightKN.optional(),
  longTermKN: weightKN.optional(),
  snowKN: loadKN.optional(),
  seismicKN: byDirection(loadKN).optional(),
});

const clearance = z.strictObject({
  name: label,
  distanceM: between(0, 50).optional(),
  use: z.enum(['passage', 'people', 'none']).optional(),
  direction: z.enum(DIRECTIONS).optional(),
});

const ceiling = z.strictObject({
  name: label,
  weightKN: positive(100_000).optional(),
  k: positive(10).optional(),
  columnSpacingM: byDirection(positive(300)).optional(),
  damageKN: byDirection(forceKN).optional(),
  verticalDamageKN: forceKN.optional(),
  hangLengthM: positive(30).optional(),
  gapMm: between(0, 5000).optional(),
  approved: z.strictObject({ reason: prose }).optional(),
  studiedForce: z.strictObject({ forceKN, reason: prose }).optional(),
  studiedGap: z.strictObject({ gapMm: between(0, 5000), reason: prose }).optional(),
});

const barMm = between(3, 60);
const spacingMm = between(20, 2000);
const bars = z.int().min(0).max(100);

const slab = z.strictObject({ thicknessMm: between(30, 10_000), barMm, spacingMm, doubleLayer: z.boolean() }).partial();

const foundation = z
  .strictObject({
    type: z.enum(['piles', 'raft', 'other']),
    allowableKNPerM2: positive(10_000),
    liquefaction: z.boolean(),
    embedmentMm: between(0, 100_000),
    frostDepthMm: between(0, 5000),
    slab,
    upstand: z
      .strictObject({ barMm, topBars: bars, bottomBars: bars, stirrupMm: barMm, stirrupSpacingMm: spacingMm })
      .partial(),
  })
  .partial();

export const isolationSchema = z
  .strictObject({
    baseWeightKN: weightKN,
    gs: positive(10),
    alpha: positive(10),
    gamma: positive(10),
    designLimitM: positive(5),
    devices: z.array(device).min(1).max(2000),
    supports: z.array(support).min(1).max(10_000),
    eccentricityRatio: byDirection(between(0, 3)),
    elements: storeySchema.shape.elements,
    massCentreM: storeySchema.shape.massCentreM,
    clearances: z.array(clearance).min(1).max(1000),
    ceilings: z.array(ceiling).max(1000),
    foundation,
    floorSlab: slab,
    substructureSlab: slab,
    warehouse: z.boolean(),
  })
  .partial();

/** The ただし書 of 告示第2009号, which a part claims under `provisos`. */
export const ISOLATION_PROVISOS = {
  firmGround: z.strictObject({ reason: prose }),
  frostMeasures: z.strictObject({ reason: prose }),
  layerTorsion: z.strictObject({ eccentricityRatio: positive(3), reason: prose }),
  studiedBeta: z.strictObject({ beta: positive(1), reason: prose }),
  studiedTs: z.strictObject({ tsS: periodS, reason: prose }),
  studiedFh: z.strictObject({ fh: positive(1.5), reason: prose }),
  studiedDisplacement: z.strictObject({ displacementM: positive(5), reason: prose }),
  studiedVelocity: z.strictObject({ velocityMPerS: positive(10), reason: prose }),
  studiedGamma: z.strictObject({ reason: prose }),
  windRestraint: z.strictObject({ displacementM: between(0, 5), reason: prose }),
  smallIsolatedBuilding: z.strictObject({ reason: prose }),
  prescriptiveSuperstructure: z.strictObject({ reason: prose }),
  prescriptiveSubstructure: z.strictObject({ reason: prose }),
};

export type Isolation = z.output<typeof isolationSchema>;
export type Device = z.output<typeof device>;
export type Support = z.output<typeof support>;
export type Clearance = z.output<typeof clearance>;
export type Ceiling = z.output<typeof ceiling>;
export type Slab = z.output<typeof slab>;
