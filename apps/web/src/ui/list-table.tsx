import { Button, Center, Table } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Pages } from '../api/queries.js';
import { useT } from '../language/language.js';
import { Empty, Loaded } from './loaded.js';

export interface Column<Row> {
  readonly title: string;
  readonly cell: (row: Row) => ReactNode;
  readonly align?: 'right';
  readonly nowrap?: boolean;
}

interface Shape<Row> {
  readonly columns: readonly Column<Row>[];
  readonly keyOf: (row: Row) => string;
  /** What stands in place of a table without rows. */
  readonly empty: ReactNode;
}

/** The first column names the row, and holds its link. */
export function ListTable<Row>({ rows, columns, keyOf, empty }: Shape<Row> & { rows: readonly Row[] }): ReactNode {
  if (rows.length === 0) return <Empty>{empty}</Empty>;
  return (
    <Table.ScrollContainer minWidth={0} type="native">
      <Table className="list" highlightOnHover horizontalSpacing="sm">
        <Table.Thead>
          <Table.Tr>
            {columns.map(({ title, align }) => (
              <Table.Th key={title} scope="col" ta={align}>
                {title}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row) => (
            <Table.Tr key={keyOf(row)}>
              {columns.map(({ title, cell, align, nowrap }) => (
                <Table.Td key={title} data-title={title} ta={align} className={nowrap ? 'nowrap' : undefined}>
                  <div>{cell(row)}</div>
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Table.ScrollContainer>
  );
}

export function MoreButton({ pages }: { pages: Pages<unknown> }): ReactNode {
  const t = useT();
  if (!pages.hasNextPage) return null;
  return (
    <Center p="xs">
      <Button variant="default" size="xs" loading={pages.isFetchingNextPage} onClick={() => void pages.fetchNextPage()}>
        {t('さらに表示', 'Show more')}
      </Button>
    </Center>
  );
}

export function PagedTable<Row>({ pages, ...shape }: Shape<Row> & { pages: Pages<Row> }): ReactNode {
  return (
    <Loaded query={pages}>
      {(rows) => (
        <div data-loading={pages.isPlaceholderData || undefined} aria-busy={pages.isPlaceholderData}>
          <ListTable rows={rows} {...shape} />
          <MoreButton pages={pages} />
        </div>
      )}
    </Loaded>
  );
}
