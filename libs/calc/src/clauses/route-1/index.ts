import type { Clause } from '../../engine/index.js';
import { route1BraceJoints } from './n593-braces.js';
import { route1Details } from './n593-details.js';
import { route1Shear } from './n593-shear.js';
import { route1Size, route1Span } from './n593-size.js';
import { route1Walls } from './n593-walls.js';
import { route1WidthThickness } from './n593-width-thickness.js';

export const ROUTE_1_CLAUSES: readonly Clause[] = [
  route1Size,
  route1Span,
  route1Walls,
  route1Shear,
  route1BraceJoints,
  route1WidthThickness,
  route1Details,
];
