import type { LineLoad, PointLoad, Six, Vector } from '../frame.js';
import { dot, times } from '../vectors.js';
import { type BeamElement, type PlaneForces, startForces } from './beam.js';
import { eachPiece, flexural, type Plane, shearing } from './bending.js';

export type SpanLoad = PointLoad | LineLoad;

/** A load, integrated one to four times from the start node to x: Iₙ = ∫ p(s) (x − s)ⁿ / n! ds. */
type Integrals = [number, number, number, number];

const within = (length: number, x: number): number => Math.min(Math.max(x, 0), length);

/** Gravity on a level girder has no part along two of its three axes. */
const actsAlong = (loads: readonly SpanLoad[], direction: Vector): boolean =>
  loads.some((load) =>
    'at' in load
      ? dot(load.force, direction) !== 0
      : dot(load.start, direction) !== 0 || dot(load.end ?? load.start, direction) !== 0,
  );

/** Of the loads' component along `direction`. */
function integrals(length: number, loads: readonly SpanLoad[], direction: Vector, x: number): Integrals {
  const sums: Integrals = [0, 0, 0, 0];
  for (const load of loads) {
    if ('at' in load) {
      const at = within(length, load.at);
      if (at <= x) addCarried(sums, x - at, dot(load.force, direction), 0, 0, 0);
      continue;
    }
    const from = within(length, load.from ?? 0);
    const to = within(length, load.to ?? length);
    const c = Math.min(x, to) - from;
    if (c <= 0) continue;
    // Over the length c that is before x, the load goes from p to p + q.
    const p = dot(load.start, direction);
    const q = ((dot(load.end ?? load.start, direction) - p) * c) / (to - from);
    if (p === 0 && q === 0) continue;
    const cc = c * c;
    addCarried(
      sums,
      x - from - c,
      (c * (2 * p + q)) / 2,
      (cc * (3 * p + q)) / 6,
      (cc * c * (4 * p + q)) / 24,
      (cc * cc * (5 * p + q)) / 120,
    );
  }
  return sums;
}

/** Adds a load whose integrals are known at its own end, a distance d before x. This is Taylor's formula. */
function addCarried(sums: Integrals, d: number, I0: number, I1: number, I2: number, I3: number): void {
  sums[0] += I0;
  sums[1] += I1 + d * I0;
  sums[2] += I2 + d * (I1 + (d * I0) / 2);
  sums[3] += I3 + d * (I2 + (d * (I1 + (d * I0) / 3)) / 2);
}

/** The section forces at a distance from the start node, by statics from those at that node. */
export function sectionAt(beam: BeamElement, loads: readonly SpanLoad[], start: Six, at: number): Six {
  const x = within(beam.length, at);
  const px = integrals(beam.length, loads, beam.x, x);
  const py = integrals(beam.length, loads, beam.y, x);
  const pz = integrals(beam.length, loads, beam.z, x);
  const My = start[4] + start[2] * x - pz[1];
  const Mz = start[5] - start[1] * x + py[1];
  return [start[0] - px[0], start[1] - py[0], start[2] - pz[0], start[3], My, Mz];
}

/** The section forces at the start node while both nodes are held fast: the fixed-end forces (C and Q of CMQ). */
export function fixedEndSection(beam: BeamElement, loads: readonly SpanLoad[]): Six {
  const { length } = beam;
  // N(x) = N − I₀(x), and the beam's length does not change.
  let shortening = 0;
  if (actsAlong(loads, beam.x))
    eachPiece(beam.segments, length, 0, length, ({ EA }, from, to) => {
      shortening += (integrals(length, loads, beam.x, to)[1] - integrals(length, loads, beam.x, from)[1]) / EA;
    });
  const aboutY = fixedEndBending(beam, 'aboutY', loads, times(beam.z, -1));
  const aboutZ = fixedEndBending(beam, 'aboutZ', loads, beam.y);
  return [shortening * beam.stiffness[0]!, aboutZ.shear, -aboutY.shear, 0, aboutY.moment, aboutZ.moment];
}

/** The force method: the flexible length is first a simple beam, and end moments then undo its end rotations. */
function fixedEndBending(beam: BeamElement, plane: Plane, loads: readonly SpanLoad[], across: Vector): PlaneForces {
  if (!actsAlong(loads, across)) return { shear: 0, moment: 0 };
  const { from, to, k11, k12, k22 } = beam[plane];
  const l = to - from;
  // M(x) = moment − shear x + I₁(x) is zero at both ends of the flexible length.
  const atFace = integrals(beam.length, loads, across, from)[1];
  const shear = (integrals(beam.length, loads, across, to)[1] - atFace) / l;
  const moment = shear * from - atFace;
  if (k11 === 0 && k22 === 0) return { shear, moment };

  // By the unit-load method, v_i = ∫ m_i M / EI + m_i′ M′ / GA. Each piece adds the antiderivative at its two limits.
  let v1 = 0;
  let v2 = 0;
  const addLimit = (sign: number, x: number, EI: number, GA: number): void => {
    const I = integrals(beam.length, loads, across, x);
    const M = moment - shear * x + I[1];
    const once = moment * x - (shear * x * x) / 2 + I[2];
    const twice = (moment * x * x) / 2 - (shear * x * x * x) / 6 + I[3];
    const second = ((x - from) * once - twice) / (l * EI) + M / (l * GA);
    v1 += sign * (second - once / EI);
    v2 += sign * second;
  };
  eachPiece(beam.segments, beam.length, from, to, (segment, start, end) => {
    addLimit(-1, start, flexural(segment, plane), shearing(segment, plane));
    addLimit(1, end, flexural(segment, plane), shearing(segment, plane));
  });
  const undoing = startForces(beam[plane], -(k11 * v1 + k12 * v2), -(k12 * v1 + k22 * v2));
  return { shear: shear + undoing.shear, moment: moment + undoing.moment };
}
