import { Alert, Button, Chip, Group, Stack, Text } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { useMemo, useState, type ReactNode } from 'react';
import { pathOf } from '#calc';
import { valueAt, type Data } from '#intake';
import { useT } from '../language/language.js';
import { Remarks } from '../projects/recording.js';
import { labelOf } from '../results/field-names.js';
import { Section } from '../ui/page.js';
import { copyTable, type Pasted } from './clipboard.js';
import classes from './editor.module.css';
import type { Editing } from './field-set.js';
import { BASIC_COLUMNS, COLUMN_GROUPS, type ColumnGroup } from './fields.js';
import { markAt } from './marks.js';
import { moved, storeysKeys, storeysOf, withValue } from './sheet.js';
import { StoreyRow } from './storey-row.js';
import { useGrid } from './use-grid.js';

export function StoreyTable({ design, marks, edit, part }: Editing & { part: number }): ReactNode {
  const t = useT();
  const storeys = storeysOf(design, part);
  const clipboard = useClipboard();
  const [pasted, setPasted] = useState<Pasted>();

  // A group that holds a value or a mark is always shown, and stays when its last value is deleted.
  const [groups, setGroups] = useState<readonly ColumnGroup[]>([]);
  const inUse = COLUMN_GROUPS.filter((group) =>
    group.columns.some(({ keys }) =>
      storeys.some(
        (storey, row) =>
          valueAt(storey, keys) !== undefined || markAt(marks, pathOf([...storeysKeys(part), row, ...keys]), true),
      ),
    ),
  );
  if (inUse.some((group) => !groups.includes(group))) setGroups([...new Set([...groups, ...inUse])]);
  const columns = useMemo(
    () => [...BASIC_COLUMNS, ...COLUMN_GROUPS.flatMap((group) => (groups.includes(group) ? group.columns : []))],
    [groups],
  );

  const { cursor, range, hasFocus, selectRows, body } = useGrid({
    ...{ design, part, columns, edit },
    onPaste: (outcome) => {
      setPasted(outcome);
      edit((before) => outcome.design ?? before);
    },
  });
  const { top, bottom } = range;
  const tool = (label: string, rows: readonly Data[], first: number, last = first): ReactNode => (
    <Button
      variant="default"
      size="compact-xs"
      onClick={() => {
        edit((data) => withValue(data, storeysKeys(part), rows.length > 0 ? rows : [{}]));
        selectRows(rows === storeys ? top : first, rows === storeys ? bottom : last);
      }}
    >
      {label}
    </Button>
  );
  const added = withValue({}, ['structure'], storeys[cursor.row]?.structure);
  const orderFault = marks.faults.get(pathOf(storeysKeys(part)));

  return (
    <Section
      title={t('階（上から順）', 'Storeys, from the top')}
      actions={
        <>
          {tool(t('上に階を追加', 'Add above'), storeys.toSpliced(top, 0, added), top)}
          {tool(t('下に階を追加', 'Add below'), storeys.toSpliced(bottom + 1, 0, added), bottom + 1)}
          {tool(t('上へ移動', 'Move up'), moved(storeys, top, bottom, -1), top - 1, bottom - 1)}
          {tool(t('下へ移動', 'Move down'), moved(storeys, top, bottom, 1), top + 1, bottom + 1)}
          {tool(t('上下を反転', 'Reverse'), storeys.toReversed(), 0)}
          {tool(t('階を削除', 'Remove storey'), storeys.toSpliced(top, bottom - top + 1), top)}
          <Button
            variant="default"
            size="compact-xs"
            onClick={() => {
              clipboard.copy(copyTable(storeys, columns, t));
            }}
          >
            {clipboard.copied ? t('コピーしました', 'Copied') : t('見出し付きでコピー', 'Copy with headings')}
          </Button>
        </>
      }
    >
      <Stack gap="xs">
        <Group gap={4} role="group" aria-label={t('表示する列', 'Columns shown')}>
          {COLUMN_GROUPS.map((group) => (
            <Chip
              key={group.en}
              size="xs"
              radius="sm"
              variant="outline"
              checked={groups.includes(group)}
              aria-disabled={inUse.includes(group) || undefined}
              wrapperProps={{
                title: inUse.includes(group)
                  ? t('値があるか、入力が必要な列は隠せません。', 'Columns that hold or need a value stay on show.')
                  : undefined,
              }}
              onChange={(shown) => {
                setGroups(shown ? [...groups, group] : groups.filter((other) => other !== group));
              }}
            >
              {t(group)}
            </Chip>
          ))}
        </Group>
        <div className={classes.sheet}>
          <table role="grid" aria-multiselectable aria-label={t('階の表', 'Storeys')}>
            <thead>
              <tr>
                {columns.map((column) => (
                  <th key={column.path} scope="col" data-unit={column.unit?.name}>
                    {labelOf(column, t)}
                    <div>
                      {[column.direction?.toUpperCase(), column.unit && `(${column.unit.name})`]
                        .filter(Boolean)
                        .join(' ')}
                    </div>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody {...body}>
              {storeys.map((storey, row) => {
                const isSelected = row >= top && row <= bottom;
                return (
                  <StoreyRow
                    key={row}
                    {...{ storey, part, row, columns, marks, edit }}
                    hasCursor={row === cursor.row}
                    focused={hasFocus && row === cursor.row ? cursor.column : -1}
                    selectedFrom={isSelected ? range.left : -1}
                    selectedTo={isSelected ? range.right : -1}
                  />
                );
              })}
            </tbody>
          </table>
        </div>
        {orderFault && (
          <Text size="sm" c="var(--bad)">
            {t(orderFault)}
          </Text>
        )}
        {clipboard.error && (
          <Text size="sm" role="alert">
            {t(
              'コピーできません。セルを選択して Ctrl+C を押してください。',
              'That cannot be copied here. Select the cells and press Ctrl+C.',
            )}
          </Text>
        )}
        {pasted && pasted.remarks.length > 0 && (
          <Alert
            color={pasted.design ? undefined : 'red'}
            title={
              pasted.design
                ? t('貼り付けた表についての注記', 'Notes on the pasted table')
                : t('貼り付けていません', 'Nothing was pasted')
            }
            withCloseButton
            closeButtonLabel={t('閉じる', 'Close')}
            onClose={() => {
              setPasted(undefined);
            }}
          >
            <Remarks remarks={pasted.remarks} />
          </Alert>
        )}
        <Text size="xs" c="dimmed">
          {t(
            '矢印キーと Enter で移動、F2 で編集、Shift で範囲選択。Excel のセルはカーソルの位置に、見出し付きの表は階名と見出しに合わせて貼り付けられます。「階の種別」の空欄は地上階です。',
            'Arrows and Enter move, F2 edits, Shift selects. Cells from Excel are pasted at the cursor; a table with headings is matched by storey and heading. An empty kind means above ground.',
          )}
        </Text>
      </Stack>
    </Section>
  );
}
