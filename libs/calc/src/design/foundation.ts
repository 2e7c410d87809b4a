import { z } from 'zod';
import { forceKN, label, positive } from './values.js';

/** The rows of the table of 令第93条. */
export const SOILS = [
  'rock',
  'cemented-sand',
  'hardpan',
  'dense-gravel',
  'dense-sand',
  'sand',
  'stiff-clay',
  'clay',
  'stiff-loam',
  'loam',
] as const;
export type Soil = (typeof SOILS)[number];

/** All pressures and capacities are long-term. */
export const foundationSchema = z
  .strictObject({
    type: z.enum(['piles', 'raft', 'strip', 'pad']),
    soil: z.enum(SOILS),
    survey: label,
    liquefaction: z.boolean(),
    allowableKNPerM2: positive(10_000),
    pressureKNPerM2: positive(10_000),
    bearingAreaM2: positive(1_000_000),
    pileCount: z.int().min(1).max(100_000),
    pileAllowableKN: forceKN,
  })
  .partial();
