import type { Field } from '../../design/field.js';
import type { Sheet } from '../../engine/index.js';

const BEST = {
  ja: '未入力のため、最も有利な値',
  en: 'not given, so the most favourable that it can be',
};

/** Reads a number. One that is absent is missing, and is taken at its best: what fails even so fails now. */
export const readOrBest = (sheet: Sheet, symbol: string, field: Field<number>, best: number): number =>
  field.value === undefined ? sheet.enter(symbol, sheet.need(field) ?? best, BEST) : sheet.read(symbol, field);
