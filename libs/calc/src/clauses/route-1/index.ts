import type { Clause } from '../../engine/index.js';
import { route1BraceJoints } from './n593-braces.js';
import { route1Details } from './n593-details.js';
import { route1Shear } from './n593-shear.js';
import { route1Size, route1Span } from './n593-size.js';
import { route1Walls } from './n593-walls.js';
import { route1WidthThickness } from './n593-width-thickness.js';
import { renumbered } from './notice-593.js';

export const ROUTE_1_CLAUSES: readonly Clause[] = [
  ...renumbered(route1Size, '第1号、第2号、第4号〜第6号'),
  ...renumbered(route1Span, '第1号、第4号、第5号'),
  route1Walls,
  route1Shear,
  ...renumbered(route1BraceJoints, '第1号イ(5)'),
  route1WidthThickness,
  ...renumbered(route1Details, '第1号、第2号、第4号〜第6号'),
];
