import type { ForceRow } from '../../../design/members.js';
import { showNumber as n } from '../../../engine/display.js';
import { DIRECTIONS, holds, type Direction, type StoreyScope } from '../../../engine/index.js';
import { isFoot, isHead, rowAt } from '../../allowable-stress/forces/places.js';
import { membersIn, storeyHeightOf, type MemberScope } from '../../allowable-stress/members.js';
import type { Doubt } from './doubt-clause.js';
import { NOISE } from './equilibrium.js';
import { mayBePartial } from './storey-sums.js';

const quakeIn = (row: ForceRow | undefined, direction: Direction): number =>
  Math.abs((direction === 'x' ? row?.Kx : row?.Ky) ?? NaN);

/** The largest seismic moment with which a column bends back at one end. One that stands as a cantilever has none. */
function restraintOf(column: MemberScope, direction: Direction, isEnd: (at: string) => boolean): number {
  let most = 0;
  for (const row of column.row.forces ?? []) {
    if (!row.force.endsWith('KNm') || !isEnd(row.at)) continue;
    const shear = rowAt(column.row, row.force === 'momentKNm' ? 'shearKN' : 'minorShearKN', row.at);
    const far = column.row.forces?.find(
      ({ force, at }) => force === row.force && at !== row.at && (isHead(at) || isFoot(at)),
    );
    const left = quakeIn(shear, direction) * storeyHeightOf(column) - quakeIn(far, direction);
    most = Math.max(most, Math.min(quakeIn(row, direction), left) || 0);
  }
  return most;
}

function mostOver(members: readonly MemberScope[], figure: (member: MemberScope) => number): number {
  return members.reduce((most, member) => Math.max(most, figure(member)), 0);
}

const largestIn = ({ row }: MemberScope, direction: Direction, unit: 'axialKN' | 'KNm'): number =>
  row.forces?.reduce((most, one) => (one.force.endsWith(unit) ? Math.max(most, quakeIn(one, direction)) : most), 0) ??
  NaN;

/** The largest seismic moments at the head of a storey: of a column and the one above it, and of any one beam. */
export function jointMomentsOf(storey: StoreyScope, direction: Direction): { columns: number; beam: number } {
  const ofColumns = (of: StoreyScope | undefined, isEnd: (at: string) => boolean): number =>
    mostOver(of ? membersIn(of) : [], (one) => (one.kind === 'column' ? restraintOf(one, direction, isEnd) : 0));
  const head = ofColumns(storey, isHead);
  return {
    columns: head + Math.min(head, ofColumns(storey.upper, isFoot)),
    beam: mostOver(membersIn(storey), (one) => (one.kind === 'column' ? 0 : largestIn(one, direction, 'KNm'))),
  };
}

/** At most two beams balance the columns at a joint, unless a truss, a brace or a wall helps by its axial force. */
export const beamsAgainstColumns: Doubt<StoreyScope> = (storey) => {
  const others = membersIn(storey).filter(({ kind }) => kind !== 'column');
  if (mayBePartial(storey) || !others.some(({ kind }) => kind === 'beam')) return undefined;
  for (const direction of DIRECTIONS) {
    if (others.some((one) => largestIn(one, direction, 'axialKN') > NOISE)) continue;
    const { columns, beam } = jointMomentsOf(storey, direction);
    if (!holds(2 * beam + NOISE, '<', 0.7 * columns)) continue;
    return {
      ja: `${direction} 方向の地震時曲げは、上下の柱で計 ${n(columns)} kN·m ですが、はりは最大でも ${n(beam)} kN·m で、両側の 2 本でも釣り合いません。`,
      en: `In ${direction}, the earthquake bends the columns at a joint by ${n(columns)} kN·m in all, but no beam by more than ${n(beam)} kN·m, so not even two balance them.`,
    };
  }
  return undefined;
};
