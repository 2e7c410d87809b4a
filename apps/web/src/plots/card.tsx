import { Paper, Table, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useT } from '../language/language.js';
import { Fold } from '../ui/fold.js';
import classes from './plots.module.css';

export interface Figures {
  readonly columns: readonly string[];
  /** The first cell names the row. */
  readonly rows: readonly (readonly ReactNode[])[];
}

interface CardProps {
  readonly title: string;
  readonly citation?: string;
  readonly control?: ReactNode;
  readonly legend?: ReactNode;
  /** What the plot shows and what it lacks, in words. */
  readonly notes?: ReactNode;
  readonly figures?: Figures;
  readonly children?: ReactNode;
}

export function Card({ title, citation, control, legend, notes, figures, children }: CardProps): ReactNode {
  return (
    <Paper component="figure" aria-label={title} className={classes.card}>
      <figcaption>
        <div>
          <Text fw={700}>{title}</Text>
          <Text size="xs" c="dimmed">
            {citation}
          </Text>
        </div>
        {control}
      </figcaption>
      {children}
      {children && legend && <ul className={classes.legend}>{legend}</ul>}
      <div className={classes.notes}>{notes}</div>
      {figures && <FigureTable {...figures} />}
    </Paper>
  );
}

function FigureTable({ columns, rows }: Figures): ReactNode {
  const t = useT();
  return (
    <Fold label={t('数値表', 'Table of figures')}>
      <Table fz="xs" verticalSpacing={3} horizontalSpacing={4}>
        <Table.Thead>
          <Table.Tr>
            {columns.map((column) => (
              <Table.Th key={column} scope="col">
                {column}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map(([name, ...cells], row) => (
            <Table.Tr key={row}>
              <Table.Th scope="row" fw={400}>
                {name}
              </Table.Th>
              {cells.map((cell, column) => (
                <Table.Td key={column}>{cell ?? '—'}</Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Fold>
  );
}
