import { actsFor, conflict, entry, forbidden, found, type Occasion } from '#kernel';
import { analysesOf } from '../analyses.js';
import type { ProjectEvent, RunFailure, RunSummary } from '../events/index.js';
import { currentRun, isOpen, type Project, type Run } from '../state.js';

/** A new run, after a failure, also of an analysis, or under a new engine. Earlier runs stay as they are. */
export function requestRun(
  project: Project,
  { revisionId, runId, engineVersion }: { revisionId: string; runId: string; engineVersion: string },
  { actor }: Occasion,
): ProjectEvent[] {
  found(project.revisions.get(revisionId));
  const isReviewingIt = [...project.reviews.values()].some(
    (review) => review.revisionId === revisionId && isOpen(review) && actsFor(actor, review.bodyId, 'reviewer'),
  );
  if (!isReviewingIt && !actsFor(actor, project.firmId, 'designer')) throw forbidden();
  const run = currentRun(project, revisionId);
  if (run.status === 'queued') {
    throw conflict('run-in-progress', { ja: 'この版は計算中です。', en: 'This revision is being calculated.' });
  }
  const isWhole = analysesOf(run).every(({ failure }) => failure === null);
  if (run.status === 'completed' && run.summary.engineVersion === engineVersion && isWhole) {
    throw conflict('run-up-to-date', {
      ja: 'この版は現在の計算エンジンで計算済みです。再計算しても結果は変わりません。',
      en: 'The current engine has calculated this revision. Another run would give the same results.',
    });
  }
  return [{ type: 'run-requested', data: { runId, revisionId } }];
}

export const RUN_FINISHED = 'run-finished';

function unfinishedRun(project: Project, runId: string, { actor }: Occasion): Run {
  if (actor.kind !== 'machine') throw forbidden();
  const run = found(project.runs.get(runId));
  if (run.status === 'queued') return run;
  throw conflict(RUN_FINISHED, { ja: 'この計算は終了しています。', en: 'This run is already finished.' });
}

export function completeRun(
  project: Project,
  { runId, summary }: { runId: string; summary: RunSummary },
  occasion: Occasion,
): ProjectEvent[] {
  const { revisionId } = unfinishedRun(project, runId, occasion);
  const revisionDigest = entry(project.revisions, revisionId).digest;
  return [{ type: 'run-completed', data: { runId, revisionId, revisionDigest, ...summary } }];
}

export function failRun(
  project: Project,
  command: { runId: string; cause: RunFailure; attempts: number },
  occasion: Occasion,
): ProjectEvent[] {
  const { revisionId } = unfinishedRun(project, command.runId, occasion);
  return [{ type: 'run-failed', data: { ...command, revisionId } }];
}
