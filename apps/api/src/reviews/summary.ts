import { z } from 'zod';
import { REVIEW_KINDS, REVIEW_STATES, STANDINGS } from '#review';
import type { Rows } from '#store';
import { alertCount, id, instant } from '../http/fields.js';
import { showDue, turnAndDue } from '../http/work-list.js';

export const reviewSummary = z
  .strictObject({
    id,
    projectId: id,
    projectName: z.string(),
    address: z.string(),
    firmId: id,
    firmName: z.string(),
    bodyId: id,
    bodyName: z.string(),
    revisionId: id,
    kind: z.enum(REVIEW_KINDS),
    state: z.enum(REVIEW_STATES),
    standing: z.enum(STANDINGS).nullable().describe('Whether an approval still covers the plan'),
    filedAt: instant,
    acceptanceNumber: z.string().nullable(),
    assigneeId: id.nullable(),
    assigneeName: z.string().nullable(),
    alertCount,
    ...turnAndDue,
  })
  .meta({ id: 'ReviewSummary' });

export type ReviewSummary = z.infer<typeof reviewSummary>;

export function summariseReview({ searchText, open, filedAt, ...row }: Rows.Review): ReviewSummary {
  return reviewSummary.parse({ ...row, filedAt: filedAt.toISOString(), ...showDue(row) });
}
