import type { Beam, Segment, Six, Vector } from '../frame.js';
import { cross, minus, norm, unit } from '../vectors.js';
import { type Bending, bending, eachPiece } from './bending.js';
import type { Element } from './element.js';

/** Its deformations are the elongation, the twist, the two end rotations about y, and the two about z. */
export interface BeamElement extends Element {
  readonly length: number;
  /** The local axes. */
  readonly x: Vector;
  readonly y: Vector;
  readonly z: Vector;
  readonly segments: readonly Segment[];
  readonly aboutY: Bending;
  readonly aboutZ: Bending;
}

/** A copy of this holds floats from the start, which spares V8 a conversion for each beam. */
const BLANK = Array.from({ length: 6 * 12 }, () => NaN);

export function beamElement(beam: Beam, points: readonly Vector[]): BeamElement {
  const { start, end, segments } = beam;
  const span = minus(points[end]!, points[start]!);
  const length = norm(span);
  const x = unit(span);
  const y = unit(cross(beam.zAxis, x));
  const z = cross(x, y);
  const aboutY = bending(segments, length, 'aboutY', beam.aboutY);
  const aboutZ = bending(segments, length, 'aboutZ', beam.aboutZ);
  let stretch = 0;
  let twist = 0;
  eachPiece(segments, length, 0, length, ({ EA, GJ = 0 }, from, to) => {
    stretch += (to - from) / EA;
    twist += (to - from) / GJ;
  });

  // An end rotation is the node's θ less the chord's. With rigid zones a and b the flexible length l is offset by
  // a θ₁ and −b θ₂, so about z its chord turns by ((v₂ − b θ₂) − (v₁ + a θ₁)) / l. About y, −w stands for v.
  const ly = aboutY.to - aboutY.from;
  const ay = aboutY.from / ly;
  const by = (length - aboutY.to) / ly;
  const lz = aboutZ.to - aboutZ.from;
  const az = aboutZ.from / lz;
  const bz = (length - aboutZ.to) / lz;
  const compatibility = BLANK.slice();
  setRow(compatibility, 0, x, -1, x, 0, 0);
  setRow(compatibility, 1, x, 0, x, -1, 1);
  setRow(compatibility, 2, z, -1 / ly, y, 1 + ay, by);
  setRow(compatibility, 3, z, -1 / ly, y, ay, 1 + by);
  setRow(compatibility, 4, y, 1 / lz, z, 1 + az, bz);
  setRow(compatibility, 5, y, 1 / lz, z, az, 1 + bz);

  // prettier-ignore
  const stiffness = [
    1 / stretch, 0,         0,          0,          0,          0,
    0,           1 / twist, 0,          0,          0,          0,
    0,           0,         aboutY.k11, aboutY.k12, 0,          0,
    0,           0,         aboutY.k12, aboutY.k22, 0,          0,
    0,           0,         0,          0,          aboutZ.k11, aboutZ.k12,
    0,           0,         0,          0,          aboutZ.k12, aboutZ.k22,
  ];
  return { nodes: [start, end], count: 6, compatibility, stiffness, length, x, y, z, segments, aboutY, aboutZ };
}

/** The row of B for the deformation: shift × along · (u₁ − u₂) + about · (first × θ₁ + second × θ₂). */
function setRow(
  B: number[],
  row: number,
  along: Vector,
  shift: number,
  about: Vector,
  first: number,
  second: number,
): void {
  for (let i = 0; i < 3; i++) {
    B[12 * row + i] = shift * along[i]!;
    B[12 * row + 3 + i] = first * about[i]!;
    B[12 * row + 6 + i] = -shift * along[i]!;
    B[12 * row + 9 + i] = second * about[i]!;
  }
}

/** The shear and the moment at the start node in one plane. About y, the shear is along −z. */
export interface PlaneForces {
  readonly shear: number;
  readonly moment: number;
}

/** Those that are made by the moments on the two ends of the flexible length. */
export function startForces({ from, to }: Bending, first: number, second: number): PlaneForces {
  const shear = -(first + second) / (to - from);
  return { shear, moment: shear * from - first };
}

/** The section forces at the start node that the basic forces q make. */
export function startSection(beam: BeamElement, q: Six): Six {
  const aboutY = startForces(beam.aboutY, q[2], q[3]);
  const aboutZ = startForces(beam.aboutZ, q[4], q[5]);
  return [q[0], aboutZ.shear, -aboutY.shear, q[1], aboutY.moment, aboutZ.moment];
}

/** Local forces and moments in global axes, times `sign`. */
export function toGlobal({ x, y, z }: BeamElement, f: Six, sign: number): Six {
  return [
    sign * (f[0] * x[0] + f[1] * y[0] + f[2] * z[0]),
    sign * (f[0] * x[1] + f[1] * y[1] + f[2] * z[1]),
    sign * (f[0] * x[2] + f[1] * y[2] + f[2] * z[2]),
    sign * (f[3] * x[0] + f[4] * y[0] + f[5] * z[0]),
    sign * (f[3] * x[1] + f[4] * y[1] + f[5] * z[1]),
    sign * (f[3] * x[2] + f[4] * y[2] + f[5] * z[2]),
  ];
}
