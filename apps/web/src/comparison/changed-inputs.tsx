import { Text } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import type { Pages } from '../api/queries.js';
import { showCount } from '../language/figures.js';
import { revisionName } from '../language/labels.js';
import { useT } from '../language/language.js';
import { ListTable } from '../ui/list-table.js';
import { Section } from '../ui/page.js';
import type { Changes, Sides } from './changes.js';
import classes from './comparison.module.css';
import { nameInput, showInput, showMove, type Spot } from './inputs.js';
import { ShownPart } from './shown-part.js';

export function ChangedInputs({ pages, sides }: { pages: Pages<Changes>; sides: Sides }): ReactNode {
  const t = useT();
  const rows = useMemo(
    () =>
      (pages.data ?? []).flatMap(({ inputs }) => inputs).map((input) => ({ ...input, ...nameInput(input.path, t) })),
    [pages.data, t],
  );
  const count = pages.data?.[0]?.inputCount ?? 0;
  if (count === 0) return null;
  const value = (given: unknown, spot: Spot): ReactNode =>
    given === null ? (
      <Aside>{t('入力なし', 'Not given')}</Aside>
    ) : (
      <span className="prose">{showInput(given, spot, t)}</span>
    );
  return (
    <Section flush title={`${t('入力の変更', 'Inputs changed')} (${showCount(count)})`}>
      <div className={classes.sides}>
        <ListTable
          rows={rows}
          keyOf={({ path }) => path}
          empty={null}
          columns={[
            {
              title: t('項目', 'Field'),
              cell: ({ path, place, field, before, after }) => (
                <span title={path}>
                  {place && <Aside>{place} / </Aside>}
                  {field}
                  {Array.isArray(before) && Array.isArray(after) && t('の並び順', ', order')}
                </span>
              ),
            },
            { title: revisionName(sides.before.number, t), cell: ({ before, spot }) => value(before, spot) },
            {
              title: revisionName(sides.after.number, t),
              cell: ({ before, after, spot }) => (
                <>
                  {value(after, spot)}{' '}
                  <Text span size="xs" c="dimmed" ml={6}>
                    {showMove(before, after, spot)}
                  </Text>
                </>
              ),
            },
          ]}
        />
      </div>
      <ShownPart shown={rows.length} of={count} pages={pages} />
    </Section>
  );
}

function Aside({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text span inherit c="dimmed">
      {children}
    </Text>
  );
}
