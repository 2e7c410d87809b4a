import type { RequestedStorey } from '#calc';
import type { Notes } from '../notes.js';
import type { Structure } from '../structure/structure.js';
import { loadings, type Body } from './bodies.js';
import { LoadPath, type Carried } from './load-path.js';
import { loadSlab } from './slab-load.js';
import { slabDivider } from './tributary.js';

export interface Gravity extends Carried {
  readonly bodies: readonly Body[];
}

function carry(structure: Structure, bodies: readonly Body[], notes: Notes): Gravity {
  const path = new LoadPath(structure, notes);
  const divide = slabDivider();
  for (const { source, force, joint, to, slab } of bodies) {
    if (force === 0) continue;
    if (slab) loadSlab(slab, force, path, divide);
    else if (to) path.onLink(joint, to, { from: 0, to: 1, force, lean: 0.5 }, source);
    else path.atJoint(joint, force, source);
  }
  return { bodies, ...path.finish() };
}

const longTermKN = ({ longTerm, weightKN }: RequestedStorey): number =>
  longTerm ? longTerm.deadKN + longTerm.liveKN : weightKN;

/** The seismic weight, and the long-term load. They are one where the design has no take-down. */
export function gravityOf(structure: Structure, notes: Notes): { seismic: Gravity; longTerm: Gravity } {
  const { storeys } = structure;
  const bodiesOf = loadings(structure, notes);
  const under = (weightKN: (storey: RequestedStorey) => number): Gravity =>
    carry(structure, bodiesOf(storeys.map((storey) => 1000 * weightKN(storey))), notes);
  const seismic = under(({ weightKN }) => weightKN);
  return { seismic, longTerm: storeys.some(({ longTerm }) => longTerm) ? under(longTermKN) : seismic };
}
