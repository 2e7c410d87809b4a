import type { Field } from '../../../design/field.js';
import { showNumber as n } from '../../../engine/display.js';
import { holds, type PartScope } from '../../../engine/index.js';
import { creepFactorOf } from '../../allowable-stress/order-82.4.js';
import { doubtClause, type Subject } from './doubt-clause.js';

interface Claim extends Subject {
  readonly field: Field<{ factor: number }>;
  /** The factor that the law sets without a study. */
  readonly ordinary: number;
}

function claimsOf({ field, subject, design, routes }: PartScope): Claim[] {
  const provisos = field.at('provisos');
  const creep = provisos.value?.creepTest;
  const ordinary = {
    localBuckling: 1,
    concreteTests: 1,
    tubeJoints: 1.5,
    creepTest: creep ? creepFactorOf(creep.material) : NaN,
  };
  return (Object.keys(ordinary) as (keyof typeof ordinary)[]).map((item) => ({
    subject: { ...subject, item },
    design,
    routes,
    field: provisos.at(item),
    ordinary: ordinary[item],
  }));
}

/** The law puts no bound on what a study may show. One that moves a limit by over a half is far from the usual. */
export const crossClaim = doubtClause({
  id: 'cross-claim',
  title: { ja: '部材のただし書の係数の照合', en: 'Factors claimed for members' },
  of: claimsOf,
  doubts: [
    ({ field, ordinary }) => {
      const factor = field.value?.factor ?? NaN;
      if (!holds(Math.max(factor / ordinary, ordinary / factor), '>', 1.5)) return undefined;
      return {
        ja: `申告された係数 ${n(factor)} は、原則の値 ${n(ordinary)} と 1.5 倍を超えて異なります。実験・研究の報告書と照合してください。`,
        en: `The claimed factor of ${n(factor)} is more than 1.5 times away from the ordinary ${n(ordinary)}. Compare it with the report of the study.`,
      };
    },
  ],
});
