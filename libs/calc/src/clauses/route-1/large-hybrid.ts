import { holds, isAmong, ROUTE_1, type PartScope } from '../../engine/index.js';
import { isTimberOverRc } from './timber-over-rc.js';

/** Timber over RC beyond 500 m² keeps route 1 only with the calculations of 告示第1791号第1 and 第3第1号. */
export const takesNotice1791 = (part: PartScope, route: string): boolean =>
  isAmong(route, ROUTE_1) && holds(part.field.value?.floorAreaM2 ?? NaN, '>', 500) && isTimberOverRc(part);
