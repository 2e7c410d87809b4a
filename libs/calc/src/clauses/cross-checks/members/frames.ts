import type { ForceRow } from '../../../design/members.js';
import { showNumber as n } from '../../../engine/display.js';
import {
  DIRECTIONS,
  holds,
  storeyIn,
  type Direction,
  type StoreyDirectionScope,
  type StoreyScope,
} from '../../../engine/index.js';
import { isFoot, isHead, rowAt } from '../../allowable-stress/forces/places.js';
import { membersIn, oncePer, storeyHeightOf, type MemberScope } from '../../allowable-stress/members.js';
import type { Doubt } from './doubt-clause.js';
import { NOISE } from './equilibrium.js';
import { mayBePartial } from './storey-sums.js';

const quakeIn = (row: ForceRow | undefined, direction: Direction): number =>
  Math.abs((direction === 'x' ? row?.Kx : row?.Ky) ?? NaN);

const isMoment = ({ force }: ForceRow): boolean => force === 'momentKNm' || force === 'minorMomentKNm';
const isAxial = ({ force }: ForceRow): boolean => force === 'axialKN';

/** The largest figure over the rows of a storey's columns, or of its other members. NaN where one is unknown. */
function mostIn(
  storey: StoreyScope | undefined,
  columns: boolean,
  figure: (row: ForceRow, member: MemberScope) => number,
): number {
  let most = 0;
  for (const member of storey ? membersIn(storey) : []) {
    if ((member.kind === 'column') !== columns) continue;
    if (!member.row.forces) return NaN;
    for (const row of member.row.forces) most = Math.max(most, figure(row, member));
  }
  return most;
}

/** The seismic moment with which a column bends back at one end. One that stands as a cantilever has none. */
function restraintAt(row: ForceRow, column: MemberScope, direction: Direction): number {
  const shear = rowAt(column.row, row.force === 'momentKNm' ? 'shearKN' : 'minorShearKN', row.at);
  const isFar = isHead(row.at) ? isFoot : isHead;
  const far = column.row.forces?.find(({ force, at }) => force === row.force && isFar(at));
  const left = quakeIn(shear, direction) * storeyHeightOf(column) - quakeIn(far, direction);
  return Math.min(quakeIn(row, direction), left) || 0;
}

/** The largest seismic moments at the head of a storey: of a column and the one above it, and of any one beam. */
export const jointMomentsOf = oncePer(({ storey, direction }: StoreyDirectionScope) => {
  const ofColumns = (of: StoreyScope | undefined, isEnd: (at: string) => boolean): number =>
    mostIn(of, true, (row, column) => (isMoment(row) && isEnd(row.at) ? restraintAt(row, column, direction) : 0));
  const head = ofColumns(storey, isHead);
  return {
    columns: head + Math.min(head, ofColumns(storey.upper, isFoot)),
    beam: mostIn(storey, false, (row) => (isMoment(row) ? quakeIn(row, direction) : 0)),
  };
});

/** At most two beams balance the columns at a joint, unless a truss, a brace or a wall helps by its axial force. */
export const beamsAgainstColumns: Doubt<StoreyScope> = (storey) => {
  if (mayBePartial(storey) || !membersIn(storey).some(({ kind }) => kind === 'beam')) return undefined;
  for (const direction of DIRECTIONS) {
    if (mostIn(storey, false, (row) => (isAxial(row) ? quakeIn(row, direction) : 0)) > NOISE) continue;
    const { columns, beam } = jointMomentsOf(storeyIn(storey, direction));
    if (!holds(2 * beam + NOISE, '<', 0.7 * columns)) continue;
    return {
      ja: `${direction} 方向の地震時曲げは、上下の柱で計 ${n(columns)} kN·m ですが、はりは最大でも ${n(beam)} kN·m で、両側の 2 本でも釣り合いません。`,
      en: `In ${direction}, the earthquake bends the columns at a joint by ${n(columns)} kN·m in all, but no beam by more than ${n(beam)} kN·m, so not even two balance them.`,
    };
  }
  return undefined;
};
