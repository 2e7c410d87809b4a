import { isSoundEngine } from '#calc';
import { entry } from '#kernel';
import { alertIdsOf, unansweredAlertIds } from '../alerts.js';
import { runUnderReview, type Project, type Review, type Run } from '../state.js';
import { noneLeft, requirement, type Requirement } from './catalogue.js';
import type { Circumstances, VanishedFailure } from './circumstances.js';

/** An attestation holds for one run in one review, and never carries over. */
export function unattestedResultIds(review: Review, run: Run): string[] {
  if (run.status !== 'completed') return [];
  const attested = new Set(
    review.attestations.filter(({ runId }) => runId === run.id).flatMap(({ results }) => results.map(({ id }) => id)),
  );
  return run.summary.manualResultIds.filter((id) => !attested.has(id));
}

export function unexamined(review: Review, run: Run, vanished: readonly VanishedFailure[]): VanishedFailure[] {
  const examined = new Set(
    review.examinations.filter(({ runId }) => runId === run.id).flatMap(({ resultIds }) => resultIds),
  );
  return vanished.filter(({ id }) => !examined.has(id));
}

/** The runs with failures among the other revisions that this body was given, in this review or an earlier one. */
export function earlierFailingRunIds(project: Project, review: Review): string[] {
  const given = [...project.reviews.values()]
    .filter(({ bodyId, filed }) => bodyId === review.bodyId && filed.version <= review.filed.version)
    .flatMap(({ submissions }) => submissions.map(({ revisionId }) => revisionId));
  return [...new Set(given)]
    .filter((id) => id !== review.revisionId)
    .flatMap((id) => entry(project.revisions, id).runIds)
    .filter((id) => {
      const run = entry(project.runs, id);
      return run.status === 'completed' && run.summary.counts.fail > 0;
    });
}

export function resultRequirements(
  project: Project,
  review: Review,
  { policies, vanishedFailures: vanished }: Circumstances,
): Requirement[] {
  const run = runUnderReview(project, review);
  const counts = run.status === 'completed' ? run.summary.counts : undefined;
  const outdated = run.status === 'completed' && !isSoundEngine(run.summary.engineVersion);
  // Today's policy, so a batch from before it was switched on does not answer an alert.
  const needsReasons = entry(policies, review.bodyId).needsAlertReasons && alertIdsOf(run).length > 0;
  return [
    requirement('run-completed', run.status === 'completed'),
    ...(outdated ? [requirement('engine-sound', false)] : []),
    noneLeft('no-failing-clause', counts?.fail),
    noneLeft('no-incomplete-clause', counts?.incomplete),
    noneLeft('manual-results-attested', counts && unattestedResultIds(review, run).length),
    ...(needsReasons ? [noneLeft('alerts-answered', unansweredAlertIds(review, run).length)] : []),
    ...(vanished.length > 0 ? [noneLeft('vanished-failures-examined', unexamined(review, run, vanished).length)] : []),
  ];
}
