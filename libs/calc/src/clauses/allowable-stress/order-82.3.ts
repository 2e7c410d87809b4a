import type { Force } from '../../design/members.js';
import { holds, ROUTES_1_TO_3, SECONDARY, THE_ORDER, type Sheet } from '../../engine/index.js';
import { readAmplification } from './amplification.js';
import { checkMember } from './check-member.js';
import { allowableStressCombinations } from './forces/combinations.js';
import { combinationRule } from './forces/loading.js';
import { carries, NORMAL_FORCES, SHEAR_FORCES } from './forces/positions.js';
import { memberClause } from './member-clause.js';
import type { MemberScope } from './members.js';
import { needGradeWhereItDecides } from './ungraded-column.js';

const rule = combinationRule(allowableStressCombinations);

function checkAmplified(sheet: Sheet, member: MemberScope, forces: readonly Force[]): void {
  const amplification = readAmplification(sheet, member);
  const ratio = checkMember(sheet, member, forces, rule, amplification);
  if (holds(ratio, '<=', 1)) needGradeWhereItDecides(sheet, member, forces, rule, amplification);
}

export const carriesShear = (member: MemberScope): boolean => SHEAR_FORCES.some((force) => carries(member, force));

/** A member with no forces at all is asked for these. */
export const carriesNormal = (member: MemberScope): boolean =>
  NORMAL_FORCES.some((force) => carries(member, force)) || !carriesShear(member);

export const normalStress = memberClause({
  id: 'order-82.3',
  cite: '令第82条第3号、第89条〜第94条、平13国交告第1024号',
  title: { ja: '許容応力度（軸方向力・曲げ）', en: 'Allowable stress: axial force and bending' },
  source: SECONDARY,
  kind: 'check',
  routes: ROUTES_1_TO_3,
  concerns: carriesNormal,
  expectedIn: () => true,
  values: ['N', 'M', 'Mw'],
  work(sheet, member) {
    checkAmplified(sheet, member, NORMAL_FORCES);
  },
});

export const shearStress = memberClause({
  id: 'order-82.3.shear',
  partOf: 'order-82.3',
  cite: '令第82条第3号、第89条〜第94条',
  title: { ja: '許容応力度（せん断）', en: 'Allowable stress: shear' },
  source: THE_ORDER,
  kind: 'check',
  routes: ROUTES_1_TO_3,
  concerns: carriesShear,
  expectedIn: () => true,
  values: ['Q', 'Qw'],
  work(sheet, member) {
    checkAmplified(sheet, member, SHEAR_FORCES);
  },
});
