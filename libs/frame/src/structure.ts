import { type BeamElement, beamElement } from './elements/beam.js';
import { type Element, springElement, trussElement } from './elements/element.js';
import { type WallElement, wallElement } from './elements/wall.js';
import type { Frame } from './frame.js';
import { numberUnknowns, type Unknowns } from './unknowns.js';
import { minus, norm } from './vectors.js';

/** A frame as elements and unknowns. */
export interface Structure {
  readonly frame: Frame;
  readonly beams: readonly BeamElement[];
  readonly walls: readonly WallElement[];
  /** The beams, then the trusses, the walls and the springs. */
  readonly elements: readonly Element[];
  readonly firstTruss: number;
  readonly firstWall: number;
  /** Indices into `elements`. */
  readonly tensionOnly: readonly number[];
  readonly unknowns: Unknowns;
}

export function structureOf(frame: Frame): Structure {
  const { nodes, trusses = [], supports = [] } = frame;
  const beams = (frame.beams ?? []).map((beam) => beamElement(beam, nodes));
  const walls = (frame.walls ?? []).map((wall) => wallElement(wall, nodes));
  const members = [...beams, ...trusses.map((truss) => trussElement(truss, nodes)), ...walls];
  const elements = [...members, ...supports.filter(({ springs }) => springs).map(springElement)];

  // The members' mean length is the lever by which moments are compared with forces.
  const lengths = members.reduce((sum, { nodes: ends }) => sum + norm(minus(nodes[ends[1]!]!, nodes[ends[0]!]!)), 0);
  return {
    frame,
    beams,
    walls,
    elements,
    firstTruss: beams.length,
    firstWall: beams.length + trusses.length,
    tensionOnly: trusses.flatMap((truss, index) => (truss.tensionOnly ? [beams.length + index] : [])),
    unknowns: numberUnknowns(frame, elements, lengths / members.length || 1),
  };
}
