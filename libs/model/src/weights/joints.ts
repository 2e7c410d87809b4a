import { atan2, cos, radians, sin } from '#maths';
import { placeOf } from '../geometry.js';
import { isConcrete, type LineMember, type Member } from '../member.js';
import type { Point } from '../model.js';
import { outlineArea } from '../properties/properties.js';
import type { LineSection, Outline } from '../section.js';

/** Where it varies along the member. */
export function smallestOutline(section: LineSection | undefined): Outline | undefined {
  let smallest: Outline | undefined;
  if (!section) return smallest;
  for (const profile of [section.start, section.afterStart, section.centre, section.beforeEnd, section.end]) {
    const outline = profile?.outline;
    if (outline && (!smallest || outlineArea(outline) < outlineArea(smallest))) smallest = outline;
  }
  return smallest;
}

/** Members are drawn between centres, so concrete overlaps where they meet. This knows by how much. */
export class Joints {
  private readonly columns = { head: new Map<string, LineMember>(), foot: new Map<string, LineMember>() };
  private readonly depths = { Slab: new Map<string, number>(), Girder: new Map<string, number>() };
  private readonly places = new Map<Point, string>();

  constructor(members: readonly Member[]) {
    for (const member of members.filter(isConcrete)) {
      if (member.kind === 'Column') {
        for (const node of member.nodes)
          this.columns[node.z === member.top ? 'head' : 'foot'].set(this.placeOf(node), member);
      } else if (member.kind === 'Slab' || member.kind === 'Girder') {
        const depth = member.kind === 'Slab' ? member.section?.thickness : smallestOutline(member.section)?.depth;
        const depths = this.depths[member.kind];
        for (const node of member.nodes) {
          const place = this.placeOf(node);
          depths.set(place, Math.max(depth ?? 0, depths.get(place) ?? 0));
        }
      }
    }
  }

  /** The width, along a direction in plan, of the concrete column that has its head or foot here. */
  columnWidth(end: 'head' | 'foot', point: Point, direction: number): number {
    const column = this.columns[end].get(this.placeOf(point));
    const outline = smallestOutline(column?.section);
    if (!column || !outline) return 0;
    const angle = direction - radians(column.rotateDeg);
    return Math.min(outline.width / Math.abs(cos(angle)), outline.depth / Math.abs(sin(angle)));
  }

  /** How much of a beam's length lies in the concrete columns beneath its ends. */
  inColumns({ start: { node: from }, end: { node: to } }: LineMember): number {
    const direction = atan2(to.y - from.y, to.x - from.x);
    return (this.columnWidth('head', from, direction) + this.columnWidth('head', to, direction)) / 2;
  }

  /** The greatest depth of the concrete slabs or girders that meet at these points. */
  depth(kind: 'Slab' | 'Girder', points: readonly Point[]): number {
    return points.reduce((most, point) => Math.max(most, this.depths[kind].get(this.placeOf(point)) ?? 0), 0);
  }

  /** A node is asked for once for each member that meets there. */
  private placeOf(point: Point): string {
    let place = this.places.get(point);
    if (place === undefined) this.places.set(point, (place = placeOf(point)));
    return place;
  }
}
