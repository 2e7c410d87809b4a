import type { Vector, Wall } from '../frame.js';
import { cross, minus, norm, plus, six, times, unit, ZERO } from '../vectors.js';
import { bending } from './bending.js';
import type { Element } from './element.js';

/** Its deformations are its column's elongation, and the rotations of the bottom and top edges against that column. */
export interface WallElement extends Element {
  readonly height: number;
}

/** The two edges from start to end, and the column from the middle of one to that of the other. */
export function wallLines({ nodes }: Wall, points: readonly Vector[]): Record<'bottom' | 'top' | 'column', Vector> {
  const line = (from: 0 | 1 | 3, to: 1 | 2 | 3): Vector => minus(points[nodes[to]]!, points[nodes[from]]!);
  return { bottom: line(0, 1), top: line(3, 2), column: times(plus(line(0, 3), line(1, 2)), 0.5) };
}

export function wallElement(wall: Wall, points: readonly Vector[]): WallElement {
  const { bottom, top, column } = wallLines(wall, points);
  const height = norm(column);
  const up = unit(column);

  // Each corner's share of the change of angle between an edge and the column. No rigid motion changes an angle.
  const rotation = (edge: Vector, start: number, end: number): Vector[] => {
    const normal = unit(cross(edge, up));
    const turn = times(cross(normal, unit(edge)), 1 / norm(edge));
    const sway = times(cross(normal, up), 0.5 / height);
    const shares = [sway, sway, times(sway, -1), times(sway, -1)];
    return shares.with(start, minus(shares[start]!, turn)).with(end, plus(shares[end]!, turn));
  };
  const elongation = [-0.5, -0.5, 0.5, 0.5].map((share) => times(up, share));
  const rows = [elongation, rotation(bottom, 0, 1), rotation(top, 3, 2)];
  const compatibility = rows.flat().flatMap((translation) => six(translation, ZERO));

  const { k11, k12, k22 } = bending([{ EA: wall.EA, EIy: wall.EI, EIz: 0, GAz: wall.GA }], height, 'aboutY');
  // prettier-ignore
  const stiffness = [
    wall.EA / height, 0,   0,
    0,                k11, k12,
    0,                k12, k22,
  ];
  return { nodes: wall.nodes, count: 3, compatibility, stiffness, height };
}
