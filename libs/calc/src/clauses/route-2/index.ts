import type { Clause } from '../../engine/index.js';
import { route2TubeFactor } from '../allowable-stress/tube-factor.js';
import { steelBraceFactor, timberBraceFactor } from './brace-factor.js';
import { metalBraceJointsInTimber, steelBraceJoints, timberBraceEnds } from './brace-joints.js';
import { podium } from './n1274-7.js';
import { strongColumns } from './n1791-2.3a.js';
import { route21Walls } from './n1791-3.1.js';
import { route22Walls } from './n1791-3.2.js';
import { beamsYieldFirst } from './n1791-3.3.js';
import { designShear } from './n1791-3.shear.js';
import { wallsThatCount } from './n1791-3.walls.js';
import { aspectRatio } from './n1791-aspect.js';
import { meanStiffness, stiffnessRatio } from './order-82-6.2a.js';
import { eccentricityRatio } from './order-82-6.2b.js';
import { steelSuddenFailure, timberSuddenFailure } from './sudden-failure.js';
import { carbonWidthThickness, stainlessWidthThickness } from './width-thickness.js';

export const ROUTE_2_CLAUSES: readonly Clause[] = [
  meanStiffness,
  podium,
  stiffnessRatio,
  eccentricityRatio,
  aspectRatio,
  timberBraceFactor,
  timberBraceEnds,
  metalBraceJointsInTimber,
  timberSuddenFailure,
  steelBraceFactor,
  steelBraceJoints,
  strongColumns,
  route2TubeFactor,
  carbonWidthThickness,
  stainlessWidthThickness,
  steelSuddenFailure,
  route21Walls,
  route22Walls,
  wallsThatCount,
  designShear,
  beamsYieldFirst,
];
