import type { ForceRow } from '../../../design/members.js';
import { showNumber as n } from '../../../engine/display.js';
import { holds } from '../../../engine/index.js';
import { diagramOf, gravityOf, isHead, largest, rowAt, rowsOf } from '../../allowable-stress/forces/places.js';
import type { MemberScope } from '../../allowable-stress/members.js';
import { spans } from '../../allowable-stress/order-82.4.js';
import type { Doubt } from './doubt-clause.js';

/** Forces below this, in kN or kN·m, are lost in rounding. */
export const NOISE = 1;

const LOADS = ['G', 'P', 'S', 'Wx', 'Wy', 'Kx', 'Ky'] as const;

/** Only its own weight and its walls add dead load along a column. A crane or a brace may add any other, but takes none away. */
export const axialBalance: Doubt<MemberScope> = ({ kind, row }) => {
  if (kind !== 'column') return undefined;
  const [one, other] = diagramOf(row, 'axialKN').ends;
  if (!one || !other) return undefined;
  const downward = isHead(one.at) ? 1 : isHead(other.at) ? -1 : NaN;
  for (const load of LOADS) {
    const [N1 = NaN, N2 = NaN] = [one[load], other[load]];
    const lost = load === 'G' ? Math.abs(N1 - N2) : downward * (Math.abs(N1) - Math.abs(N2));
    if (!holds(lost, '>', 0.4 * Math.max(Math.abs(N1), Math.abs(N2)) + 30)) continue;
    return {
      ja: `${load} による軸方向力が、柱の両端で ${n(N1)} kN と ${n(N2)} kN に食い違います。`,
      en: `The axial force under ${load} is ${n(N1)} kN at one end of the column and ${n(N2)} kN at the other.`,
    };
  }
  return undefined;
};

const shearsAt = ({ row }: MemberScope, ends: readonly ForceRow[]): ForceRow[] =>
  ends.map(({ at }) => rowAt(row, 'shearKN', at)).filter((shear) => shear !== undefined);

/** The moment that a downward load adds between a beam's ends is Q l / 4 if it is even, and Q l / 2 if it is in the middle. */
export const gravityBalance: Doubt<MemberScope> = (member) => {
  const { row } = member;
  if (!spans(member) || row.cantilever) return undefined;
  const { ends, inside } = diagramOf(row, 'momentKNm');
  const [shears, length = NaN] = [shearsAt(member, ends), row.spanM];
  if (shears.length === 0 || inside.length === 0) return undefined;
  for (const load of ['G', 'P', 'S'] as const) {
    const Q = largest(shears, (at) => at[load]);
    const least = Math.min(Math.abs(shears[0]?.[load] ?? NaN), Math.abs(shears.at(-1)?.[load] ?? NaN));
    const atEnds = ((ends[0]?.[load] ?? NaN) + (ends.at(-1)?.[load] ?? NaN)) / 2;
    const added = largest(inside, (at) => (at[load] ?? NaN) - atEnds);
    // Some programs print the end moments without their sign.
    const atMost = largest(inside, (at) => at[load] ?? NaN) + Math.abs(atEnds);
    if (!holds(added, '>', 0.55 * Q * length + NOISE) && !holds(atMost + NOISE, '<', 0.15 * least * length)) continue;
    // A frame passes a little of the live load and snow on to beams that carry none.
    if (load !== 'G' && Q < 0.1 * largest(shears, ({ G }) => G) && added < 0.1 * largest(inside, ({ G }) => G))
      continue;
    return {
      ja: `${load} による単純ばりとしての曲げ ${n(added)} kN·m が、端部のせん断力 ${n(Q)} kN、スパン ${n(length)} m と釣り合いません（等分布荷重なら ${n((Q * length) / 4)} kN·m）。`,
      en:
        `The simple-span moment under ${load}, ${n(added)} kN·m, does not balance an end shear ` +
        `of ${n(Q)} kN over ${n(length)} m; an even load would give ${n((Q * length) / 4)} kN·m.`,
    };
  }
  return undefined;
};

/** Where the middle of a beam is not listed, its ends show what it would be. */
export const missingMiddle: Doubt<MemberScope> = (member) => {
  const { row } = member;
  if (!spans(member) || row.cantilever) return undefined;
  const { ends, inside } = diagramOf(row, 'momentKNm');
  if (inside.length > 0) return undefined;
  const [Q, length = NaN] = [largest(shearsAt(member, ends), gravityOf), row.spanM];
  const middle = (Q * length) / 4 - largest(ends, gravityOf);
  if (!holds(middle, '>', 1.25 * largest(rowsOf(row, 'momentKNm'), gravityOf) + NOISE)) return undefined;
  return {
    ja: `中央の応力がありません。端部のせん断力 ${n(Q)} kN とスパン ${n(length)} m からは、中央の曲げが約 ${n(middle)} kN·m で端部より大きくなります。`,
    en: `No forces are listed within the span. The end shear of ${n(Q)} kN over ${n(length)} m implies about ${n(middle)} kN·m there, more than at the ends.`,
  };
};

/** A cantilever's root moment is Q l / 2 under an even load and Q l under one at its tip. A slab on two supports has less. */
export const cantileverBalance: Doubt<MemberScope> = ({ kind, row }) => {
  if (!row.cantilever && kind !== 'slab') return undefined;
  const moments = rowsOf(row, 'momentKNm');
  const root: readonly ForceRow[] = row.cantilever ? moments : diagramOf(row, 'momentKNm').ends;
  const [M, Q, length = NaN] = [largest(root, gravityOf), largest(rowsOf(row, 'shearKN'), gravityOf), row.spanM];
  const figures = `M = ${n(M)} kN·m, Q = ${n(Q)} kN, l = ${n(length)} m`;
  if (!row.cantilever) {
    if (!holds(M, '>', 0.4 * Q * length)) return undefined;
    return {
      ja: `端部の曲げとせん断力（${figures}）は片持ちのものですが、cantilever とされていません。`,
      en: `The end moment and shear (${figures}) are those of a cantilever, but it is not marked as one.`,
    };
  }
  if (!holds(M, '>', 1.1 * Q * length + NOISE) && !holds(M + NOISE, '<', 0.3 * Q * length)) return undefined;
  return {
    ja: `元端の曲げとせん断力が、片持ちとして釣り合いません（${figures}）。`,
    en: `The root moment and shear do not balance as a cantilever's (${figures}).`,
  };
};
