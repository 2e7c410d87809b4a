import { subjectName } from '../language/labels.js';
import type { Translate } from '../language/language.js';
import type { CitedRow } from './result-tools.js';

/** A line of the list: one result, or a routine question that is the same for x and y. */
export type Line = CitedRow & { readonly twin?: CitedRow };

/** A pair stands where its first does. Where a filter leaves only one of the two, that one stands alone. */
export function joinTwins(rows: readonly CitedRow[]): Line[] {
  const lines: Line[] = [];
  const waiting = new Map<string, { row: CitedRow; place: number }>();
  for (const row of rows) {
    const first = row.question === undefined ? undefined : waiting.get(row.question);
    if (first) lines[first.place] = { ...first.row, twin: row };
    else {
      if (row.question !== undefined) waiting.set(row.question, { row, place: lines.length });
      lines.push(row);
    }
  }
  return lines;
}

export const resultsOf = ({ twin, ...row }: Line): CitedRow[] => (twin ? [row, twin] : [row]);

export const lineSubject = ({ subject, twin }: Line, t: Translate): string =>
  subjectName(subject, t, twin !== undefined);
