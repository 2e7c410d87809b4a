import { ADVICE, clause, storeysAndDirections, when, type StoreyDirectionScope } from '../../../engine/index.js';
import { membersIn } from '../../allowable-stress/members.js';
import { calculatedRoutes } from '../../loads/common.js';
import { windShear } from '../../loads/wind-forces.js';
import { mayBePartial, resistsShear, shearsOf } from './storey-sums.js';

/** Where the members were designed for a larger earthquake, what they state for wind decides nothing. */
export const crossWind = clause({
  ...ADVICE,
  id: 'cross-wind',
  title: { ja: '部材せん断力の合計と風圧力の照合', en: 'Member shears against the wind' },
  each: storeysAndDirections,
  applies: [
    calculatedRoutes,
    when<StoreyDirectionScope>(
      (scope) =>
        scope.storey.kind !== 'basement' &&
        !mayBePartial(scope.storey) &&
        membersIn(scope.storey).some(resistsShear) &&
        !Number.isNaN(shearsOf(scope).wind),
      '水平力を負担する部材の一覧がありません。',
      'No whole list of the members that resist horizontal force is given.',
    ),
  ],
  values: ['Qw', 'Qwind', 'Qquake'],
  work(sheet, scope) {
    sheet.use(windShear, scope, 'Qw');
    sheet.need(scope.part.field.at('members'));
    sheet.enter(
      'Qwind',
      shearsOf(scope).wind,
      { ja: '暴風時の部材せん断力の合計', en: 'sum over members in wind' },
      'kN',
    );
    sheet.enter(
      'Qquake',
      // 限界耐力計算 checks no member above ground for K.
      (scope.route !== 'limit-strength' && shearsOf(scope).quake) || 0,
      { ja: '地震時の部材せん断力の合計', en: 'sum over members in earthquake' },
      'kN',
    );
    // Qw is for a box as wide as the plan, which a real outline may fall short of.
    sheet.alertUnless('max(Qwind, Qquake) >= 0.7 * Qw', (shown) => ({
      ja: `部材のせん断力の合計は暴風時 ${shown('Qwind')} kN、地震時 ${shown('Qquake')} kN で、風圧力による層せん断力 ${shown('Qw')} kN に足りません。`,
      en:
        `The members' shears add up to ${shown('Qwind')} kN in wind and ${shown('Qquake')} ` +
        `kN in earthquake, short of the storey's wind shear of ${shown('Qw')} kN.`,
    }));
  },
});
