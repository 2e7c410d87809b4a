import {
  aboveGround,
  clause,
  holds,
  SECONDARY,
  storeysAndDirections,
  THE_ORDER,
  type StoreyDirectionScope,
} from '../../engine/index.js';
import { storeyDrift } from '../seismic/order-82-2.js';
import { limitStrengthRoute } from './route.js';

/** One over the drift angle beyond which no timber frame is relied on. It is ours. */
const TIMBER_MOST = 15;

/** In mm, the most that a storey may drift at the limit whose period is named. */
export function greatestDriftOf({ storey, part }: StoreyDirectionScope, period: 'Td' | 'Ts'): number {
  const height = 1000 * (storey.field.value?.heightM ?? NaN);
  if (period === 'Td') return height / (part.field.value?.provisos?.drift120 ? 120 : 200);
  return height / (storey.structure === 'timber' ? TIMBER_MOST : 75);
}

/** The limit and its proviso are those of 令第82条の2. On this route `driftMm` is the drift under Qdi. */
export const damageDrift = clause({
  ...storeyDrift,
  id: 'order-82-5.drift',
  partOf: 'order-82-5.3',
  cite: '令第82条の5第3号',
  title: { ja: '損傷限界時の層間変形角', en: 'Drift at the damage limit' },
  source: THE_ORDER,
  acceptsEvidence: true,
  applies: [limitStrengthRoute, aboveGround('driftMm')],
});

const TIMBER = {
  ja: '木造の階の安全限界変位が階高の 1/75 を超えています。木造に対する告示の制限値は原文で確認できていません。告示と照合し、その変形まで耐力を保てることを確認してください。',
  en: "A timber storey drifts beyond 1/75. The notice's limit for timber could not be sourced. Check it in the notice, and that the storey keeps its strength so far.",
};

export const safetyDrift = clause({
  id: 'n1457-drift',
  cite: '令第82条の5第5号イ、平12建告第1457号',
  title: { ja: '安全限界変位', en: 'Drift at the safety limit' },
  source: SECONDARY,
  kind: 'check',
  acceptsEvidence: true,
  each: storeysAndDirections,
  applies: [limitStrengthRoute, aboveGround('safetyDriftMm')],
  values: ['angle'],
  work(sheet, { field, storey }) {
    sheet.read('deltaS', field.at('safetyDriftMm'));
    sheet.read('h', storey.field.at('heightM'));
    const angle = sheet.let('angle', 'deltaS / (1000 * h)', 'rad');
    if (sheet.need(storey.field.at('structure')) !== 'timber' || !holds(angle, '>', 1 / 75)) {
      sheet.require('angle <= 1 / 75');
      return;
    }
    sheet.judge(TIMBER);
    sheet.alertUnless(`angle <= 1 / ${TIMBER_MOST}`, (shown) => ({
      ja: `安全限界変位 ${shown('deltaS')} mm は、階高 ${shown('h')} m の 1/${TIMBER_MOST}（本製品の目安）を超えています。`,
      en: `The drift of ${shown('deltaS')} mm is over 1/${TIMBER_MOST}, our own margin, of the storey's ${shown('h')} m.`,
    }));
  },
});
