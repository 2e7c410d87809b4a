import { Stack } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { byId } from '../api/client.js';
import { useGet, WAITING_MS } from '../api/queries.js';
import type { Revision } from '../api/types.js';
import { useT } from '../language/language.js';
import { Empty, Loaded } from '../ui/loaded.js';
import { Section } from '../ui/page.js';
import { ChangedFiles } from './changed-files.js';
import { ChangedInputs } from './changed-inputs.js';
import { ChangedModels } from './changed-models.js';
import { ChangedResults } from './changed-results.js';
import { keyOf, useChanges, type Sides } from './changes.js';
import { Summary } from './summary.js';
import { Verdicts } from './verdicts.js';

const isAwaited = (revision: Revision | undefined): boolean =>
  revision?.run.status === 'queued' || revision?.run.status === 'running';

function useRevision(id: string): UseQueryResult<Revision, unknown> {
  return useGet('get', '/revisions/{id}', byId(id), {
    refetchInterval: ({ state }) => isAwaited(state.data) && WAITING_MS,
  });
}

/** What changed from the revision `withId` to the revision `revisionId`. */
export function Comparison({ revisionId, withId }: { revisionId: string; withId: string }): ReactNode {
  const t = useT();
  const [earlier, later] = [useRevision(withId), useRevision(revisionId)];
  if (revisionId === withId)
    return <Empty>{t('異なる 2 つの版を選んでください。', 'Choose two different revisions.')}</Empty>;
  return (
    <Loaded query={earlier}>
      {(before) => <Loaded query={later}>{(after) => <Compared before={before} after={after} />}</Loaded>}
    </Loaded>
  );
}

function Compared(sides: Sides): ReactNode {
  const t = useT();
  const runs = [sides.before.run, sides.after.run];
  return (
    <Stack gap="md">
      <Verdicts {...sides} />
      {runs.every(({ status }) => status === 'completed') ? (
        <Differences key={keyOf(sides).join()} sides={sides} />
      ) : (
        <Section>
          <div role="status">
            <Empty>
              {runs.some(({ status }) => status === 'failed')
                ? t(
                    '計算できなかった版があるため、比較できません。変更がないという意味ではありません。',
                    'A revision could not be calculated, so nothing was compared. That does not mean that nothing changed.',
                  )
                : t(
                    'まだ比較していません。両方の計算が完了すると、変更点をここに表示します。',
                    'Nothing has been compared yet. The changes appear here once both runs are complete.',
                  )}
            </Empty>
          </div>
        </Section>
      )}
    </Stack>
  );
}

function Differences({ sides }: { sides: Sides }): ReactNode {
  const pages = useChanges(sides);
  return (
    <Loaded query={pages}>
      {([changes]) =>
        changes && (
          <>
            <Summary changes={changes} sides={sides} />
            <ChangedResults changes={changes} sides={sides} among="statuses" />
            <ChangedInputs pages={pages} sides={sides} />
            <ChangedResults changes={changes} sides={sides} among="ratios" />
            <ChangedFiles files={changes.files} sides={sides} />
            <ChangedModels pages={pages} />
          </>
        )
      }
    </Loaded>
  );
}
