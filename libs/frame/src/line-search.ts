import { stateAt } from './state.js';
import type { Structure } from './structure.js';
import { inner } from './vectors.js';

/** The elements' factors on their axial stiffness, which of them take tension only, and how far those are stretched. */
interface Ties {
  readonly factors: Float64Array;
  readonly ties: ReadonlySet<number>;
  readonly elongations: Float64Array | undefined;
}

/** Against the stiffness that the step assumed, less than this is none. */
const NO_RESISTANCE = 1e-6;

/**
 * How many times `step` brings the energy to its least, or Infinity if it falls for ever. The energy's slope starts at
 * −work and rises in straight lines, with a corner wherever a tie tightens or slackens.
 */
export function lineMinimum(
  structure: Structure,
  { factors, ties, elongations }: Ties,
  step: Float64Array,
  work: number,
): number {
  const noLoads = new Float64Array(6 * structure.unknowns.shares.length);
  const along = stateAt(structure, step, noLoads, (index) => (ties.has(index) ? 0 : factors[index]!));
  let rise = -inner(along.displacements, along.unbalanced);

  const corners: { at: number; change: number }[] = [];
  for (const index of ties) {
    const now = elongations?.[index] ?? 0;
    const rate = along.elongations[index]!;
    const change = structure.elements[index]!.stiffness[0]! * rate * rate;
    if (now > 0) rise += change;
    if (now > 0 ? rate < 0 : rate > 0) corners.push({ at: -now / rate, change: now > 0 ? -change : change });
  }

  let at = 0;
  let slope = -work;
  for (const corner of corners.sort((a, b) => a.at - b.at)) {
    const there = slope + rise * (corner.at - at);
    if (there >= 0) break;
    [at, slope] = [corner.at, there];
    rise += corner.change;
  }
  return rise > NO_RESISTANCE * work ? at - slope / rise : Infinity;
}
