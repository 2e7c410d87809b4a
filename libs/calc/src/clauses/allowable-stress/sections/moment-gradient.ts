import type { ForceRow } from '../../../design/members.js';
import type { Combination } from '../forces/combinations.js';
import { diagramOf, forceUnder, largest, rowAt, rowsOf } from '../forces/places.js';
import { lengthOf, type MemberScope } from '../members.js';

/** C, where the moment at the far end of the unbraced length is `share` of the larger one. Below 0 it is reversed. */
const gradientOf = (share: number): number => Math.min(1.75 - 1.05 * share + 0.3 * share * share, 2.3);

/** The most that a member's own moments allow for C under one combination. */
export interface GradientLimit {
  /** The whole member is one unbraced length, so its moments settle C. Otherwise they only bound it. */
  readonly settled: boolean;
  under(combination: Combination, k: number): number;
}

export function gradientLimitOf(member: MemberScope): GradientLimit {
  const { row, kind } = member;
  const length = lengthOf(member);
  const reach = Math.min((row.unbracedLengthM ?? NaN) / length, 1);
  // A column's lb may be its clear height.
  const settled = reach >= (kind === 'column' ? 0.75 : 0.99);
  const { ends, inside } = diagramOf(row, 'momentKNm');

  /** Some programs print a column's end moments with one sign when they are reversed. Its shear tells. */
  const reverses = (end: ForceRow, force: (row: ForceRow) => number): boolean => {
    const shear = kind === 'column' ? rowAt(row, 'shearKN', end.at) : undefined;
    return shear !== undefined && Math.abs(force(shear)) * length > 1.1 * Math.abs(force(end));
  };

  /** With no span given, an even load has the span 4 M / Q. */
  const reachByShear = (peak: ForceRow, force: (row: ForceRow) => number): number => {
    if (!Number.isNaN(length)) return reach;
    const free = Math.abs(force(peak)) + largest(ends, force);
    return ((row.unbracedLengthM ?? NaN) * largest(rowsOf(row, 'shearKN'), force)) / (4 * free);
  };

  const limit = (force: (row: ForceRow) => number): number => {
    const bySize = (a: ForceRow, b: ForceRow): number => Math.abs(force(b)) - Math.abs(force(a));
    const [[near, far], [peak]] = [ends.toSorted(bySize), inside.toSorted(bySize)];
    if (peak && Math.abs(force(peak)) > Math.abs(near ? force(near) : 0)) {
      if (settled || reachByShear(peak, force) >= 0.99) return 1;
      // Under downward loads the moment falls from its peak no faster than in a straight line to the end.
      const atEnd = Math.min(...(near ? ends.map((end) => force(end) / force(peak)) : [-1]));
      return gradientOf(1 - (1 - atEnd) * Math.min(2 * reach || 1, 1));
    }
    if (row.cantilever) return gradientOf(0);
    if (!near || !far || !(settled || kind === 'column')) return NaN;
    const share = force(far) / force(near);
    const atEnd = reverses(near, force) ? -Math.abs(share) : share;
    return gradientOf(1 - (1 - atEnd) * (settled ? 1 : reach));
  };

  return { settled, under: (combination, k) => limit((at) => forceUnder(at, combination, k)) || Infinity };
}
