import { entry, invalidField, Refusal, type Occasion } from '#kernel';
import { reviewFor } from '../actions.js';
import { alertCountOf, answeredAlerts, type AlertResults } from '../alerts.js';
import { citedResults, type Citation } from '../citations.js';
import type { DecisionRecord, Outcome, ProjectEvent } from '../events/index.js';
import { requirement, type Requirement } from '../requirements/catalogue.js';
import type { Circumstances } from '../requirements/circumstances.js';
import {
  approvalRequirements,
  concurrenceFor,
  readinessToJudge,
  rejectionRequirements,
} from '../requirements/index.js';
import { supportingJudgement } from '../requirements/judgement.js';
import { revisionUnderReview, runUnderReview, type Project, type Review } from '../state.js';

/** The revision and run that the reviewer was looking at. */
interface Seen {
  readonly reviewId: string;
  readonly revisionId: string;
  readonly runId: string;
}

export interface Decide extends Seen {
  readonly decisionId: string;
  readonly noticeNumber: string;
  readonly reason: string;
  readonly citation: Citation;
  readonly circumstances: Circumstances;
  /** Needed where the run has alerts. */
  readonly alertResults?: AlertResults;
}

function demand(project: Project, review: Review, { revisionId, runId }: Seen, others: readonly Requirement[]): void {
  const unmet = [
    requirement('revision-under-review', revisionId === review.revisionId),
    requirement('current-run', runId === runUnderReview(project, review).id),
    ...others,
  ].filter(({ status }) => status !== 'met');
  if (unmet.length === 0) return;
  const text = {
    ja: `次の要件を満たしていません: ${unmet.map(({ message }) => message.ja).join('、')}。`,
    en: `These requirements are not met: ${unmet.map(({ name }) => name).join(', ')}.`,
  };
  throw new Refusal('conflict', 'requirements-unmet', text, { unmet });
}

function historyOf(project: Project, review: Review): string[] {
  const revisions = [...new Set(review.submissions.map(({ revisionId }) => entry(project.revisions, revisionId)))];
  const runs = revisions.flatMap(({ runIds }) => runIds.map((id) => entry(project.runs, id)));
  const stamps = [
    project.created,
    ...revisions.flatMap(({ recorded, signedOff }) => (signedOff ? [recorded, signedOff] : [recorded])),
    ...runs.flatMap((run) => (run.status === 'queued' ? [run.requested] : [run.requested, run.finished])),
    ...review.trail,
  ];
  return stamps.sort((a, b) => a.version - b.version).map(({ hash }) => hash);
}

function record(
  project: Project,
  review: Review,
  outcome: Outcome,
  command: Decide,
  occasion: Occasion,
): DecisionRecord {
  const run = runUnderReview(project, review);
  const requirements = approvalRequirements(project, review, command.circumstances, occasion);
  return {
    decisionId: command.decisionId,
    reviewId: review.id,
    noticeNumber: command.noticeNumber,
    revisionId: review.revisionId,
    revisionDigest: revisionUnderReview(project, review).digest,
    runId: run.id,
    resultsRoot: run.status === 'completed' ? run.summary.resultsRoot : null,
    reason: command.reason,
    results: citedResults(command.citation),
    attestationIds: review.attestations.filter(({ runId }) => runId === run.id).map(({ id }) => id),
    ...(alertCountOf(run) !== null && { alerts: answeredAlerts(review, run, command.alertResults ?? new Map()) }),
    requirements: requirements.map(({ name, status }) => ({ name, status })),
    judgementHash: supportingJudgement(project, review)?.decision?.made.hash ?? null,
    concurrence: concurrenceFor(project, review, outcome, occasion.actor),
    history: historyOf(project, review),
  };
}

export function approve(project: Project, command: Decide, occasion: Occasion): ProjectEvent[] {
  const review = reviewFor('approve', project, command.reviewId, occasion.actor);
  demand(project, review, command, approvalRequirements(project, review, command.circumstances, occasion));
  return [{ type: 'review-approved', data: record(project, review, 'approved', command, occasion) }];
}

export function reject(project: Project, command: Decide, occasion: Occasion): ProjectEvent[] {
  const review = reviewFor('reject', project, command.reviewId, occasion.actor);
  if (command.reason.trim() === '') {
    throw invalidField('reason', { ja: '不承認とする理由を記入してください。', en: 'A rejection needs a reason.' });
  }
  demand(project, review, command, rejectionRequirements(project, review, command.circumstances, occasion));
  return [{ type: 'review-rejected', data: record(project, review, 'rejected', command, occasion) }];
}

export function concur(project: Project, command: Seen & { outcome: Outcome }, { actor }: Occasion): ProjectEvent[] {
  const { reviewId, runId, outcome } = command;
  const review = reviewFor('concur', project, reviewId, actor);
  demand(project, review, command, readinessToJudge(project, review, actor));
  return [{ type: 'review-concurred', data: { reviewId, runId, outcome } }];
}
