import type { Field } from '../../design/field.js';
import {
  ADVICE,
  clause,
  DIRECTIONS,
  storeyIn,
  type Clause,
  type PartScope,
  type Scope,
  type Sheet,
  type StoreyScope,
} from '../../engine/index.js';
import { isolatedShearOf, superstructureShear } from '../isolation/structure/shears.js';
import { snowLoad } from '../loads/order-86.js';
import { velocityPressure } from '../loads/order-87.js';
import { stiffnessRatio } from '../route-2/order-82-6.2a.js';
import { eccentricityRatio } from '../route-2/order-82-6.2b.js';
import { ultimateStrength } from '../route-3/order-82-3.js';
import { zoneFactor } from '../seismic/n1793-1.js';
import { vibration } from '../seismic/n1793-2.js';
import { shearDistribution } from '../seismic/n1793-3.js';
import { storeyShear } from '../seismic/order-88.1.js';
import { basementShear } from '../seismic/order-88.4.js';
import { supportedWeight } from '../seismic/weight.js';

/** One printed figure, with the way to ours. */
interface PrintedScope extends Scope {
  readonly printed: Field<number>;
  /** Puts `ours` on the sheet. Undefined where no clause works this figure out on the design's route. */
  readonly useOurs: ((sheet: Sheet) => number) | undefined;
}

/** The scope of a printed figure, if there is one. Ours is the value `name` of the first clause that applies. */
function compare<S extends Scope>(
  printed: Field<number>,
  name: string,
  scope: S,
  clauses: readonly Clause<S>[],
  subject = scope.subject,
): PrintedScope[] {
  if (printed.value === undefined) return [];
  const source = clauses.find(({ applies }) => applies.every((condition) => condition.holds(scope)));
  const useOurs = source && ((sheet: Sheet): number => sheet.use(source, scope, name, 'ours'));
  return [{ subject: { ...subject, item: name }, design: scope.design, routes: scope.routes, printed, useOurs }];
}

function ofStorey(storey: StoreyScope): PrintedScope[] {
  const printed = storey.field.at('printed');
  return [
    ...compare(printed.at('wKN'), 'W', storey, [supportedWeight]),
    ...compare(printed.at('ai'), 'Ai', storey, [shearDistribution]),
    ...DIRECTIONS.flatMap((direction) => {
      const scope = storeyIn(storey, direction);
      const figures = scope.field.at('printed');
      return [
        ...compare(figures.at('ci'), scope.route === 'isolation' ? 'Cri' : 'Ci', scope, [
          storeyShear,
          superstructureShear,
        ]),
        ...compare(figures.at('qiKN'), 'Qi', scope, [storeyShear, basementShear, isolatedShearOf(storey)]),
        ...compare(figures.at('rs'), 'Rs', scope, [stiffnessRatio, ultimateStrength]),
        ...compare(figures.at('re'), 'Re', scope, [eccentricityRatio, ultimateStrength]),
        ...compare(figures.at('fs'), 'Fs', scope, [ultimateStrength]),
        ...compare(figures.at('fe'), 'Fe', scope, [ultimateStrength]),
        ...compare(figures.at('qudKN'), 'Qud', scope, [ultimateStrength]),
        ...compare(figures.at('qunKN'), 'Qun', scope, [ultimateStrength]),
      ];
    }),
  ];
}

function ofPart(part: PartScope): PrintedScope[] {
  const printed = part.field.at('printed');
  return [
    ...compare(printed.at('z'), 'Z', part.site, [zoneFactor], part.subject),
    ...compare(printed.at('tS'), 'T', part, [vibration]),
    ...compare(printed.at('rt'), 'Rt', part, [vibration]),
    ...compare(printed.at('snowNPerM2'), 'S', part, [snowLoad]),
    ...compare(printed.at('qNPerM2'), 'q', part, [velocityPressure]),
    ...part.storeys.flatMap(ofStorey),
  ];
}

export const printedFigures = clause({
  ...ADVICE,
  id: 'cross-declared',
  title: { ja: '計算書の記載値との照合', en: "The designer's printed figures" },
  each: (site) => site.parts.flatMap(ofPart),
  applies: [],
  values: ['printed', 'ours', 'difference'],
  work(sheet, { printed, useOurs }) {
    const theirs = sheet.read('printed', printed);
    if (!useOurs) {
      sheet.judge({
        ja: 'このルートではこの値を計算しないため、照合できません。',
        en: 'This figure is not worked out on this route, so it cannot be compared.',
      });
      return;
    }
    const ours = useOurs(sheet);
    sheet.let('difference', 'abs(printed - ours)');
    // Rounding carried through a published solution reaches 1.3 %. The floor is half of a last printed digit.
    sheet.let('rounding', /(KN|M2)$/.test(printed.path) ? 'max(0.02 * ours, 0.5)' : 'max(0.02 * ours, 0.005)');
    const [ja, en] = theirs < ours ? ['小さく', 'below'] : ['大きく', 'above'];
    sheet.alertUnless('difference <= rounding', (shown) => ({
      ja: `計算書の記載値（${shown('printed')}）が再計算値（${shown('ours')}）より${ja}、その差は丸めでは説明できません。計算書の入力条件を確認してください。`,
      en: `The printed figure (${shown('printed')}) is ${en} ours (${shown('ours')}) by more than rounding explains. Confirm what the designer's calculation started from.`,
    }));
  },
});
