import { z } from 'zod';
import { STATUSES } from '#calc';
import { found } from '#kernel';
import { judgementBehind, OUTCOMES, standingOf, STANDINGS, type Project, type Review } from '#review';
import { actor, hash, id, instant, stamp } from '../http/fields.js';
import { resultView } from '../runs/result-view.js';

export const citedResults = z.array(z.strictObject({ id: z.string(), status: z.enum(STATUSES), hash })).readonly();

export const requirementState = z.strictObject({ name: z.string(), status: z.enum(['met', 'unmet']) });

const { citation, title, subject, values } = resultView.shape;
const answer = z.strictObject({
  attestationId: id,
  by: z.string(),
  at: instant,
  note: z.string().describe("Of a batch's note, the first 200 characters"),
  ownReason: z.boolean().describe('False for a batch, a renewal or a blank note'),
});
const answeredAlert = z.strictObject({
  id: z.string(),
  hash,
  citation,
  title,
  subject,
  reason: title,
  values,
  answer: answer.nullable(),
});

export const decisionView = z
  .strictObject({
    id,
    reviewId: id,
    noticeNumber: z.string(),
    outcome: z.enum(OUTCOMES),
    standing: z.enum(STANDINGS).nullable().describe('Whether an approval still covers the plan'),
    lostEffect: z.strictObject({ reason: z.string(), made: stamp }).nullable(),
    revisionId: id,
    revisionDigest: hash,
    runId: id,
    resultsRoot: hash.nullable(),
    reason: z.string(),
    results: citedResults,
    attestationIds: z.array(id).readonly(),
    alerts: z.array(answeredAlert).readonly().nullable().describe('Null without results, and for engine 0.1.0'),
    requirements: z.array(requirementState).readonly(),
    judgementHash: hash.nullable().describe('The event of the 適判 approval that a 確認 rests on'),
    judgementLostEffect: z.boolean(),
    concurrence: stamp.nullable(),
    decidedAt: instant,
    decidedBy: actor,
    eventHash: hash,
  })
  .meta({ id: 'Decision' });

export type DecisionView = z.infer<typeof decisionView>;

export function showDecision(project: Project, review: Review): DecisionView {
  const { decisionId, made, history, alerts = null, ...record } = found(review.decision);
  return {
    id: decisionId,
    ...record,
    alerts,
    standing: standingOf(project, review),
    lostEffect: review.lostEffect,
    judgementLostEffect: Boolean(judgementBehind(project, review)?.lostEffect),
    decidedAt: made.at,
    decidedBy: made.actor,
    eventHash: made.hash,
  };
}
