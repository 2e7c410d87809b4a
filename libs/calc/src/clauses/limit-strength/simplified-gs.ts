import type { Design } from '../../design/design.js';
import type { Field } from '../../design/field.js';
import { holds, type Sheet } from '../../engine/index.js';
import type { Text } from '../../text.js';

/** Each is flat at 1.5 up to its first corner, and flat again beyond its second. `T` stands for the period. */
export const GS_CURVES = {
  1: 'max(1.35, min(1.5, 0.864 / T))',
  2: 'min(2.025, max(1.5, 1.5 * T / 0.64))',
  3: 'min(2.7, max(1.5, 1.5 * T / 0.64))',
} as const;

const NO_SOIL: Text = { ja: '地盤種別が未入力', en: 'the soil class is missing' };

/**
 * Works out `symbol` by the simplified method of 平12建告第1457号, at the period that stands on the sheet as `period`.
 * The notice's text was not found, so the result is graded secondary.
 */
export function workOutSimplifiedGs(sheet: Sheet, design: Field<Design>, period: string, symbol = 'Gs'): number {
  sheet.restOnSecondary();
  const soil = sheet.need(design.at('site').at('soilClass'));
  return soil ? sheet.let(symbol, GS_CURVES[soil].replace('T', period)) : sheet.enter(symbol, NaN, NO_SOIL);
}

/** Reads `Gs` as the design gives it, or else works it out by the simplified method. */
export function readGs(sheet: Sheet, design: Field<Design>, given: Field<number>, period: string): number {
  return given.value === undefined ? workOutSimplifiedGs(sheet, design, period) : sheet.read('Gs', given);
}

/** Unsourced, so it only raises an alert. */
const DETAILED_FLOOR = 1.23;

const DETAILED: Text = {
  ja: '申告された Gs は略算法の値を下回ります。精算法の適用条件（液状化、がけ、工学的基盤の深さと傾斜）、地盤調査の結果、告示の下限値を確認してください。',
  en:
    'The declared Gs is below that of the simplified method. Confirm the conditions of the detailed method ' +
    "(liquefaction, cliffs, the depth and slope of the bedrock), the soil survey, and the notice's floor.",
};

/**
 * The work of a `check` of its own for a given Gs, with the values `Gs` and `GsSimplified`. It passes at or above the
 * simplified figure, and is left to a person below it.
 */
export function checkGivenGs(sheet: Sheet, design: Field<Design>, given: Field<number>, period: string): void {
  const declared = sheet.read('Gs', given);
  if (holds(declared, '<', workOutSimplifiedGs(sheet, design, period, 'GsSimplified'))) sheet.judge(DETAILED);
  else sheet.require('Gs >= GsSimplified');
  if (!holds(declared, '<', DETAILED_FLOOR)) return;
  sheet.alert({
    ja: `申告された Gs（${declared}）が、精算法の下限とされる ${DETAILED_FLOOR}（告示の原文は未確認）を下回っています。`,
    en: `The declared Gs (${declared}) is under ${DETAILED_FLOOR}, which is said to be the floor of the detailed method (the notice's text was not found).`,
  });
}
