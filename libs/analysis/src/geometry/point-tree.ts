import type { Point } from '#model';
import { item } from '../lists.js';

const AXES = ['z', 'x', 'y'] as const;
const ALONG: Record<keyof Point, (a: Point, b: Point) => number> = {
  x: (a, b) => a.x - b.x,
  y: (a, b) => a.y - b.y,
  z: (a, b) => a.z - b.z,
};
const LEAF = 8;

type Tree<T> = { points: T[] } | { axis: keyof Point; cut: number; below: Tree<T>; above: Tree<T> };

function grow<T extends Point>(points: T[], depth: number): Tree<T> {
  if (points.length <= LEAF) return { points };
  const axis = item(AXES, depth % AXES.length);
  points.sort(ALONG[axis]);
  const half = points.length >> 1;
  const cut = item(points, half)[axis];
  return { axis, cut, below: grow(points.slice(0, half), depth + 1), above: grow(points.slice(half), depth + 1) };
}

/** A k-d tree, so that finding what lies on a member does not search the whole building. */
export class PointTree<T extends Point> {
  private readonly root: Tree<T>;

  constructor(points: readonly T[]) {
    this.root = grow([...points], 0);
  }

  /** The points in the box that two corners span, widened by a margin. */
  within(a: Point, b: Point, margin: number): T[] {
    const low = { x: Math.min(a.x, b.x) - margin, y: Math.min(a.y, b.y) - margin, z: Math.min(a.z, b.z) - margin };
    const high = { x: Math.max(a.x, b.x) + margin, y: Math.max(a.y, b.y) + margin, z: Math.max(a.z, b.z) + margin };
    const found: T[] = [];
    const open = [this.root];
    for (let tree = open.pop(); tree; tree = open.pop()) {
      if ('points' in tree) {
        for (const point of tree.points) {
          const { x, y, z } = point;
          if (x >= low.x && x <= high.x && y >= low.y && y <= high.y && z >= low.z && z <= high.z) found.push(point);
        }
      } else {
        if (low[tree.axis] <= tree.cut) open.push(tree.below);
        if (high[tree.axis] >= tree.cut) open.push(tree.above);
      }
    }
    return found;
  }
}
