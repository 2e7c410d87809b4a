import { cos, radians } from '#maths';
import type { Force } from '../../../design/members.js';
import type { Direction, StoreyDirectionScope, StoreyScope } from '../../../engine/index.js';
import { membersIn, oncePer, type MemberScope } from '../../allowable-stress/members.js';

/** A level brace lies in a floor or a roof, and takes nothing down through the storey. */
export const resistsShear = ({ kind, row }: MemberScope): boolean =>
  kind === 'column' || kind === 'wall' || (kind === 'brace' && row.slopeDeg !== 0);

/** Whether a document stands in for the stresses of members, so that the list need not be whole. */
export const mayBePartial = ({ design }: StoreyScope): boolean =>
  design.value?.evidence?.some(({ clauses }) =>
    clauses.some((id) => /^(order-82\.3|order-82-5\.1|n2009-6\.3\.1)/.test(id)),
  ) ?? false;

/** Whether the members listed for a storey are put forward as what holds it up. */
export const listsStorey = (storey: StoreyScope): boolean =>
  membersIn(storey).some(mayBePartial(storey) ? resistsShear : () => true);

/** The rows that may hold a member's share of a storey's shear. With no `direction` stated, any of them may. */
export function forcesAlong({ kind, row }: MemberScope, direction: Direction): readonly Force[] {
  if (row.direction !== undefined && row.direction !== direction) return kind === 'column' ? ['minorShearKN'] : [];
  if (kind === 'brace') return ['axialKN'];
  return row.direction === undefined && kind === 'column' ? ['shearKN', 'minorShearKN'] : ['shearKN'];
}

const CASE = { K: { x: 'Kx', y: 'Ky' }, W: { x: 'Wx', y: 'Wy' } } as const;

/**
 * The horizontal force that a row of members takes, from the very figures that its stresses are checked with. What is
 * not stated of its direction or slope is taken in its favour. NaN where it states no such force.
 */
export function horizontalForce(member: MemberScope, direction: Direction, load: 'K' | 'W'): number {
  const { kind, row } = member;
  const key = CASE[load][direction];
  let most = 0;
  for (const force of forcesAlong(member, direction)) {
    let least = Infinity;
    for (const stated of row.forces ?? []) {
      const value = stated.force === force ? stated[key] : undefined;
      // Of a crossed pair of tension-only braces, one acts at a time.
      if (value !== undefined) least = Math.min(least, row.tensionOnly ? Math.max(-value, 0) : Math.abs(value));
    }
    most = Math.max(most, least === Infinity ? NaN : least);
  }
  return (row.count ?? 1) * most * (kind === 'brace' ? cos(radians(row.slopeDeg ?? 0)) : 1);
}

/** What the columns, walls and braces of a storey take in all, of the earthquake and of the wind. */
export const shearsOf = oncePer(({ storey, direction }: StoreyDirectionScope) => {
  const sums = { K: { column: 0, wall: 0, brace: 0 }, W: 0 };
  for (const member of membersIn(storey).filter(resistsShear)) {
    sums.K[member.kind as keyof typeof sums.K] += horizontalForce(member, direction, 'K');
    sums.W += horizontalForce(member, direction, 'W');
  }
  return { ...sums.K, quake: sums.K.column + sums.K.wall + sums.K.brace, wind: sums.W };
});
