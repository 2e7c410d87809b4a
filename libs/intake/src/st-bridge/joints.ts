import { cos, sin } from '#maths';
import { parseNumber } from './attributes.js';
import { isConcrete, placeOf, type Member, type Point } from './model.js';

/** Members are drawn between centres, so concrete overlaps where they meet. This knows by how much. */
export class Joints {
  private readonly columns = new Map<string, Member>();
  private readonly depths = new Map<string, number>();

  constructor(members: readonly Member[]) {
    for (const member of members.filter(isConcrete)) {
      const { kind, points, section, top } = member;
      for (const point of points) {
        const place = placeOf(point);
        if (kind === 'Column') this.columns.set(`${point.z === top ? 'head' : 'foot'} ${place}`, member);
        const depth = kind === 'Slab' ? section?.thickness : kind === 'Girder' ? section?.outline?.depth : undefined;
        if (depth) this.depths.set(`${kind} ${place}`, Math.max(depth, this.depths.get(`${kind} ${place}`) ?? 0));
      }
    }
  }

  /** The width, along a direction in plan, of the concrete column that has its head or foot here. */
  columnWidth(end: 'head' | 'foot', point: Point, radians: number): number {
    const column = this.columns.get(`${end} ${placeOf(point)}`);
    const outline = column?.section?.outline;
    if (!outline) return 0;
    const angle = radians - ((parseNumber(column.element.attributes.rotate ?? '') ?? 0) * Math.PI) / 180;
    return Math.min(outline.width / Math.abs(cos(angle)), outline.depth / Math.abs(sin(angle)));
  }

  /** The greatest depth of the concrete slabs or girders that meet at these points. */
  depth(kind: 'Slab' | 'Girder', points: readonly Point[]): number {
    return points.reduce((most, point) => Math.max(most, this.depths.get(`${kind} ${placeOf(point)}`) ?? 0), 0);
  }
}
