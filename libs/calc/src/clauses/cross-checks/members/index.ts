import type { Clause } from '../../../engine/index.js';
import { crossCapacity } from './capacities.js';
import { crossClaim } from './claims.js';
import { crossWind } from './cross-wind.js';
import { crossDeflection } from './deflection.js';
import { crossJoint } from './joints.js';
import { crossKind } from './kinds.js';
import { crossLength } from './lengths.js';
import { crossForces } from './load-cases.js';
import { crossRank } from './ranks.js';
import { crossSection } from './sections.js';
import { crossColumns } from './storeys.js';

export const MEMBER_CROSS_CHECKS: readonly Clause[] = [
  crossWind,
  crossColumns,
  crossRank,
  crossSection,
  crossKind,
  crossLength,
  crossForces,
  crossDeflection,
  crossCapacity,
  crossJoint,
  crossClaim,
];
