import type { Element } from './elements/element.js';
import { type Frame, FREEDOMS, type Six, type Vector } from './frame.js';
import { floorTouches, nodeTouches, reach, type Seat } from './reach.js';
import { addAt, inner, six, times, ZERO } from './vectors.js';

/** How a node or a floor's centre moves when one unknown is 1. */
export interface Share {
  readonly unknown: number;
  readonly shape: Six;
}

/**
 * The displacements as u = T x. A `place` is a node, or a floor's centre: those follow the nodes, in the floors' order.
 * An unknown that turns does so by 1 / lever, so that every unknown is a length and every equation one of forces.
 */
export interface Unknowns {
  readonly count: number;
  /** The first unknown of each place that has its own, and then the count. */
  readonly blocks: Int32Array;
  /** T: for each place, in rising order of the unknowns. */
  readonly shares: readonly (readonly Share[])[];
  /** For each place, the motions that neither a support nor an element touches. A node's are of unit size. */
  readonly idle: readonly (readonly Six[])[];
  readonly seats: readonly (Seat | undefined)[];
  readonly lever: number;
}

/** A node's share of a motion of its floor's centre. */
export function following({ dx, dy }: Seat, centre: Six): Six {
  const rz = centre[5];
  return [centre[0] - rz * dy, centre[1] + rz * dx, 0, 0, 0, rz];
}

export function numberUnknowns(frame: Frame, elements: readonly Element[], lever: number): Unknowns {
  const { nodes, floors = [], supports = [] } = frame;
  const seats = nodes.map((): Seat | undefined => undefined);
  floors.forEach(({ nodes: members, centre }, floor) => {
    for (const node of members)
      seats[node] = { floor, dx: nodes[node]![0] - centre[0], dy: nodes[node]![1] - centre[1] };
  });
  const fixedAt = new Map(supports.map(({ node, fixed }) => [node, fixed]));

  const shares: Share[][] = [];
  const idle: Six[][] = [];
  const blocks = [0];
  let count = 0;
  const addPlace = (shapes: readonly Six[], untouched: Six[]): void => {
    shares.push(shapes.map((shape) => ({ unknown: count++, shape })));
    idle.push(untouched);
    if (shapes.length > 0) blocks.push(count);
  };

  const atNodes = nodeTouches(nodes.length, elements);
  const moving = (direction: Vector): Six => six(direction, ZERO);
  const turning = (axis: Vector): Six => six(ZERO, axis);
  nodes.forEach((_, node) => {
    const fixed = fixedAt.get(node) ?? [];
    const moves = reach(
      atNodes,
      2 * node,
      (seats[node] ? [2] : [0, 1, 2]).filter((axis) => !fixed.includes(FREEDOMS[axis]!)),
    );
    const turns = reach(
      atNodes,
      2 * node + 1,
      (seats[node] ? [0, 1] : [0, 1, 2]).filter((axis) => !fixed.includes(FREEDOMS[axis + 3]!)),
    );
    addPlace(
      moves.touched.map(moving).concat(turns.touched.map((axis) => turning(times(axis, 1 / lever)))),
      moves.idle.map(moving).concat(turns.idle.map(turning)),
    );
  });

  const atFloors = floorTouches(floors.length, seats, elements, lever);
  const inPlan = ([ux, uy, turn]: Vector): Six => [ux, uy, 0, 0, 0, turn / lever];
  floors.forEach((_, floor) => {
    const { touched, idle: untouched } = reach(atFloors, floor, [0, 1, 2]);
    addPlace(touched.map(inPlan), untouched.map(inPlan));
  });
  seats.forEach((seat, node) => {
    if (!seat) return;
    const ofFloor = shares[nodes.length + seat.floor]!;
    shares[node] = shares[node]!.concat(
      ofFloor.map(({ unknown, shape }) => ({ unknown, shape: following(seat, shape) })),
    );
  });
  return { count, blocks: Int32Array.from(blocks), shares, idle, seats, lever };
}

/** u = T x: six displacements for each place. */
export function displacementsOf({ shares }: Unknowns, x: Float64Array): Float64Array {
  const u = new Float64Array(6 * shares.length);
  shares.forEach((list, place) => {
    for (const { unknown, shape } of list) addAt(u, 6 * place, shape, x[unknown]);
  });
  return u;
}

/** Tᵀ f: the force on each unknown, from six forces for each place. */
export function forcesOnUnknowns({ shares, count }: Unknowns, f: Float64Array): Float64Array {
  const forces = new Float64Array(count);
  shares.forEach((list, place) => {
    for (const { unknown, shape } of list) forces[unknown]! += inner(shape, f, 6 * place);
  });
  return forces;
}
