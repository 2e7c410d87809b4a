import { toGlobal } from './elements/beam.js';
import { fixedEndSection, sectionAt, type SpanLoad } from './elements/span.js';
import type { LoadCase, Six } from './frame.js';
import { idleMechanism } from './mechanism.js';
import { KINK } from './reach.js';
import type { Mechanism } from './solution.js';
import type { Structure } from './structure.js';
import { addAt, six, ZERO } from './vectors.js';

/** A beam's span loads, and the section forces that they make at its start while its nodes are held. */
export interface LoadedSpan {
  readonly loads: readonly SpanLoad[];
  readonly fixedEnd: Six;
}

export interface Loading {
  readonly status: 'loaded';
  /** Six forces for each place, with the span loads as their equivalents at the nodes. */
  readonly forces: Float64Array;
  /** The greatest single load, with a moment counted as a force at the lever. */
  readonly scale: number;
  readonly spans: ReadonlyMap<number, LoadedSpan>;
}

export function loadingOf(
  structure: Structure,
  { nodal = [], floors = [], points = [], lines = [] }: LoadCase,
): Loading | Mechanism {
  const { unknowns, beams, frame } = structure;
  const forces = new Float64Array(6 * unknowns.shares.length);
  let scale = 0;
  let mechanism: Mechanism | undefined;
  const apply = (place: number, load: Six, tolerance?: number): void => {
    addAt(forces, 6 * place, load);
    for (let i = 0; i < 6; i++) scale = Math.max(scale, Math.abs(load[i]!) / (i < 3 ? 1 : unknowns.lever));
    mechanism ??= idleMechanism(structure, place, load, tolerance);
  };

  for (const { node, force, moment = ZERO } of nodal) apply(node, six(force, moment));
  for (const { floor, force, torque = 0 } of floors) apply(frame.nodes.length + floor, [...force, 0, 0, 0, torque]);

  const byBeam = new Map<number, SpanLoad[]>();
  for (const load of [...points, ...lines]) {
    const others = byBeam.get(load.beam);
    if (others) others.push(load);
    else byBeam.set(load.beam, [load]);
  }
  const spans = new Map<number, LoadedSpan>();
  for (const [index, loads] of byBeam) {
    const beam = beams[index]!;
    const fixedEnd = fixedEndSection(beam, loads);
    spans.set(index, { loads, fixedEnd });
    // A beam's own end moments miss the directions of its node by no more than a kink.
    apply(beam.nodes[0]!, toGlobal(beam, fixedEnd, 1), KINK);
    apply(beam.nodes[1]!, toGlobal(beam, sectionAt(beam, loads, fixedEnd, beam.length), -1), KINK);
  }
  return mechanism ?? { status: 'loaded', forces, scale, spans };
}
