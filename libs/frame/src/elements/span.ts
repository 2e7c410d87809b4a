import type { LineLoad, PointLoad, Six, Vector } from '../frame.js';
import { dot, times } from '../vectors.js';
import { type BeamElement, startForces } from './beam.js';
import type { Bending } from './bending.js';

export type SpanLoad = PointLoad | LineLoad;

/** Gauss's rule of three points on (0, 1). It is exact up to the fifth degree, and the integrands reach the fourth. */
const GAUSS = [
  { at: 0.5 - Math.sqrt(0.15), weight: 5 / 18 },
  { at: 0.5, weight: 8 / 18 },
  { at: 0.5 + Math.sqrt(0.15), weight: 5 / 18 },
];

/** The load along `direction`, integrated one to four times from the start node to x: Iₙ = ∫ p(s) (x − s)ⁿ / n! ds. */
function integrals(length: number, loads: readonly SpanLoad[], direction: Vector, x: number): Integrals {
  const sums: Integrals = [0, 0, 0, 0];
  for (const load of loads) {
    if ('at' in load) {
      const at = within(length, load.at);
      if (at <= x) addForce(sums, dot(load.force, direction), x - at);
      continue;
    }
    const from = within(length, load.from ?? 0);
    const to = within(length, load.to ?? length);
    const covered = Math.min(x, to) - from;
    if (covered <= 0) continue;
    const first = dot(load.start, direction);
    const slope = (dot(load.end ?? load.start, direction) - first) / (to - from);
    if (first === 0 && slope === 0) continue;
    for (const { at, weight } of GAUSS) {
      addForce(sums, (first + slope * at * covered) * weight * covered, x - from - at * covered);
    }
  }
  return sums;
}

type Integrals = [number, number, number, number];

const within = (length: number, x: number): number => Math.min(Math.max(x, 0), length);

function addForce(sums: Integrals, force: number, arm: number): void {
  sums[0] += force;
  sums[1] += force * arm;
  sums[2] += (force * arm * arm) / 2;
  sums[3] += (force * arm * arm * arm) / 6;
}

/** The section forces at a distance from the start node, by statics from those at that node. */
export function sectionAt({ length, axes }: BeamElement, loads: readonly SpanLoad[], start: Six, at: number): Six {
  const x = within(length, at);
  const px = integrals(length, loads, axes[0], x);
  const py = integrals(length, loads, axes[1], x);
  const pz = integrals(length, loads, axes[2], x);
  const [N, Vy, Vz, T, My, Mz] = start;
  return [N - px[0], Vy - py[0], Vz - pz[0], T, My + Vz * x - pz[1], Mz - Vy * x + py[1]];
}

/** The section forces at the start node while both nodes are held fast: the fixed-end forces (C and Q of CMQ). */
export function fixedEndSection(beam: BeamElement, loads: readonly SpanLoad[]): Six {
  const { length, axes } = beam;
  const along = (direction: Vector) => (x: number) => integrals(length, loads, direction, x);
  const axial = along(axes[0]);
  // N(x) = N − I₀(x), and the beam's length does not change.
  const shortening = beam.segments.reduce(
    (sum, { from, to, section }) => sum + (axial(to)[1] - axial(from)[1]) / section.EA,
    0,
  );
  const [againstZ, My] = fixedEndBending(beam.aboutY, along(times(axes[2], -1)));
  const [Vy, Mz] = fixedEndBending(beam.aboutZ, along(axes[1]));
  return [shortening * beam.stiffness[0]!, Vy, -againstZ, 0, My, Mz];
}

/** The force method: the flexible length is first a simple beam, and end moments then undo its end rotations. */
function fixedEndBending(plane: Bending, load: (x: number) => Integrals): [shear: number, moment: number] {
  const l = plane.to - plane.from;
  // M(x) = moment − shear x + I₁(x) is zero at both ends of the flexible length.
  const atFace = load(plane.from)[1];
  const shear = (load(plane.to)[1] - atFace) / l;
  const moment = shear * plane.from - atFace;

  // By the unit-load method, v_i = ∫ m_i M / EI + m_i′ M′ / GA. These are its antiderivatives.
  const rotations = (x: number, EI: number, GA: number): [number, number] => {
    const I = load(x);
    const M = moment - shear * x + I[1];
    const once = moment * x - (shear * x * x) / 2 + I[2];
    const twice = (moment * x * x) / 2 - (shear * x * x * x) / 6 + I[3];
    const second = ((x - plane.from) * once - twice) / (l * EI) + M / (l * GA);
    return [second - once / EI, second];
  };
  let v1 = 0;
  let v2 = 0;
  for (const { from, to, EI, GA } of plane.pieces) {
    const before = rotations(from, EI, GA);
    const after = rotations(to, EI, GA);
    v1 += after[0] - before[0];
    v2 += after[1] - before[1];
  }
  const undoing = startForces(plane, -(plane.k11 * v1 + plane.k12 * v2), -(plane.k12 * v1 + plane.k22 * v2));
  return [shear + undoing[0], moment + undoing[1]];
}
