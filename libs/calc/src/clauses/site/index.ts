import type { Clause } from '../../engine/index.js';
import { debrisZoneQuestion } from './debris-zone.js';
import { fukuokaCity, shizuoka } from './local-z.js';
import { roughnessQuestion } from './roughness.js';
import { soilClassQuestion } from './soil-class.js';

export const SITE: readonly Clause[] = [
  soilClassQuestion,
  roughnessQuestion,
  debrisZoneQuestion,
  shizuoka,
  fukuokaCity,
];
