import { z } from 'zod';
import { between, label, positive } from './values.js';

const GLASSES = ['float', 'sheet', 'polished', 'heat-strengthened', 'toughened', 'wired', 'figured'] as const;
export type Glass = (typeof GLASSES)[number];

const ZONES = ['wall', 'wall-corner', 'roof', 'roof-edge', 'roof-corner', 'roof-ridge-end', 'other'] as const;
export type CladdingZone = (typeof ZONES)[number];

const pressure = positive(100_000).optional();
const paneMm = between(1, 100).optional();

export const claddingSchema = z.strictObject({
  name: label,
  zone: z.enum(ZONES),
  heightM: positive(1000).optional(),
  openBuilding: z.boolean().optional(),
  peakPressureFactor: between(0, 20).optional(),
  peakSuctionFactor: between(0, 20).optional(),
  allowPressureNPerM2: pressure,
  allowSuctionNPerM2: pressure,
  glass: z.enum(GLASSES).optional(),
  paneMm,
  otherPaneMm: paneMm,
  laminated: z.boolean().optional(),
  paneAreaM2: positive(100).optional(),
});

export type Cladding = z.output<typeof claddingSchema>;
