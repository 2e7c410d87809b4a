// Which directions of a node or a floor the elements touch. The others are no unknowns: nothing could say where they are.
import type { Element } from './elements/element.js';
import type { Vector } from './frame.js';
import { eigenpairs } from './jacobi.js';
import { vectorAt } from './vectors.js';

/**
 * Directions within this angle, in radians, count as one. Without it the rounding of a node on a skew girder would be a
 * kink, and a kink between beams without torsion is a hinge.
 */
export const KINK = 0.01;

/** For each of a list of bodies, Σ d dᵀ over the unit directions d in which an element touches it: xx, yy, zz, xy, xz, yz. */
export type Touches = Float64Array;

function touch(touches: Touches, body: number, x: number, y: number, z: number, squaredScale: number): void {
  if (squaredScale === 0) return;
  const weight = 1 / squaredScale;
  touches[6 * body]! += weight * x * x;
  touches[6 * body + 1]! += weight * y * y;
  touches[6 * body + 2]! += weight * z * z;
  touches[6 * body + 3]! += weight * x * y;
  touches[6 * body + 4]! += weight * x * z;
  touches[6 * body + 5]! += weight * y * z;
}

const squareAt = (b: readonly number[], at: number): number =>
  b[at]! * b[at]! + b[at + 1]! * b[at + 1]! + b[at + 2]! * b[at + 2]!;

const isStiff = ({ count, stiffness }: Element, row: number): boolean => stiffness[row * (count + 1)]! > 0;

/** Body 2n is the translation of node n, and body 2n + 1 its rotation. */
export function nodeTouches(nodeCount: number, elements: readonly Element[]): Touches {
  const touches = new Float64Array(12 * nodeCount);
  for (const element of elements) touchNodes(touches, element);
  return touches;
}

function touchNodes(touches: Touches, element: Element): void {
  const { nodes, count, compatibility: b } = element;
  for (let row = 0; row < count; row++) {
    if (!isStiff(element, row)) continue;
    for (let part = 0, at = 6 * nodes.length * row; part < 2 * nodes.length; part++, at += 3) {
      touch(touches, 2 * nodes[part >> 1]! + (part & 1), b[at]!, b[at + 1]!, b[at + 2]!, squareAt(b, at));
    }
  }
}

/** A node's floor, and its place from that floor's centre. */
export interface Seat {
  readonly floor: number;
  readonly dx: number;
  readonly dy: number;
}

/** A floor's directions are ux, uy and rz × lever. What two of its own nodes do to each other cancels. */
export function floorTouches(
  floorCount: number,
  seats: readonly (Seat | undefined)[],
  elements: readonly Element[],
  lever: number,
): Touches {
  const touches = new Float64Array(6 * floorCount);
  for (const element of elements) {
    let last: number | undefined;
    for (const node of element.nodes) {
      const floor = seats[node]?.floor;
      if (floor !== undefined && floor !== last) touchFloor(touches, floor, seats, element, lever);
      last = floor;
    }
  }
  return touches;
}

function touchFloor(
  touches: Touches,
  floor: number,
  seats: readonly (Seat | undefined)[],
  element: Element,
  lever: number,
): void {
  const { nodes, count, compatibility: b } = element;
  for (let row = 0; row < count; row++) {
    if (!isStiff(element, row)) continue;
    let x = 0;
    let y = 0;
    let turn = 0;
    let size = 0;
    for (let i = 0, at = 6 * nodes.length * row; i < nodes.length; i++, at += 6) {
      const seat = seats[nodes[i]!];
      if (seat?.floor !== floor) continue;
      x += b[at]!;
      y += b[at + 1]!;
      turn += (seat.dx * b[at + 1]! - seat.dy * b[at]! + b[at + 5]!) / lever;
      size = Math.max(size, squareAt(b, at), squareAt(b, at + 3) / (lever * lever));
    }
    touch(touches, floor, x, y, turn, size);
  }
}

const AXES: readonly Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** Divides the space of a body's free axes into unit directions that are touched, and those that are idle. */
export function reach(touches: Touches, body: number, free: readonly number[]): Record<'touched' | 'idle', Vector[]> {
  const entry = (i: number, j: number): number => touches[6 * body + (i === j ? i : i + j + 2)]!;
  const spare = (i: number): number =>
    free.reduce((sum, j) => sum + (i === j ? entry(i, i) : -Math.abs(entry(i, j))), 0);
  // Gershgorin's bound on the least eigenvalue settles most bodies.
  if (free.every((i) => spare(i) > KINK * KINK)) return { touched: free.map((i) => AXES[i]!), idle: [] };

  const found: Record<'touched' | 'idle', Vector[]> = { touched: [], idle: [] };
  for (const { value, vector } of eigenpairs(free.map((i) => free.map((j) => entry(i, j))))) {
    const direction = [0, 1, 2].map((axis) => vector[free.indexOf(axis)] ?? 0);
    found[value > KINK * KINK ? 'touched' : 'idle'].push(vectorAt(direction, 0));
  }
  return found;
}
