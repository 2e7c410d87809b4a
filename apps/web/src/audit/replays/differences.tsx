import { Box, Button } from '@mantine/core';
import { useEffect, useRef, type ReactNode } from 'react';
import { api, byId } from '../../api/client.js';
import { IMMUTABLE, useGet, usePages } from '../../api/queries.js';
import { Figures } from '../../comparison/figures.js';
import { useT } from '../../language/language.js';
import { PagedTable } from '../../ui/list-table.js';
import { Section } from '../../ui/page.js';
import { resultAddress } from '../addresses.js';
import { ResultLink } from '../result-line.js';
import { Aside } from '../search/cells.js';
import { DecisionLink } from './scope.js';

interface Props {
  readonly replayId: string;
  readonly decisionId: string;
  readonly onClose: () => void;
}

/** Give it the decision as its key: a list keeps its rows while the next are fetched. */
export function Differences({ replayId, decisionId, onClose }: Props): ReactNode {
  const t = useT();
  const decision = useGet('get', '/decisions/{id}', byId(decisionId), IMMUTABLE).data;
  const pages = usePages(['differences', replayId, decisionId], (cursor) =>
    api.GET('/replays/{id}/decisions/{decision}/differences', {
      params: { path: { id: replayId, decision: decisionId }, query: { cursor } },
    }),
  );
  const back = useRef<HTMLButtonElement>(null);
  useEffect(() => back.current?.focus(), []);
  return (
    <Section
      flush
      title={
        <>
          {t('差異：', 'Differences: ')}
          <u>
            <DecisionLink id={decisionId} />
          </u>
        </>
      }
      actions={
        <Button ref={back} variant="default" size="xs" onClick={onClose}>
          {t('決定の一覧に戻る', 'Back to the decisions')}
        </Button>
      }
    >
      <PagedTable
        pages={pages}
        keyOf={({ id }) => id}
        empty={t('差異はありません。', 'Nothing differs.')}
        columns={[
          {
            title: t('結果', 'Result'),
            cell: (pair) => (
              <ResultLink
                result={pair}
                to={decision && pair.before ? resultAddress(decision.revisionId, decision.runId, pair.id) : undefined}
              />
            ),
          },
          { title: t('決定時', 'As decided'), cell: ({ before, after }) => <Figures figure={before} other={after} /> },
          {
            title: t('再計算', 'Replayed'),
            cell: ({ before, after, reason }) => (
              <>
                <Figures figure={after} other={before} />
                {reason && (
                  <Box maw="44rem">
                    <Aside>{t(reason)}</Aside>
                  </Box>
                )}
              </>
            ),
          },
        ]}
      />
    </Section>
  );
}
