import { useMemo, type ReactNode } from 'react';
import { questionOf, type Calculation, type Design } from '#calc';
import { ResultBrowser } from './result-browser.js';
import { LazyPlots, ResultsFrame } from './results-frame.js';
import { countsOf } from './summary.js';

/** A calculation that was made in the browser. It fits the width that it is given. */
export function LocalResults({ design, calculation }: { design: Design; calculation: Calculation }): ReactNode {
  const { results, ...outcome } = calculation;
  const rows = useMemo(() => results.map((result) => ({ ...result, question: questionOf(result) })), [results]);
  return (
    <ResultsFrame
      outcome={outcome}
      list={
        <ResultBrowser
          counts={countsOf(outcome)}
          rows={rows}
          design={{ data: design, error: null, refetch: () => design }}
          whole={(row, show) => {
            const result = results.find(({ id }) => id === row.id);
            return result && show(result);
          }}
        />
      }
      plots={<LazyPlots design={design} results={results} />}
    />
  );
}
