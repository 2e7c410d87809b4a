import { IconAlertTriangle, IconCircleDashed } from '@tabler/icons-react';
import type { ChangeEvent, ReactNode } from 'react';
import { pathOf } from '#calc';
import { valueAt, type Column, type Key } from '#intake';
import { useT } from '../language/language.js';
import { choicesIn, settled, textIn, valueOfText } from './cell-text.js';
import classes from './editor.module.css';
import type { Edit } from './history.js';
import type { Mark } from './marks.js';
import { withValue } from './sheet.js';

interface Props {
  readonly column: Column;
  /** From the top of the design. Their path is the control's id. */
  readonly keys: readonly Key[];
  readonly value: unknown;
  readonly mark: Mark | undefined;
  readonly edit: Edit;
  /** Where no <label> names it. */
  readonly label?: string;
  readonly tabIndex?: number;
}

/** Always a real control, so that an IME composes in it from the first key. */
export function FieldInput({ column, keys, value, mark, edit, label, tabIndex }: Props): ReactNode {
  const t = useT();
  const id = pathOf(keys);
  const text = textIn(column, value, t);
  const choices = choicesIn(column, t);
  const control = {
    id,
    tabIndex,
    value: text,
    title: mark && t(mark.message),
    'aria-label': label,
    'aria-invalid': mark?.kind === 'wrong' || undefined,
    onChange: ({ currentTarget }: ChangeEvent<HTMLInputElement | HTMLSelectElement>) => {
      const typed = valueOfText(column, currentTarget.value, t);
      edit((design) => withValue(design, keys, typed), id);
    },
  };
  const Shape = mark?.kind === 'wrong' ? IconAlertTriangle : IconCircleDashed;
  return (
    <div className={classes.control} data-mark={mark?.kind} data-kind={column.shape.kind}>
      {choices ? (
        <select {...control}>
          {[...new Set(['', ...choices, text])].map((choice) => (
            <option key={choice} value={choice}>
              {choice}
            </option>
          ))}
        </select>
      ) : (
        <input
          {...control}
          size={1}
          autoComplete="off"
          spellCheck={false}
          onBlur={() => {
            edit((design) => withValue(design, keys, settled(column, valueAt(design, keys))), id);
          }}
        />
      )}
      {mark && <Shape size={13} aria-hidden />}
    </div>
  );
}
