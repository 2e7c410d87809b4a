import type { Force, ForceRow } from '../../../design/members.js';
import { showNumber as n } from '../../../engine/display.js';
import { holds, type StoreyScope } from '../../../engine/index.js';
import { gravityOf, largest, rowsOf } from '../../allowable-stress/forces/places.js';
import { membersIn, type MemberScope } from '../../allowable-stress/members.js';
import { doubtClause, type Doubt } from './doubt-clause.js';
import { beamsAgainstColumns } from './frames.js';
import { mayBePartial } from './storey-sums.js';

const columnsIn = (storey: StoreyScope): MemberScope[] => membersIn(storey).filter(({ kind }) => kind === 'column');

const total = (members: readonly MemberScope[], force: Force, figure: (row: ForceRow) => number | undefined): number =>
  members.reduce((sum, { row }) => sum + (row.count ?? 1) * largest(rowsOf(row, force), figure), 0);

/** The stated figures of this storey and those above it. One that is absent counts for nothing. */
const carried = (storey: StoreyScope | undefined, key: 'weightKN' | 'snowKN'): number =>
  storey ? (storey.field.value?.[key] ?? 0) + carried(storey.upper, key) : 0;

/** The share of the weight or the snow above a storey that is expected in its listed columns and walls. */
const LEAST_SHARE = 0.7;

const bearersIn = (storey: StoreyScope): MemberScope[] =>
  membersIn(storey).filter(({ kind }) => kind === 'column' || kind === 'wall');

/** Whether the listed columns and walls carry too little of the storey's weight to be all that it has. */
export const bearsLittle = (storey: StoreyScope): boolean =>
  !holds(total(bearersIn(storey), 'axialKN', gravityOf), '>=', LEAST_SHARE * (carried(storey, 'weightKN') || NaN));

/** The columns and walls, where they are put forward as all that carries the storey. A column that gravity does not reach says otherwise. */
function bearers(storey: StoreyScope): MemberScope[] {
  const columns = columnsIn(storey);
  const whole = columns.length > 0 && !mayBePartial(storey) && columns.every(({ row }) => row.forces?.some(gravityOf));
  return whole ? bearersIn(storey) : [];
}

const carries =
  (key: 'weightKN' | 'snowKN', load: string, figure: (row: ForceRow) => number | undefined): Doubt<StoreyScope> =>
  (storey) => {
    const [members, above] = [bearers(storey), carried(storey, key)];
    const sum = members.length > 0 ? total(members, 'axialKN', figure) : NaN;
    // A row may stand for its group with the group's worst force, so the sum may well be the larger.
    if (!holds(sum, '<', LEAST_SHARE * above)) return undefined;
    return {
      ja: `柱・壁の軸方向力（${load}）の合計 ${n(sum)} kN が、この階が支える ${key} の合計 ${n(above)} kN に足りません。`,
      en: `The axial forces of columns and walls (${load}) add up to ${n(sum)} kN, short of the ${n(above)} kN of ${key} that the storey carries.`,
    };
  };

const structureAgainstColumns: Doubt<StoreyScope> = (storey) => {
  const materials = [...new Set(columnsIn(storey).map(({ material }) => material))];
  if (materials.length === 0 || materials.includes(storey.structure)) return undefined;
  return {
    ja: `階の構造は ${storey.structure} ですが、入力された柱はすべて ${materials.join('、')} です。`,
    en: `The storey is of ${storey.structure}, but every listed column is of ${materials.join(' or ')}.`,
  };
};

/** Bars add to concrete, but not so much that a column bears more than `share` of Fc over its whole area. */
const withinConcrete =
  (force: Force, share: number): Doubt<StoreyScope> =>
  (storey) => {
    const { fcNPerMm2 = NaN, columnAreaMm2 = NaN } = storey.field.value ?? {};
    if (storey.structure !== 'rc') return undefined;
    const columns = columnsIn(storey).filter(({ material }) => material === 'rc');
    const [sum, most] = [
      total(columns, force, ({ allowShort }) => allowShort),
      (share * fcNPerMm2 * columnAreaMm2) / 1000,
    ];
    if (!holds(sum, '>', most)) return undefined;
    return {
      ja: `柱の短期許容耐力（${force}）の合計 ${n(sum)} kN が、柱の断面積と Fc から見込める上限の目安 ${n(most)} kN を超えています。`,
      en: `The columns' short-term capacities in ${force} add up to ${n(sum)} kN, beyond the ${n(most)} kN that we expect at most of their area and Fc.`,
    };
  };

export const crossColumns = doubtClause({
  id: 'cross-columns',
  title: { ja: '柱の軸方向力・耐力と階の照合', en: 'Columns against their storey' },
  of: (part) => part.storeys,
  doubts: [
    carries('weightKN', 'G+P', gravityOf),
    carries('snowKN', 'S', ({ S }) => S),
    structureAgainstColumns,
    beamsAgainstColumns,
    withinConcrete('axialKN', 1.5),
    withinConcrete('shearKN', 0.25),
    withinConcrete('minorShearKN', 0.25),
  ],
});
