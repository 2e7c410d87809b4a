import type { Clause } from '../../engine/index.js';
import { classByDate } from './act-20.js';
import { conformityJudgement } from './act-6-3.js';
import { prescriptiveRules } from './order-36.js';
import { separateParts } from './order-81.4.js';
import { routeIsOpen } from './order-81.js';
import { designPrinciples, durability, fixingsByDate } from './principles.js';
import { basement, penthouse } from './storey-kinds.js';
import { timeHistory } from './time-history.js';

export const CLASSIFICATION: readonly Clause[] = [
  ...classByDate,
  penthouse,
  basement,
  routeIsOpen,
  timeHistory,
  separateParts,
  conformityJudgement,
  prescriptiveRules,
  designPrinciples,
  durability,
  ...fixingsByDate,
];
