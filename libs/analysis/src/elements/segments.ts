import type { Segment } from '#frame';
import { square } from '#maths';
import type { PlaneRigidity } from '#model';
import { dot } from '../geometry/vector.js';
import { gather } from '../lists.js';
import type { Piece } from '../structure/pieces.js';
import { thicknessAlong, type Stretch } from '../structure/sections.js';
import type { Structure } from '../structure/structure.js';
import { planeOf, standOut, type Plane } from './rigid-zones.js';
import { torsionOf } from './torsion.js';

/** What multiplies a piece's stiffness in its vertical plane, and whether it resists twisting. */
export interface Treatment {
  readonly slabFactor: number;
  readonly wallFactor: number;
  /** In each plane, the flexible length over the length that deforms in shear. */
  readonly shearFactors: Readonly<Record<Plane, number>>;
  readonly hasTorsion: boolean;
}

const NOTHING: PlaneRigidity = { bendingNmm2: 0, shearN: 0 };

/** What the fins in one plane add: to EI by parallel axes, and to GAs by their area over 1.2. */
function addedByFins(structure: Structure, piece: Piece, { profile, rigidity }: Stretch, plane: Plane): PlaneRigidity {
  const fins = structure.fins.get(piece);
  if (!fins) return NOTHING;
  let [axial, moment, inertia, shearN] = [rigidity.axialN, 0, 0, 0];
  for (const fin of fins) {
    if (planeOf(piece, fin.towards) !== plane) continue;
    const { young, shear } = structure.sections.moduli(fin.wall);
    const length = standOut(fin, profile);
    const area = fin.thickness * length;
    const arm =
      (Math.sign(dot(fin.towards, piece.axes[plane])) * (thicknessAlong(profile, piece, fin.towards) + length)) / 2;
    axial += young * area;
    moment += young * area * arm;
    inertia += young * area * (square(arm) + square(length) / 12);
    shearN += (shear * area) / 1.2;
  }
  return { bendingNmm2: inertia - square(moment) / axial, shearN };
}

export function segmentsAlong(structure: Structure, piece: Piece, treatment: Treatment): Segment[] {
  const { slabFactor, wallFactor, shearFactors, hasTorsion } = treatment;
  const [from, to] = piece.span;
  // A girder that is laid on its side bends about its other axis.
  const upright: Plane = Math.abs(piece.axes.z.z) >= Math.abs(piece.axes.y.z) ? 'z' : 'y';
  return gather(structure.sections.of(piece.run.member), (stretch) => {
    const length = Math.min(stretch.to, to) - Math.max(stretch.from, from);
    if (length <= 0) return [];
    const inPlane = (plane: Plane, bare: PlaneRigidity): [number, number] => {
      const added = addedByFins(structure, piece, stretch, plane);
      const [slab, wall] = plane === upright ? [slabFactor, wallFactor] : [1, 1];
      return [
        (slab * bare.bendingNmm2 + added.bendingNmm2) * wall,
        (bare.shearN + added.shearN) * wall * shearFactors[plane],
      ];
    };
    const { axialN, alongDepth, alongWidth } = stretch.rigidity;
    const [[EIy, GAz], [EIz, GAy]] = [inPlane('z', alongDepth), inPlane('y', alongWidth)];
    return [{ length, EA: axialN, EIy, EIz, GAz, GAy, GJ: hasTorsion ? torsionOf(stretch) : 0 }];
  });
}
