import { readNumber, type Column } from '#intake';
import type { Translate } from '../language/language.js';
import { showValue } from '../results/field-names.js';

function valuesOf(shape: Column['shape']): readonly unknown[] | undefined {
  if (shape.kind === 'boolean') return [true, false];
  if (shape.kind === 'choice') return shape.choices;
  if (shape.kind !== 'list') return undefined;
  // A short list of choices is chosen as a whole, from all its combinations.
  return valuesOf(shape.item)?.reduce<unknown[][]>(
    (sets, item) => [...sets, ...sets.map((set) => [...set, item])],
    [[]],
  );
}

export const textIn = ({ shape }: Column, value: unknown, t: Translate): string => showValue(value, shape, t);

/** What a field offers, if it is chosen and not typed. */
export function choicesIn(column: Column, t: Translate): string[] | undefined {
  const values = valuesOf(column.shape);
  return values && [...new Set(values.map((value) => textIn(column, value, t)))];
}

/** Text that is no choice is kept as it was typed. `libs/intake` reads it later, or says why it cannot. */
export function valueOfText(column: Column, text: string, t: Translate): unknown {
  if (text === '') return undefined;
  return valuesOf(column.shape)?.find((value) => textIn(column, value, t) === text) ?? text;
}

/** A finished entry as the number that it is read as, so that `400 tf` is seen in kN. Anything else stays as it is. */
export function settled({ shape, unit }: Column, value: unknown): unknown {
  const number = shape.kind === 'number' && typeof value === 'string' && readNumber(value, unit);
  return Number.isFinite(number) ? number : value;
}
