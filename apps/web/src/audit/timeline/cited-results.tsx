import type { ReactNode } from 'react';
import type { Status } from '#calc';
import { byId } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { showCount } from '../../language/figures.js';
import { FirstFew } from '../../ui/first-few.js';
import { useRows } from '../../results/queries.js';
import { Loaded } from '../../ui/loaded.js';
import { resultAddress } from '../addresses.js';
import { Fold } from '../../ui/fold.js';
import { ResultLine } from '../result-line.js';

const [OPEN_UP_TO, SHOWN_FIRST] = [8, 50];

interface Props {
  readonly runId: string;
  readonly cited: readonly { readonly id: string; readonly status: Status }[];
}

function Lines({ runId, revisionId, cited }: Props & { revisionId: string }): ReactNode {
  return (
    <Loaded query={useRows(runId)}>
      {(rows) => {
        const results = new Map(rows.map((row) => [row.id, row]));
        return (
          <FirstFew items={cited} first={SHOWN_FIRST}>
            {(shown) =>
              shown.map(({ id, status }) => (
                <ResultLine
                  key={id}
                  result={results.get(id) ?? { status, subject: {}, title: { ja: id, en: id } }}
                  to={resultAddress(revisionId, runId, id)}
                />
              ))
            }
          </FirstFew>
        );
      }}
    </Loaded>
  );
}

function LinesOfRun(props: Props): ReactNode {
  const run = useGet('get', '/runs/{id}', byId(props.runId));
  return <Loaded query={run}>{({ revisionId }) => <Lines {...props} revisionId={revisionId} />}</Loaded>;
}

/** The results that an event names, each by its title and leading to its working. */
export function CitedResults({ label, ...props }: Props & { label: string }): ReactNode {
  const { length } = props.cited;
  if (length === 0) return null;
  return (
    <Fold label={`${label} (${showCount(length)})`} open={length <= OPEN_UP_TO}>
      <LinesOfRun {...props} />
    </Fold>
  );
}
