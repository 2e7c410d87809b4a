import type { ReactNode } from 'react';
import type { ClauseResult } from '#calc';

/** As much of a result as its row shows. */
export type ResultRow = Pick<ClauseResult, 'id' | 'clause' | 'subject' | 'status' | 'ratio' | 'title'>;

export type CitedRow = ResultRow & Pick<ClauseResult, 'citation'>;

/** What a page adds to the results that it shows. */
export interface ResultTools {
  /** Tags beside a result, in its row and when it is open. */
  readonly marks?: (result: ResultRow) => ReactNode;
  /** Buttons in the open result. */
  readonly actions?: (result: ResultRow) => ReactNode;
  /** Gives the rows check boxes, and stands above them with what is ticked and not hidden by the filter, if anything. */
  readonly onTicked?: (ticked: readonly ResultRow[], untick: () => void) => ReactNode;
}
