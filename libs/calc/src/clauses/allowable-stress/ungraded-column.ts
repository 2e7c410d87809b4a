import type { Force } from '../../design/members.js';
import { showRatio } from '../../engine/display.js';
import { holds, isAmong, ROUTE_1, ROUTE_2, storeyIn, type Direction, type Sheet } from '../../engine/index.js';
import { checkMember } from './check-member.js';
import type { CombinationRule } from './forces/loading.js';
import { isHead } from './forces/places.js';
import type { Amplification } from './forces/search.js';
import { isFirstStorey, type MemberScope } from './members.js';
import { throwawaySheet } from './sections/figures.js';
import { greatestTubeFactor, isTakenAsNoTube } from './tube-factor.js';

function factorAsTube(member: MemberScope, direction: Direction, at: string): number {
  const { route } = storeyIn(member.storey, direction);
  const atBase = isAmong(route, ROUTE_2) && isFirstStorey(member.storey) && !isHead(at);
  return atBase || isAmong(route, ROUTE_1) ? greatestTubeFactor(member) : 1;
}

/** A steel column with stated capacities and no grade may be a cold-formed tube. The grade is needed where that decides. */
export function needGradeWhereItDecides(
  sheet: Sheet,
  member: MemberScope,
  forces: readonly Force[],
  rule: CombinationRule,
  amplification: Amplification | undefined,
): void {
  const { section } = member;
  if (!section || section.grade || !isTakenAsNoTube(member)) return;
  const ratio = checkMember(throwawaySheet(), member, forces, rule, {
    at: (direction, at) => (amplification?.at(direction, at) ?? 1) * factorAsTube(member, direction, at),
    write: () => undefined,
  });
  if (!holds(ratio, '>', 1)) return;
  sheet.need(section.field.at('grade'));
  sheet.alert({
    ja: `鋼種が未入力です。冷間成形角形鋼管（STKR）なら、応力の割増しにより検定比は ${showRatio(ratio)} です。`,
    en: `No grade is given. As a cold-formed tube (STKR), with the factor on its forces, its ratio would be ${showRatio(ratio)}.`,
  });
}
