import { z } from 'zod';
import { dayInJapan, type Language, type Occasion } from '#kernel';
import { allowedActions, approvalRequirements, clockOf, isOpen, OUTCOMES, REQUESTS, REVIEW_ACTIONS } from '#review';
import { revisionUnderReview, runUnderReview, unattestedResultIds, unexamined, wordingOf } from '#review';
import { unansweredAlertIds } from '#review';
import type { Circumstances, Project, Requirement, Review } from '#review';
import { reviewRow } from '#store';
import { day, hash, id, stamp } from '../http/fields.js';
import { citedResults, decisionView, requirementState, showDecision } from './decision-view.js';
import { reviewSummary, summariseReview } from './summary.js';

const text = z.string();
const made = <Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape & { made: typeof stamp }, z.core.$strict> =>
  z.strictObject({ ...shape, made: stamp });
const list = <Item extends z.ZodType>(item: Item): z.ZodReadonly<z.ZodArray<Item>> => z.array(item).readonly();

const clock = z.strictObject({
  basis: z.enum(['statutory', 'contractual']),
  days: z.int(),
  extendedDays: z.int(),
  stoppedDays: z.int(),
  endsOn: day,
  daysLeft: z.int(),
  running: z.boolean(),
});

const vanishedFailure = z.strictObject({
  id: text,
  clause: text,
  failedInRunId: id,
  now: z.enum(['gone', 'evidence', 'proviso']),
  examined: z.boolean(),
});

export const reviewView = reviewSummary
  .extend({
    revisionDigest: hash,
    runId: id.describe('The run that a decision must name, or did'),
    changes: id.nullable().describe('The decision that this 計画変更 alters'),
    clock: clock.nullable().describe("The body's period"),
    requirements: list(requirementState.extend({ message: text })).describe("What the caller's approval needs"),
    allowedActions: list(z.enum(REVIEW_ACTIONS)).describe('What the caller can do now'),
    unattestedResultIds: list(text),
    unansweredAlertIds: list(text).describe('The alerts that are not yet attested alone, with a reason'),
    vanishedFailures: list(vanishedFailure).describe('Failed in an earlier filed revision; now gone, or on evidence'),
    submissions: list(made({ revisionId: id, note: text })),
    notices: list(
      made({ id, number: text, request: z.enum(REQUESTS), replyBy: day, note: text, findingIds: list(id) }),
    ),
    extensions: list(made({ id, number: text, days: z.int(), reason: text })),
    attestations: list(
      made({
        id,
        runId: id,
        results: citedResults,
        documents: list(text).nullable(),
        note: text,
        renews: id.nullable(),
      }),
    ),
    examinations: list(made({ runId: id, resultIds: list(text), note: text })),
    olderLaw: made({ codeDate: day, reason: text }).nullable(),
    concurrences: list(made({ runId: id, outcome: z.enum(OUTCOMES) })).describe('Shown within the body'),
    decision: decisionView.nullable(),
    withdrawal: made({ reason: text }).nullable(),
    minorChanges: list(made({ revisionId: id, ground: text, description: text })),
  })
  .meta({ id: 'Review' });

export type ReviewView = z.infer<typeof reviewView>;

/** A decided review shows its requirements as they stood. */
function requirementsOf(
  project: Project,
  review: Review,
  circumstances: Circumstances,
  occasion: Occasion,
): Requirement[] {
  if (isOpen(review)) return approvalRequirements(project, review, circumstances, occasion);
  return review.decision?.requirements.map((state) => ({ ...state, message: wordingOf(state.name) })) ?? [];
}

export function showReview(
  project: Project,
  review: Review,
  circumstances: Circumstances,
  occasion: Occasion,
  language: Language,
): ReviewView {
  const run = runUnderReview(project, review);
  const left = new Set(unexamined(review, run, circumstances.vanishedFailures));
  const { changes, submissions, notices, extensions, attestations, examinations, olderLaw } = review;
  const { concurrences, withdrawal, minorChanges } = review;
  return {
    ...summariseReview(reviewRow(project, review)),
    revisionDigest: revisionUnderReview(project, review).digest,
    runId: run.id,
    clock: clockOf(review, dayInJapan(occasion.at)),
    requirements: requirementsOf(project, review, circumstances, occasion).map((item) => ({
      ...item,
      message: item.message[language],
    })),
    allowedActions: allowedActions(project, review, circumstances, occasion),
    unattestedResultIds: unattestedResultIds(review, run),
    unansweredAlertIds: unansweredAlertIds(review, run),
    vanishedFailures: circumstances.vanishedFailures.map((failure) => ({ ...failure, examined: !left.has(failure) })),
    decision: review.decision && showDecision(project, review),
    ...{
      changes,
      submissions,
      notices,
      extensions,
      attestations,
      examinations,
      olderLaw,
      concurrences,
      withdrawal,
      minorChanges,
    },
  };
}
