import { showNumber } from '../../engine/display.js';
import {
  ADVICE,
  clause,
  holds,
  onRoutes,
  ROUTES_1_TO_3,
  storeysAndDirections,
  when,
  type Clause,
  type Direction,
  type Sheet,
  type StoreyDirectionScope,
} from '../../engine/index.js';
import { membersIn, type MemberScope } from '../allowable-stress/members.js';
import { isolatedShearOf } from '../isolation/structure/shears.js';
import { basementShear } from '../seismic/order-88.4.js';
import { storeyShear } from '../seismic/order-88.1.js';
import { forcesAlong, listsStorey, mayBePartial, resistsShear, shearsOf } from './members/storey-sums.js';
import { bearsLittle } from './members/storeys.js';

/** Names what `horizontalForce` had to guess or could not find. */
function needFigures(sheet: Sheet, member: MemberScope, direction: Direction): void {
  const { kind, row, field } = member;
  if (row.direction === undefined) sheet.need(field.at('direction'));
  const forces = forcesAlong(member, direction);
  if (kind === 'brace' && forces.length > 0) sheet.column([field.at('slopeDeg')]);
  const load = direction === 'x' ? 'Kx' : 'Ky';
  row.forces?.forEach((stated, index) => {
    if (stated[load] === undefined && forces.includes(stated.force))
      sheet.need(field.at('forces').item(index).at(load));
  });
}

const percent = (share: number): string => (100 * share).toFixed(1);

function compareBraceShare(sheet: Sheet, { field }: StoreyDirectionScope): void {
  if (field.declared?.braceShare === undefined) return;
  const declared = sheet.read('beta', field.at('braceShare'));
  const found = sheet.let('betaMembers', 'Qbraces / Qmembers');
  if (!holds(found, '>', declared + 0.02)) return;
  sheet.alert({
    ja: `部材応力から求めた筋かいの分担率（${percent(found)} %）が、申告された β（${percent(declared)} %）を上回ります。`,
    en: `By their forces the braces take ${percent(found)} %, more than the declared β of ${percent(declared)} %.`,
  });
}

const NOT_LISTED = {
  ja: 'この階の柱・壁・筋かいは入力されていません。構造計算書で、部材のせん断力の合計を層せん断力 Qi と照合してください。',
  en: "The storey's columns, walls and braces are not listed. Compare the sum of their shears in the report with Qi.",
};

/** The forgeries of 2005 joined a true seismic force to members designed for about 60 % of it. */
export const crossShear = clause({
  id: 'cross-shear',
  ...ADVICE,
  title: { ja: '部材せん断力の合計と層せん断力の照合', en: 'Member shears against the storey shear' },
  each: storeysAndDirections,
  applies: [
    onRoutes(...ROUTES_1_TO_3, 'isolation'),
    when<StoreyDirectionScope>(
      ({ part }) => part.field.value?.members !== undefined,
      '部材が入力されていません。',
      'No members are listed.',
    ),
  ],
  values: ['Qi', 'Qmembers', 'share'],
  work(sheet, scope) {
    const { storey, direction, part } = scope;
    const source: Clause<StoreyDirectionScope> = storey.kind === 'basement' ? basementShear : storeyShear;
    const Qi = sheet.use(scope.route === 'isolation' ? isolatedShearOf(storey) : source, scope, 'Qi');
    sheet.need(part.field.at('members'));
    if (!listsStorey(storey)) {
      sheet.judge(NOT_LISTED);
      return;
    }
    for (const member of membersIn(storey).filter(resistsShear)) needFigures(sheet, member, direction);
    const { column, wall, brace } = shearsOf(scope);
    sheet.enter('Qframe', column + wall, { ja: '柱・壁のせん断力の合計', en: 'sum over columns and walls' }, 'kN');
    sheet.enter('Qbraces', brace, { ja: '筋かいの軸方向力の水平成分の合計', en: 'sum over braces' }, 'kN');
    const both = `${showNumber(sheet.let('Qmembers', 'Qframe + Qbraces', 'kN'))} / ${showNumber(Qi)} kN`;
    const share = sheet.let('share', 'Qmembers / Qi');

    // A few members that stand for the rest carry as little of the weight as of the shear. Forged ones carry all of it.
    if (mayBePartial(storey) && holds(share, '<', 0.5) && bearsLittle(storey)) {
      sheet.judge({
        ja: `入力された部材は階の一部とみられ、せん断力の合計は層せん断力 Qi の ${percent(share)} % です（${both}）。構造計算書で、全部材の合計を Qi と照合してください。`,
        en: `The list seems to hold only some of the storey's members, whose shears add up to ${percent(share)} % of Qi (${both}). Compare the sum of all in the report with Qi.`,
      });
      return;
    }

    // Rounding explains up to 2 % less. Shears that act against each other, added as sizes, explain some more.
    sheet.require('share >= 0.98');
    if (holds(share, '<', 0.98)) {
      sheet.alert({
        ja: `部材の地震時せん断力の合計は層せん断力 Qi の ${percent(share)} % です（${both}）。低減した地震力で部材を設計していないか、部材に漏れがないか確認してください。`,
        en: `The members' seismic shears add up to ${percent(share)} % of Qi (${both}). Were they designed for a reduced force, or are some not listed?`,
      });
    } else if (holds(share, '>', 1.1)) {
      sheet.alert({
        ja: `部材の地震時せん断力の合計は層せん断力 Qi の ${percent(share)} % です（${both}）。部材の重複や、割増し済みの応力の入力がないか確認してください。`,
        en: `The members' seismic shears add up to ${percent(share)} % of Qi (${both}). Are some counted twice, or their forces already factored?`,
      });
    }
    if (share > 0) compareBraceShare(sheet, scope);
  },
});
