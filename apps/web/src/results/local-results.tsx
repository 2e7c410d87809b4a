import type { ReactNode } from 'react';
import type { Calculation, Design } from '#calc';
import { ResultBrowser } from './result-browser.js';
import { LazyPlots, ResultsFrame } from './results-frame.js';

/** A calculation that was made in the browser. It fits the width that it is given. */
export function LocalResults({ design, calculation }: { design: Design; calculation: Calculation }): ReactNode {
  const { verdict, counts, results } = calculation;
  return (
    <ResultsFrame
      outcome={{ verdict, counts }}
      list={
        <ResultBrowser
          counts={counts}
          rows={results}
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
