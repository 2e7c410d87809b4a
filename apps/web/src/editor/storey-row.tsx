import { Tooltip } from '@mantine/core';
import { memo, type ReactNode } from 'react';
import { pathOf } from '#calc';
import { valueAt, type Column, type Data } from '#intake';
import { useT } from '../language/language.js';
import { nameOf } from '../results/field-names.js';
import classes from './editor.module.css';
import { FieldInput } from './field-input.js';
import type { Edit } from './history.js';
import { markAt, type Marks } from './marks.js';
import { storeysKeys } from './sheet.js';

interface Props {
  readonly storey: Data;
  readonly part: number;
  readonly row: number;
  readonly columns: readonly Column[];
  readonly marks: Marks;
  readonly edit: Edit;
  /** Tab goes along the cursor's row only, and then leaves the table. */
  readonly hasCursor: boolean;
  /** These are columns of this row, or -1. */
  readonly focused: number;
  readonly selectedFrom: number;
  readonly selectedTo: number;
}

export const StoreyRow = memo(function StoreyRow(props: Props): ReactNode {
  const { storey, part, row, columns, marks, edit, hasCursor, focused, selectedFrom, selectedTo } = props;
  const t = useT();
  const name = typeof storey.name === 'string' ? storey.name : t(`${row + 1} 行目`, `Row ${row + 1}`);
  return (
    <tr data-cursor={hasCursor || undefined}>
      {columns.map((column, index) => {
        const keys = [...storeysKeys(part), row, ...column.keys];
        const value = valueAt(storey, column.keys);
        const mark = markAt(marks, pathOf(keys), value === undefined);
        return (
          <td key={column.path} aria-selected={index >= selectedFrom && index <= selectedTo}>
            <FieldInput
              {...{ column, keys, value, mark, edit }}
              label={`${name} ${nameOf(column, t)}`}
              tabIndex={hasCursor ? 0 : -1}
            />
            {mark && index === focused && (
              <Tooltip opened position="bottom-start" label={t(mark.message)}>
                <span className={classes.anchor} />
              </Tooltip>
            )}
          </td>
        );
      })}
    </tr>
  );
});
