import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { pathOf } from '#calc';
import { valueAt, type Column, type Data, type Key } from '#intake';
import { useT } from '../language/language.js';
import { nameOf } from '../results/field-names.js';
import classes from './editor.module.css';
import { FieldInput } from './field-input.js';
import type { Edit } from './history.js';
import { markAt, type Marks } from './marks.js';

/** The section's title has said it. */
const SECTION_NAME = /^(敷地|Site,) /;

/** What every part of the editor is given. */
export interface Editing {
  readonly design: Data;
  readonly marks: Marks;
  readonly edit: Edit;
}

/** The fields of the item at `at`, each with its label and what is wrong with it. */
export function FieldSet({
  design,
  marks,
  edit,
  at,
  columns,
}: Editing & { at: readonly Key[]; columns: readonly Column[] }): ReactNode {
  const t = useT();
  return (
    <div className={classes.fields}>
      {columns.map((column) => {
        const keys = [...at, ...column.keys];
        const [path, value] = [pathOf(keys), valueAt(design, keys)];
        const mark = markAt(marks, path, value === undefined);
        return (
          <div key={path}>
            <label htmlFor={path}>
              {nameOf(column, t).replace(SECTION_NAME, '')}
              {column.unit && ` (${column.unit.name})`}
            </label>
            <FieldInput {...{ column, keys, value, mark, edit }} />
            {mark && (
              <Text size="xs" c={mark.kind === 'wrong' ? 'var(--bad)' : 'var(--lacking)'}>
                {t(mark.message)}
              </Text>
            )}
          </div>
        );
      })}
    </div>
  );
}
