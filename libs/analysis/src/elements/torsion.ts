import { square } from '#maths';
import { cross, lengthOf } from '../geometry/vector.js';
import type { Notes } from '../notes.js';
import type { Piece } from '../structure/pieces.js';
import type { Stretch } from '../structure/sections.js';
import { endsOf, isLevel, isUpright, NEAR, type Joint } from '../structure/skeleton.js';
import type { Structure } from '../structure/structure.js';

// The default model has no torsion. That makes a hinge wherever two members alone meet out of line.

/** Sines of the angle between two members: of one that the solver surely takes as straight, and of a corner. */
const [STRAIGHT, CORNER] = [0.005, 0.5];

/** GJ, to within some 25 %. */
export function torsionOf({ profile: { outline, steels }, rigidity }: Stretch): number {
  const bending = rigidity.alongDepth.bendingNmm2 + rigidity.alongWidth.bendingNmm2;
  const figure = steels[0]?.shape.figure;
  if (outline) {
    // Saint-Venant's J = A⁴ / 40 Ip, and G = E / 2.4.
    const area = outline.width * outline.depth;
    return square(area * rigidity.axialN) / (40 * bending) / 2.4;
  }
  if (!figure) return 0;
  if (figure.kind === 'pipe' || figure.kind === 'roundBar') return bending / 2.6;
  if (figure.kind === 'box') return (0.75 * bending) / 2.6;
  const thickness = figure.kind === 'flatBar' ? Math.min(figure.depth, figure.width) : (figure.web + figure.flange) / 2;
  return (rigidity.axialN * square(thickness)) / 3 / 2.6;
}

function isFixedAt({ run }: Piece, joint: Joint): boolean {
  const [first, last] = endsOf(run);
  return (joint === first ? run.member.start : joint === last ? run.member.end : undefined)?.condition !== 'pinned';
}

/** Girders are out of line only in plan: at a ridge, both still bend about one axis. */
function kinkOf(a: Piece, b: Piece): number {
  if (isLevel(a.run) !== isLevel(b.run)) return 0;
  const normal = cross(a.axes.x, b.axes.x);
  return isLevel(a.run) ? Math.abs(normal.z) : lengthOf(normal);
}

/**
 * The pieces that keep their torsion: two that go on through a kink, or turn a corner in mid-air. `isNeeded` adds every
 * girder at a joint that no column holds up, where a post or a cantilever may rest on its twist.
 */
export function piecesWithTorsion({ nodes, pieces, supports }: Structure, isNeeded: boolean, notes: Notes): Set<Piece> {
  const twisting = new Set<Piece>();
  for (const joint of nodes.keys()) {
    const here = pieces.at(joint);
    const isHeld =
      supports.get(joint)?.includes('uz') ||
      here.some(({ run }) => isUpright(run) && run.member.bottom < joint.z - NEAR);
    const fixed = here.filter((piece) => isFixedAt(piece, joint));
    const [a, b, third] = fixed;
    const kink = a && b && !third ? kinkOf(a, b) : 0;
    const isKinked = kink > STRAIGHT && (kink < CORNER || !isHeld);
    const isProp = isNeeded && !isHeld && here.length > 1;
    for (const piece of isProp ? here.filter(({ run }) => isLevel(run)) : isKinked ? fixed : []) {
      twisting.add(piece);
      notes.add('torsion', piece.run.member);
    }
  }
  return twisting;
}
