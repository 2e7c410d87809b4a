import type { Force, ForceRow } from '../../../design/members.js';
import { showNumber as n } from '../../../engine/display.js';
import { holds } from '../../../engine/index.js';
import type { LoadCase } from '../../allowable-stress/forces/combinations.js';
import { OPPOSED_CASES } from '../../allowable-stress/forces/doubts.js';
import { statesOptional } from '../../allowable-stress/forces/loading.js';
import { diagramOf, largest, rowsOf, type Diagram } from '../../allowable-stress/forces/places.js';
import { isOfConcrete, lengthOf, type MemberScope } from '../../allowable-stress/members.js';
import { spans } from '../../allowable-stress/order-82.4.js';
import type { Doubt } from './doubt-clause.js';
import { NOISE } from './equilibrium.js';

const ON_BEAMS: readonly LoadCase[] = OPPOSED_CASES.map(([forward]) => forward);
const ON_COLUMNS: readonly LoadCase[] = [...ON_BEAMS, 'G', 'P', 'S'];
const FROM_BEHIND = OPPOSED_CASES.map(([, back]) => back);

type Extremes = readonly [low: number, high: number];

/** The least share of a member's length that lies between the faces at which its moments may be read. */
const clearShare = (member: MemberScope): number =>
  isOfConcrete(member) ? Math.min(0.4, (member.row.openingHeightM ?? Infinity) / lengthOf(member)) : 0.7;

/** The least mean shear along a member, from the lowest and highest listed. NaN where they do not tell. */
function meanShear({ kind }: MemberScope, load: LoadCase, [low, high]: Extremes, seenInside: boolean): number {
  const [least, most] = [Math.min(Math.abs(low), Math.abs(high)), Math.max(-low, high)];
  // Where a brace or a post meets a beam, its shear steps and the ends do not tell the rest.
  if (load.startsWith('K')) return kind === 'column' || least >= 0.9 * most ? least : NaN;
  // Wind or earth may also press along a member, so its shear may pass through 0 where it is not listed.
  return Math.max(most / 4, low * high > 0 && (kind === 'column' || seenInside) ? least : 0);
}

function extremesOf(rows: readonly ForceRow[], load: LoadCase): Extremes {
  let [low, high] = [Infinity, -Infinity];
  for (const row of rows) {
    low = Math.min(low, row[load] ?? NaN);
    high = Math.max(high, row[load] ?? NaN);
  }
  return [low, high];
}

/** The most that the moment can change from end to end. Programs differ on signs, and one end may stand for both. */
function riseAndFall({ ends, inside }: Diagram, load: LoadCase, [low, high]: Extremes): number {
  const [one, other = one] = ends;
  const atEnds = one && other ? Math.abs(one[load] ?? NaN) + Math.abs(other[load] ?? NaN) : 0;
  // The earthquake peaks between the ends only where the shear turns, as at a knee brace.
  const peaks = !load.startsWith('K') || low * high < 0 || ends.length < 2;
  return atEnds + (peaks ? 2 * largest(inside, (row) => row[load] ?? NaN) : 0);
}

/** A member's moments change along it by its shear times its length. Beams under gravity have a balance of their own. */
export const swayBalance =
  (moment: Force, shear: Force): Doubt<MemberScope> =>
  (member) => {
    const { kind, row } = member;
    const shears = kind === 'column' || spans(member) ? rowsOf(row, shear) : [];
    if (shears.length === 0) return undefined;
    const [moments, length] = [diagramOf(row, moment), lengthOf(member)];
    const [one, other] = moments.ends;
    // A column may be listed at a pinned foot alone.
    if (moments.ends.length + moments.inside.length < (kind === 'column' ? 2 : 1)) return undefined;
    const seenInside = shears.some(({ at }) => moments.inside.some((stated) => stated.at === at));
    const loads = kind === 'column' ? ON_COLUMNS : ON_BEAMS;
    for (const load of shears.some(statesOptional) ? [...loads, ...FROM_BEHIND] : loads) {
      const extremes = extremesOf(shears, load);
      const [mean, most] = [meanShear(member, load, extremes, seenInside), Math.max(-extremes[0], extremes[1])];
      if (Number.isNaN(mean)) continue;
      const [M1 = NaN, M2 = NaN] = [one?.[load], other?.[load]];
      const tooLarge = shears.length > 1 && holds(Math.abs(M1 - M2), '>', 1.1 * most * length + NOISE);
      if (!tooLarge && !holds(riseAndFall(moments, load, extremes) + NOISE, '<', clearShare(member) * mean * length))
        continue;
      const listed = rowsOf(row, moment).map((stated) => `${stated.at} ${stated[load] ?? '?'}`);
      const figures = `${moment} ${listed.join(', ')}; ${shear} ${n(most)}`;
      return {
        ja: `${load} の曲げモーメントとせん断力が、長さ ${n(length)} m の部材として釣り合いません（${figures}）。`,
        en: `Under ${load}, the moments and the shear do not balance over ${n(length)} m (${figures}).`,
      };
    }
    return undefined;
  };
