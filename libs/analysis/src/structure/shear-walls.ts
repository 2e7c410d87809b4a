import { isConcrete, type Point, type Wall } from '#model';
import { measure } from '../geometry/polygon.js';
import { item, pairs, sumBy } from '../lists.js';
import type { Edge, Panel } from './panels.js';
import { isLevel, isUpright, runsBetween, type Joint, type Run } from './skeleton.js';

export interface ShearWall {
  readonly member: Wall;
  readonly along: Point;
  /** Around the wall, from the start of its bottom edge. */
  readonly corners: readonly [Joint, Joint, Joint, Joint];
  /** The bottom, the side above its end, the top, and the side above its start. */
  readonly edges: readonly (readonly Joint[])[];
  readonly thickness: number;
  /** Between its corners. */
  readonly length: number;
  /** 開口周比 r0. */
  readonly openingRatio: number;
}

const LEAST_THICKNESS = 120;
const MOST_OPENING_RATIO = 0.4;

/** Whether the model gives all that a concrete wall's stiffness depends on. */
export const isMeasured = ({ section, openings }: Wall): boolean =>
  section?.thickness !== undefined &&
  openings.every(({ width, height }) => width !== undefined && height !== undefined);

interface Surroundings {
  readonly bending: ReadonlySet<Run>;
  readonly placeOf: (joint: Joint) => Point;
  /** A wall that stands on the ground needs no girder beneath it. */
  readonly isOnGround: (joint: Joint) => boolean;
}

/** The wall element that a panel makes, if it qualifies. */
export function shearWallOf(panel: Panel, { bending, placeOf, isOnGround }: Surroundings): ShearWall | undefined {
  const { member, along } = panel;
  const thickness = member.section?.thickness ?? 0;
  const first = panel.edges.findIndex(({ side }) => side === 'bottom');
  const edges = [...panel.edges.slice(first), ...panel.edges.slice(0, first)];
  const isFourSided = edges.length === 4 && new Set(edges.map(({ side }) => side)).size === 4;
  if (!isConcrete(member) || thickness < LEAST_THICKNESS || !isFourSided) return undefined;
  if (edges.some(({ hasSlit }) => hasSlit)) return undefined;

  const isLined = ({ joints }: Edge, by: (run: Run) => boolean): boolean =>
    pairs(joints).every(([a, b]) => runsBetween(a, b).some((run) => by(run) && bending.has(run)));
  const hasGirder = (edge: Edge): boolean => isLined(edge, isLevel);
  const columns = [1, 3].filter((side) => isLined(item(edges, side), isUpright)).length;
  // An unmarked wall with a column at one side only is that column's 袖壁.
  if (!member.isMarkedShear && columns === 1) return undefined;
  const [bottom, top] = [item(edges, 0), item(edges, 2)];
  if (!hasGirder(top) || !(hasGirder(bottom) || bottom.joints.every(isOnGround))) return undefined;

  const corner = (edge: number): Joint => item(item(edges, edge).joints, 0);
  const corners = [corner(0), corner(1), corner(2), corner(3)] as const;
  const flat = corners.map((joint) => panel.flatten(placeOf(joint)));
  const open = sumBy(panel.holes, ({ low, high }) => (high.x - low.x) * (high.y - low.y));
  const openingRatio = Math.sqrt(open / Math.abs(measure(flat).area));
  if (openingRatio > MOST_OPENING_RATIO + 1e-9) return undefined;
  const length = Math.abs(item(flat, 1).x - item(flat, 0).x + item(flat, 2).x - item(flat, 3).x) / 2;
  return { member, along, corners, edges: edges.map(({ joints }) => joints), thickness, length, openingRatio };
}
