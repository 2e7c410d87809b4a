import { z } from 'zod';
import { OUTCOMES, REVIEW_KINDS, STANDINGS } from '#review';
import type { Matches, Rows } from '#store';
import { alertCount, day, id, instant } from '../http/fields.js';
import { resultView } from '../runs/result-view.js';
import { runView } from '../runs/views.js';

const text = z.string();

export const decisionSummary = z
  .strictObject({
    id,
    noticeNumber: text,
    kind: z.enum(REVIEW_KINDS),
    outcome: z.enum(OUTCOMES),
    standing: z.enum(STANDINGS).nullable(),
    decidedAt: instant,
    projectId: id,
    projectName: text,
    address: text,
    reviewId: id,
    revisionId: id,
    runId: id,
    bodyId: id,
    bodyName: text,
    firmId: id,
    firmName: text,
    designerId: id.nullable().describe('Who recorded the revision'),
    designerName: text.nullable(),
    signerId: id.nullable().describe('The 構造設計一級建築士 who signed it off'),
    signerName: text.nullable(),
    reviewerId: id.nullable(),
    reviewerName: text.nullable(),
    concurrerId: id.nullable(),
    concurrerName: text.nullable(),
    codeDate: day,
    routes: z.array(text),
    engineVersion: text.nullable(),
    verdict: runView.shape.verdict,
    manualCount: z.int().nullable().describe("The results that were left to a person's judgement"),
    alertCount,
  })
  .meta({ id: 'DecisionSummary' });

export function summariseDecision({ searchText, decidedAt, ...row }: Rows.Decision): z.infer<typeof decisionSummary> {
  return decisionSummary.parse({ ...row, decidedAt: decidedAt.toISOString() });
}

export const MATCHES_SHOWN = 20;

/** A result without its working. */
const match = z.object(
  resultView.pick({
    id: true,
    clause: true,
    subject: true,
    title: true,
    status: true,
    alert: true,
    ratio: true,
    values: true,
  }).shape,
);

export const decisionHit = decisionSummary
  .extend({
    matchCount: z.int().describe('0 where the search does not ask about results'),
    matches: z.array(match).describe(`The first ${MATCHES_SHOWN}: furthest past the value's bound, or highest ratio`),
  })
  .meta({ id: 'DecisionHit' });

export type DecisionHit = z.infer<typeof decisionHit>;

export function showHit(row: Rows.Decision, { count, results }: Matches = { count: 0, results: [] }): DecisionHit {
  return { ...summariseDecision(row), matchCount: count, matches: results.map((result) => match.parse(result)) };
}
