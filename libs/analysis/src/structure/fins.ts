import type { PlanPoint } from '#calc';
import { isConcrete, type Point, type Wall } from '#model';
import { crossings } from '../geometry/polygon.js';
import { midpoint, times, UP } from '../geometry/vector.js';
import { item } from '../lists.js';
import type { Edge, Panel, Side } from './panels.js';
import type { Piece, Pieces } from './pieces.js';
import { isUpright, NEAR, type Joint } from './skeleton.js';

/** The part of a wall that acts with a column, as its 袖壁, or with a girder, as its 腰壁 or 垂れ壁. */
export interface Fin {
  readonly piece: Piece;
  readonly wall: Wall;
  readonly thickness: number;
  /** From the member into the wall. */
  readonly towards: Point;
  /** From the member's nodes in the model: a column's centre, or a girder's top. */
  readonly reach: number;
  /** The ends at which it also joins the member that crosses there, with no slit between. */
  readonly corners: readonly Joint[];
}

const OPPOSITE: Record<Side, Side> = { bottom: 'top', top: 'bottom', left: 'right', right: 'left' };

const isSideways = (side: Side): boolean => side === 'left' || side === 'right';

/** From the middle of a piece straight into the wall: to the first opening, or else through it or to halfway. */
function reachOf(panel: Panel, side: Side, middle: PlanPoint, isShared: boolean): number {
  const sign = side === 'left' || side === 'bottom' ? 1 : -1;
  // Seen so that the ray rises along y.
  const seen = ({ x, y }: PlanPoint): PlanPoint => (isSideways(side) ? { x: y, y: sign * x } : { x, y: sign * y });
  const from = seen(middle);
  const [enters = Infinity, leaves = 0] = crossings(panel.outline.map(seen), from.x).filter(
    (y) => y > from.y - 2 * NEAR,
  );
  if (enters > from.y + 2 * NEAR) return 0;
  const stops = panel.holes
    .map(({ low, high }) => [seen(low), seen(high)] as const)
    .filter(([a, b]) => a.x <= from.x && from.x <= b.x)
    .map(([a, b]) => Math.min(a.y, b.y, leaves) - from.y);
  return stops.length > 0 ? Math.min(...stops) : (leaves - from.y) / (isShared ? 2 : 1);
}

export function finsOf(panel: Panel, pieces: Pieces): Fin[] {
  const { member: wall, edges, along } = panel;
  const thickness = wall.section?.thickness ?? 0;
  const joined = ({ side, joints, hasSlit }: Edge): Piece[] =>
    hasSlit ? [] : pieces.along(joints).filter(({ run }) => isUpright(run) === isSideways(side));
  const directions = { left: along, right: times(along, -1), bottom: UP, top: times(UP, -1) };
  return edges.flatMap((edge, index) => {
    const isShared = edges.some((other) => other.side === OPPOSITE[edge.side] && joined(other).length > 0);
    const corners = [
      ...(item(edges, index - 1).hasSlit ? [] : [item(edge.joints, 0)]),
      ...(item(edges, (index + 1) % edges.length).hasSlit ? [] : [item(edge.joints, -1)]),
    ];
    return joined(edge).flatMap((piece) => {
      const reach = reachOf(panel, edge.side, panel.flatten(midpoint(piece.start, piece.end)), isShared);
      const fin = { piece, wall, thickness, towards: directions[edge.side], reach, corners };
      return isConcrete(piece.run.member) && reach > 0 ? [fin] : [];
    });
  });
}
