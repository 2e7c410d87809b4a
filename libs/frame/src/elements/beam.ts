import type { Beam, Segment, Six, Vector } from '../frame.js';
import { cross, minus, norm, times, unit, ZERO } from '../vectors.js';
import { type Bending, bending } from './bending.js';
import { compatibilityOf, type Element } from './element.js';

/** A segment, between two distances from the start node. */
interface Placed {
  readonly from: number;
  readonly to: number;
  readonly section: Segment;
}

/** Its deformations are the elongation, the twist, the two end rotations about y, and the two about z. */
export interface BeamElement extends Element {
  readonly length: number;
  readonly axes: readonly [x: Vector, y: Vector, z: Vector];
  readonly segments: readonly Placed[];
  readonly aboutY: Bending;
  readonly aboutZ: Bending;
}

export function beamElement(beam: Beam, points: readonly Vector[]): BeamElement {
  const span = minus(points[beam.end]!, points[beam.start]!);
  const length = norm(span);
  const x = unit(span);
  const y = unit(cross(beam.zAxis, x));
  const z = cross(x, y);
  const segments = placed(beam.segments, length);
  const aboutY = bending(
    length,
    segments.map(({ from, to, section }) => ({ from, to, EI: section.EIy, GA: section.GAz ?? Infinity })),
    beam.aboutY,
  );
  const aboutZ = bending(
    length,
    segments.map(({ from, to, section }) => ({ from, to, EI: section.EIz, GA: section.GAy ?? Infinity })),
    beam.aboutZ,
  );
  const axial = 1 / segments.reduce((sum, { from, to, section }) => sum + (to - from) / section.EA, 0);
  const torsional = 1 / segments.reduce((sum, { from, to, section }) => sum + (to - from) / (section.GJ ?? 0), 0);

  const compatibility = compatibilityOf([
    [times(x, -1), ZERO, x, ZERO],
    [ZERO, times(x, -1), ZERO, x],
    ...endRotations(aboutY, length, y, times(z, -1)),
    ...endRotations(aboutZ, length, z, y),
  ]);
  // prettier-ignore
  const stiffness = [
    axial, 0,         0,          0,          0,          0,
    0,     torsional, 0,          0,          0,          0,
    0,     0,         aboutY.k11, aboutY.k12, 0,          0,
    0,     0,         aboutY.k12, aboutY.k22, 0,          0,
    0,     0,         0,          0,          aboutZ.k11, aboutZ.k12,
    0,     0,         0,          0,          aboutZ.k12, aboutZ.k22,
  ];
  const nodes = [beam.start, beam.end];
  return { nodes, count: 6, compatibility, stiffness, length, axes: [x, y, z], segments, aboutY, aboutZ };
}

function placed(segments: readonly Segment[], length: number): Placed[] {
  const whole = segments.reduce((sum, segment) => sum + (segment.length ?? 1), 0);
  let passed = 0;
  return segments
    .map((section) => {
      const from = length * (passed / whole);
      passed += section.length ?? 1;
      return { from, to: length * (passed / whole), section };
    })
    .filter(({ from, to }) => to > from);
}

/**
 * Each node's rotation θ about `axis`, less that of the chord. A positive θ moves the beam ahead of it along `across`,
 * so with rigid zones a and b the chord turns by ((w₂ − b θ₂) − (w₁ + a θ₁)) / l.
 */
function endRotations({ from, to }: Bending, length: number, axis: Vector, across: Vector): Vector[][] {
  const l = to - from;
  const a = from / l;
  const b = (length - to) / l;
  const w1 = times(across, 1 / l);
  const w2 = times(across, -1 / l);
  return [
    [w1, times(axis, 1 + a), w2, times(axis, b)],
    [w1, times(axis, a), w2, times(axis, 1 + b)],
  ];
}

/** The shear along `across` and the moment at the start node, from the moments on the ends of the flexible length. */
export function startForces({ from, to }: Bending, first: number, second: number): [shear: number, moment: number] {
  const shear = -(first + second) / (to - from);
  return [shear, shear * from - first];
}

/** The section forces at the start node that the basic forces q make. */
export function startSection({ aboutY, aboutZ }: BeamElement, q: Six): Six {
  const [againstZ, My] = startForces(aboutY, q[2], q[3]);
  const [Vy, Mz] = startForces(aboutZ, q[4], q[5]);
  return [q[0], Vy, -againstZ, q[1], My, Mz];
}

/** Local forces and moments in global axes, times `sign`. */
export function toGlobal({ axes: [x, y, z] }: BeamElement, f: Six, sign: number): Six {
  const along = (i: 0 | 1 | 2, a: number, b: number, c: number): number => sign * (a * x[i] + b * y[i] + c * z[i]);
  return [
    along(0, f[0], f[1], f[2]),
    along(1, f[0], f[1], f[2]),
    along(2, f[0], f[1], f[2]),
    along(0, f[3], f[4], f[5]),
    along(1, f[3], f[4], f[5]),
    along(2, f[3], f[4], f[5]),
  ];
}
