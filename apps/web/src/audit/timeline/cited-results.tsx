import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { Status } from '#calc';
import { answer, api, byId } from '../../api/client.js';
import { allPages, IMMUTABLE } from '../../api/queries.js';
import { showCount } from '../../language/figures.js';
import { useT } from '../../language/language.js';
import { Loaded } from '../../ui/loaded.js';
import { resultAddress } from '../addresses.js';
import { Fold } from '../fold.js';
import { ResultLine } from '../result-line.js';

const [OPEN_UP_TO, AT_A_TIME] = [8, 100];

interface Props {
  readonly runId: string;
  readonly cited: readonly { readonly id: string; readonly status: Status }[];
}

function Lines({ runId, cited }: Props): ReactNode {
  const t = useT();
  const [shown, setShown] = useState(AT_A_TIME);
  const statuses = [...new Set(cited.map(({ status }) => status))];
  const query = useQuery({
    queryKey: ['cited-results', runId, statuses],
    queryFn: async () => {
      const lists = statuses.map((status) =>
        allPages((cursor) =>
          api.GET('/runs/{id}/results', {
            params: { path: { id: runId }, query: { status, cursor, limit: 1000 } },
          }),
        ),
      );
      const [run, ...results] = await Promise.all([answer(api.GET('/runs/{id}', byId(runId))), ...lists]);
      return { revisionId: run.revisionId, results: new Map(results.flat().map((result) => [result.id, result])) };
    },
    ...IMMUTABLE,
  });
  return (
    <Loaded query={query}>
      {({ revisionId, results }) => (
        <>
          {cited.slice(0, shown).map(({ id, status }) => (
            <ResultLine
              key={id}
              result={results.get(id) ?? { status, subject: {}, title: { ja: id, en: id } }}
              to={resultAddress(revisionId, runId, id)}
            />
          ))}
          {cited.length > shown && (
            <Button
              variant="default"
              size="xs"
              onClick={() => {
                setShown(shown + AT_A_TIME);
              }}
            >
              {t('さらに表示', 'Show more')}
            </Button>
          )}
        </>
      )}
    </Loaded>
  );
}

/** The results that an event names, each by its title and leading to its working. */
export function CitedResults({ label, ...props }: Props & { label: string }): ReactNode {
  const { length } = props.cited;
  if (length === 0) return null;
  return (
    <Fold label={`${label} (${showCount(length)})`} open={length <= OPEN_UP_TO}>
      <Lines {...props} />
    </Fold>
  );
}
