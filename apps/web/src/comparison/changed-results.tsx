import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { ChangeKind } from '#review';
import { api } from '../api/client.js';
import { usePages } from '../api/queries.js';
import type { ResultPair } from '../api/types.js';
import { showCount } from '../language/figures.js';
import { revisionName, subjectName } from '../language/labels.js';
import { useT } from '../language/language.js';
import { ListTable } from '../ui/list-table.js';
import { Loaded } from '../ui/loaded.js';
import { Section, TextLink } from '../ui/page.js';
import { keyOf, type Changes, type Sides } from './changes.js';
import classes from './comparison.module.css';
import { Figures } from './figures.js';
import { KINDS, occurring } from './kinds.js';
import { ShownPart } from './shown-part.js';

const FIRST_PAGE = 20;
const LATER_PAGES = 200;

interface Props {
  readonly changes: Changes;
  readonly sides: Sides;
  /** Ratios that merely moved are many, and are shown apart from the rest. */
  readonly among: 'statuses' | 'ratios';
}

export function ChangedResults({ changes, sides, among }: Props): ReactNode {
  return occurring(KINDS, changes.changedResults)
    .filter(([kind]) => (kind === 'ratio') === (among === 'ratios'))
    .map(([kind, count]) => <OfKind key={kind} kind={kind} count={count} sides={sides} />);
}

function OfKind({ kind, count, sides }: { kind: ChangeKind; count: number; sides: Sides }): ReactNode {
  const t = useT();
  const { before, after } = sides;
  const pages = usePages([...keyOf(sides), kind], (cursor) => {
    const query = { with: before.id, kind, cursor, limit: cursor ? LATER_PAGES : FIRST_PAGE };
    return api.GET('/revisions/{id}/comparison/results', { params: { path: { id: after.id }, query } });
  });
  const name = (pair: ResultPair): ReactNode => (
    <>
      <TextLink to={`/revisions/${(pair.after ? after : before).id}?result=${encodeURIComponent(pair.id)}`} bold>
        {t(pair.title)}
      </TextLink>
      <Text size="xs" c="dimmed">
        {subjectName(pair.subject, t)}
      </Text>
    </>
  );
  const { icon: Shape, tone } = KINDS[kind];
  return (
    <Section
      flush
      title={
        <span className={classes.title}>
          <Shape size={16} stroke={2.4} color={`var(--${tone})`} aria-hidden />
          {t(KINDS[kind])} ({showCount(count)})
        </span>
      }
    >
      <Loaded query={pages}>
        {(rows) => (
          <div className={classes.sides}>
            <ListTable
              rows={rows}
              keyOf={({ id }) => id}
              empty={t(
                '計算がやり直されました。ページを読み込み直してください。',
                'A run was repeated. Reload the page.',
              )}
              columns={[
                { title: t('検定', 'Check'), cell: name },
                {
                  title: revisionName(before.number, t),
                  cell: (pair) => <Figures figure={pair.before} other={pair.after} />,
                },
                {
                  title: revisionName(after.number, t),
                  cell: (pair) => <Figures figure={pair.after} other={pair.before} />,
                },
              ]}
            />
            <ShownPart shown={rows.length} of={count} pages={pages} />
          </div>
        )}
      </Loaded>
    </Section>
  );
}
