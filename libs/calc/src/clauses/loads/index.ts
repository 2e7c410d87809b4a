import type { Clause } from '../../engine/index.js';
import { kindsOfLoad } from './order-83.js';
import { deadLoad } from './order-84.js';
import { liveLoad } from './order-85.js';
import { localSnowRules } from './order-86.3.js';
import { unevenSnow } from './order-86.5.js';
import { snowLoad } from './order-86.js';
import { basicWindSpeed, shieldedPressure, velocityPressure } from './order-87.js';
import { rainOnSnow } from './rain-on-snow.js';
import { storeyWeight } from './storey-weight.js';
import { windShear } from './wind-forces.js';

export const LOADS: readonly Clause[] = [
  kindsOfLoad,
  deadLoad,
  liveLoad,
  storeyWeight,
  snowLoad,
  localSnowRules,
  unevenSnow,
  rainOnSnow,
  basicWindSpeed,
  velocityPressure,
  shieldedPressure,
  windShear,
];
