import fc from 'fast-check';
import { FREEDOMS, prepare } from '../index.js';
import { cross, minus, norm, plus, scatter, times, unit } from '../vectors.js';

export const UP = [0, 0, 1];
export const PIN = ['ux', 'uy', 'uz'];
export const SECTION = { EA: 900, EIy: 70, EIz: 30 };
export const HINGES = { start: { pinned: true }, end: { pinned: true } };

export const fixed = (...nodes) => nodes.map((node) => ({ node, fixed: FREEDOMS }));
export const pinned = (...nodes) => nodes.map((node) => ({ node, fixed: PIN }));
export const beam = (start, end, more = {}) => ({ start, end, zAxis: UP, segments: [SECTION], ...more });
export const column = (start, end, more = {}) => beam(start, end, { zAxis: [1, 0, 0], ...more });

export function solved(frame, loads) {
  const solver = prepare(frame);
  const solution = solver.status === 'ready' ? solver.solve(loads) : solver;
  if (solution.status !== 'solved') throw new Error(JSON.stringify(solution));
  expect(solution.residual).toBeLessThan(1e-9);
  return solution;
}

/** Equal within a part of the greatest expected figure, or of `scale`. */
export function expectNear(found, expected, { part = 1e-8, scale = 0 } = {}) {
  const [a, b] = [found, expected].map((values) => [values].flat(Infinity));
  const tolerance = part * Math.max(scale, ...b.map(Math.abs));
  expect(a.map((value, i) => (Math.abs(value - b[i]) <= tolerance ? b[i] : value))).toEqual(b);
}

/**
 * A crooked building of one to three storeys, and loads, with every kind of element, joint and load. Its floors, where
 * it has them, are level. Its columns are fixed throughout, so that it stands.
 */
export function crookedBuilding(draw: () => number) {
  const between = (low, high) => low + ((draw() + 1) / 2) * (high - low);
  const chance = (share) => between(0, 1) < share;
  const count = (low, high) => Math.floor(between(low, high + 1));
  const vector = (size = 1) => [size * draw(), size * draw(), size * draw()];
  const [nx, ny, storeys, hasFloors] = [count(2, 3), count(2, 3), count(1, 3), chance(0.5)];

  const segment = (twists) => ({
    length: between(1, 3),
    EA: between(500, 2000),
    EIy: between(20, 100),
    EIz: between(20, 100),
    ...(chance(0.7) && { GAy: between(100, 500), GAz: between(100, 500) }),
    ...(twists && { GJ: between(5, 40) }),
  });
  const joint = (mayPin) =>
    mayPin && chance(0.2)
      ? { pinned: true, rigid: between(0, 0.4) }
      : { ...(chance(0.6) && { rigid: between(0, 0.6) }), ...(chance(0.2) && { spring: between(20, 200) }) };
  const member = (start, end, isGirder) => {
    const twists = !isGirder || chance(0.3);
    return {
      start,
      end,
      zAxis: plus(isGirder ? UP : [1, 0, 0], vector(0.4)),
      segments: Array.from({ length: count(1, 3) }, () => segment(twists)),
      aboutY: { start: joint(isGirder), end: joint(isGirder) },
      aboutZ: { start: joint(isGirder), end: joint(isGirder) },
    };
  };

  const frame = { nodes: [], beams: [], trusses: [], walls: [], supports: [], floors: [], masses: [] };
  const loads = { nodal: [], floors: [], points: [], lines: [] };
  const perLevel = nx * ny;
  for (let node = 0; node < perLevel * (storeys + 1); node++) {
    const [i, j, level] = [node % nx, Math.floor(node / nx) % ny, Math.floor(node / perLevel)];
    const below = node - perLevel;
    frame.nodes.push([5 * i + 0.5 * draw(), 4 * j + 0.5 * draw(), 3 * level + (hasFloors ? 0 : 0.3 * draw())]);
    if (level === 0) {
      const springs = { ux: 300, uy: 300, uz: 300, rx: 90, ry: 90, rz: 90 };
      frame.supports.push(chance(0.3) ? { node, springs } : { node, fixed: FREEDOMS });
      continue;
    }
    frame.beams.push(member(below, node, false));
    if (i > 0) frame.beams.push(member(node - 1, node, true));
    if (j > 0) frame.beams.push(member(node, node - nx, true));
    if (j > 0 && chance(0.5)) frame.trusses.push({ start: below - nx, end: node, EA: 400, tensionOnly: chance(0.6) });
    if (i > 0 && chance(0.2))
      frame.walls.push({ nodes: [below - 1, below, node, node - 1], EA: 3000, EI: 6000, GA: 900 });
    frame.masses.push({ node, mass: times([1, 1, 1], between(0.1, 1)) });
    loads.nodal.push({ node, force: vector(), moment: vector() });
    if (!hasFloors || node % perLevel > 0) continue;
    const nodes = Array.from({ length: perLevel }, (_, n) => node + n);
    loads.floors.push({ floor: frame.floors.length, force: [3 * draw(), 3 * draw()], torque: 5 * draw() });
    frame.floors.push({ nodes, centre: [between(0, 5), between(0, 4)], mass: [2, 2], rotaryInertia: 15 });
  }
  frame.beams.forEach((_, index) => {
    const length = lengthOf(frame, index);
    if (chance(0.4)) loads.points.push({ beam: index, at: between(0, length), force: vector() });
    const [from, to] = [between(0, length / 2), between(length / 2, length)];
    if (chance(0.5)) loads.lines.push({ beam: index, from, to, start: vector(), end: vector() });
  });
  return { frame, loads, draw };
}

export const lengthOf = ({ nodes, beams }, index) => norm(minus(nodes[beams[index].end], nodes[beams[index].start]));

/** Each is a different stretch of one fixed sequence of numbers. */
export const draws = fc.noShrink(fc.nat(20_000)).map((skipped) => {
  const next = scatter();
  next(skipped);
  return () => next(1)[0];
});

export const buildings = draws.map(crookedBuilding);

/** Rodrigues's rotation about an axis. */
export function turning(axis, angle) {
  const k = unit(axis);
  return (v) => plus(plus(v, times(cross(k, v), Math.sin(angle))), times(cross(k, cross(k, v)), 1 - Math.cos(angle)));
}
