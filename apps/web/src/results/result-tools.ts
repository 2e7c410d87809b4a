import type { ReactNode } from 'react';
import type { ClauseResult } from '#calc';

/** As much of a result as its row shows. */
export type ResultRow = Pick<ClauseResult, 'id' | 'clause' | 'subject' | 'status' | 'alert' | 'ratio' | 'title'>;

export type CitedRow = ResultRow &
  Pick<ClauseResult, 'citation'> & {
    /** Shared by routine questions that differ only in their direction. */
    readonly question?: string;
  };

/** What a page adds to the results that it shows. */
export interface ResultTools {
  /** Tags beside a line, in the list and when it is open. A line holds one result, or twins for x and y. */
  readonly marks?: (results: readonly ResultRow[]) => ReactNode;
  /** Buttons in the open result. */
  readonly actions?: (results: readonly ResultRow[]) => ReactNode;
  /** Gives the rows check boxes, and stands above them with what is ticked and not hidden by the filter, if anything. */
  readonly onTicked?: (ticked: readonly ResultRow[], untick: () => void) => ReactNode;
}
