import type { Assumptions } from '#calc';
import type { Frame } from '#frame';
import { vectorOf } from '../geometry/vector.js';
import { item } from '../lists.js';
import type { Masses } from '../loads/masses.js';
import type { Notes } from '../notes.js';
import type { Structure } from '../structure/structure.js';
import { beamsOf } from './beams.js';
import { trussesOf } from './braces.js';
import { wallsOf } from './walls.js';

/** In mm/s². With forces in N and lengths in mm, masses are in t. */
const GRAVITY = 9806.65;

/** Its beams, trusses and walls are in the order of the structure's pieces, diagonals and walls. */
export function frameOf(
  structure: Structure,
  masses: Masses,
  assumptions: Assumptions,
  { withTorsion }: { readonly withTorsion: boolean },
  notes: Notes,
): Frame {
  const { nodes, nodeOf, placeOf, supports } = structure;
  return {
    nodes: [...nodes.keys()].map((joint) => vectorOf(placeOf(joint))),
    beams: beamsOf(structure, assumptions, withTorsion, notes),
    trusses: trussesOf(structure, notes),
    walls: wallsOf(structure, assumptions.crackedWallFactor),
    supports: [...supports]
      .filter(([joint]) => nodes.has(joint))
      .map(([joint, fixed]) => ({ node: nodeOf(joint), fixed })),
    floors: masses.floors.map(({ joints, centre, weight, gyration }) => ({
      nodes: joints.map(nodeOf),
      centre: [centre.x, centre.y],
      mass: [weight / GRAVITY, weight / GRAVITY],
      rotaryInertia: (weight / GRAVITY) * Math.max(gyration, 0),
    })),
    masses: masses.nodes.map(({ joints, weight }) => ({
      node: nodeOf(item(joints, 0)),
      mass: [weight / GRAVITY, weight / GRAVITY, 0],
    })),
  };
}
