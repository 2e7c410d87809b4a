import type { ReactNode } from 'react';
import type { ClauseResult, Design } from '#calc';
import { Loaded } from '../ui/loaded.js';
import { useDesign, usePlottedResults, useResult, useRows, type Reading } from './queries.js';
import { ResultBrowser } from './result-browser.js';
import type { CitedRow, ResultTools } from './result-tools.js';
import { LazyPlots, ResultsFrame } from './results-frame.js';
import { countsOf, type Outcome } from './summary.js';

function Fetched({
  runId,
  row,
  show,
}: {
  runId: string;
  row: CitedRow;
  show: (result: ClauseResult) => ReactNode;
}): ReactNode {
  return <Loaded query={useResult(runId, row)}>{show}</Loaded>;
}

function RunPlots({
  runId,
  rows,
  design,
}: {
  runId: string;
  rows: readonly CitedRow[];
  design: Reading<Design>;
}): ReactNode {
  const plotted = usePlottedResults(runId, rows);
  return (
    <Loaded query={design}>
      {(data) => <Loaded query={plotted}>{(results) => <LazyPlots design={data} results={results} />}</Loaded>}
    </Loaded>
  );
}

interface Props {
  readonly runId: string;
  readonly revisionId: string;
  readonly outcome: Outcome;
  readonly tools: ResultTools | undefined;
}

export function CompletedRun({ runId, revisionId, outcome, tools }: Props): ReactNode {
  const listing = useRows(runId);
  // A large design weighs more than its list, which must not wait for it.
  const design = useDesign(revisionId, listing.isSuccess);
  return (
    <ResultsFrame
      outcome={outcome}
      list={
        <Loaded query={listing}>
          {(rows) => (
            <ResultBrowser
              counts={countsOf(outcome)}
              rows={rows}
              design={design}
              whole={(row, show) => <Fetched runId={runId} row={row} show={show} />}
              hasFiles
              tools={tools}
            />
          )}
        </Loaded>
      }
      plots={<Loaded query={listing}>{(rows) => <RunPlots runId={runId} rows={rows} design={design} />}</Loaded>}
    />
  );
}
