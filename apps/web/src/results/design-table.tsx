import { Button, Stack, Table, TextInput } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import { valueAt, type Table as Layout } from '#intake';
import { showCount } from '../language/figures.js';
import { directionName } from '../language/labels.js';
import { useT } from '../language/language.js';
import { Dialog } from '../ui/command-form.js';
import { itemName, labelOf, showValue, statedIn, tableName } from './field-names.js';
import { FirstFew } from '../ui/first-few.js';
import classes from './results.module.css';
import { fold } from './selection.js';

export function itemsIn(holder: unknown, { keys }: Layout): readonly unknown[] {
  const items = valueAt(holder, keys);
  return Array.isArray(items) ? items : [];
}

const ROWS_AT_FIRST = 200;

interface Props {
  readonly layout: Layout;
  readonly items: readonly unknown[];
  readonly title: string;
}

/** One of the design's lists, with the columns that it states. A list within a row opens in a dialog. */
export function DesignTable({ layout, items, title }: Props): ReactNode {
  const t = useT();
  const [inner, setInner] = useState<Props>();
  const columns = useMemo(() => statedIn(layout, items), [layout, items]);
  const [words, setWords] = useState('');
  const rows = [...items.entries()].filter(
    ([index, item]) => !words || fold(itemName(item, layout, index, t)).includes(fold(words)),
  );
  const lists = layout.children.filter((child) => items.some((item) => itemsIn(item, child).length > 0));
  const listCell = (item: unknown, index: number, child: Layout): ReactNode => {
    const held = itemsIn(item, child);
    const name = `${itemName(item, layout, index, t)} / ${tableName(child, t)}`;
    const count = t(`${showCount(held.length)} 件`, showCount(held.length));
    return held.length === 0 ? (
      '—'
    ) : (
      <Button
        variant="subtle"
        size="compact-xs"
        aria-label={`${name} ${count}`}
        onClick={() => {
          setInner({ layout: child, items: held, title: name });
        }}
      >
        {count}
      </Button>
    );
  };
  return (
    <Stack gap={0} align="flex-start">
      {items.length > ROWS_AT_FIRST && (
        <TextInput
          type="search"
          size="xs"
          mb={6}
          aria-label={t(`${title}を名称で検索`, `Find by name: ${title}`)}
          placeholder={t('名称で検索', 'Find by name')}
          value={words}
          onChange={(event) => {
            setWords(event.currentTarget.value);
          }}
        />
      )}
      <FirstFew items={rows} first={ROWS_AT_FIRST}>
        {(shown) => (
          <div className={classes.table} role="group" tabIndex={0} aria-label={title}>
            <Table withColumnBorders withTableBorder verticalSpacing={3} stickyHeader>
              <Table.Thead>
                <Table.Tr>
                  {columns.map((column) => (
                    <Table.Th key={column.path} scope="col">
                      {labelOf(column, t)}
                      <br />
                      {[column.direction && directionName(column.direction, t), column.unit && `(${column.unit.name})`]
                        .filter(Boolean)
                        .join(' ')}
                    </Table.Th>
                  ))}
                  {lists.map((child) => (
                    <Table.Th key={child.keys.join()} scope="col">
                      {tableName(child, t)}
                    </Table.Th>
                  ))}
                </Table.Tr>
              </Table.Thead>
              <Table.Tbody>
                {shown.map(([index, item]) => (
                  <Table.Tr key={index}>
                    {columns.map(({ path, keys, shape }) => {
                      const value = showValue(valueAt(item, keys), shape, t) || '—';
                      return path === 'name' ? (
                        <Table.Th key={path} scope="row">
                          {value}
                        </Table.Th>
                      ) : (
                        <Table.Td key={path} ta={shape.kind === 'number' ? 'right' : undefined}>
                          {value}
                        </Table.Td>
                      );
                    })}
                    {lists.map((child) => (
                      <Table.Td key={child.keys.join()} ta="right">
                        {listCell(item, index, child)}
                      </Table.Td>
                    ))}
                  </Table.Tr>
                ))}
              </Table.Tbody>
            </Table>
          </div>
        )}
      </FirstFew>
      {inner && (
        <Dialog
          title={inner.title}
          size="auto"
          onClose={() => {
            setInner(undefined);
          }}
        >
          <DesignTable {...inner} />
        </Dialog>
      )}
    </Stack>
  );
}
