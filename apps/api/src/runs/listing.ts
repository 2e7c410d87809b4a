import { z } from 'zod';
import type { BriefResult } from '#store';
import { pageByPosition } from '../http/paging.js';
import { resultView } from './result-view.js';

const LARGEST_PAGE = 20_000;

export const listingPage = pageByPosition.extend({
  limit: z.coerce.number().int().min(1).max(LARGEST_PAGE).default(LARGEST_PAGE).describe('Results a page'),
});
export type ListingPage = z.infer<typeof listingPage>;

const { id, clause, title, citation, subject, status, alert, ratio } = resultView.shape;
const question = z.string().optional().describe('Shared by routine questions that differ only in their direction');

export const resultGroup = z
  .strictObject({
    clause,
    title,
    citation,
    results: z.array(z.strictObject({ id, subject, status, alert, ratio, question })),
  })
  .meta({ id: 'ResultGroup', description: 'Neighbouring results that share a heading. A clause may have several' });
export type ResultGroup = z.infer<typeof resultGroup>;

const shareHeading = (a: ResultGroup, b: BriefResult): boolean =>
  a.clause === b.clause && a.citation === b.citation && a.title.ja === b.title.ja && a.title.en === b.title.en;

export function groupResults(results: readonly BriefResult[]): ResultGroup[] {
  const groups: ResultGroup[] = [];
  for (const result of results) {
    const { id, clause, title, citation, subject, status, alert, ratio, question } = result;
    const brief = { id, subject, status, alert, ratio: ratio ?? undefined, question };
    const last = groups.at(-1);
    if (last && shareHeading(last, result)) last.results.push(brief);
    else groups.push({ clause, title, citation, results: [brief] });
  }
  return groups;
}
