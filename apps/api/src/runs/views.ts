import { z } from 'zod';
import { STATUSES, type Status } from '#calc';
import { conflict } from '#kernel';
import { alertCountOf, analysesOf, RUN_FAILURES, type Run } from '#review';
import type { Started } from '#store';
import { alertCount, hash, id, instant } from '../http/fields.js';
import { analysisProgress, runAnalysis } from './analysis-views.js';

const counts = z.strictObject(
  Object.fromEntries(STATUSES.map((status) => [status, z.int()])) as Record<Status, z.ZodInt>,
);

export const runView = z
  .strictObject({
    id,
    revisionId: id,
    status: z.enum(['queued', 'running', 'completed', 'failed']),
    verdict: z.enum(['pass', 'fail', 'incomplete']).nullable(),
    counts: counts.nullable().describe('`manual` results are left to a person'),
    alerts: alertCount,
    resultsRoot: hash.nullable(),
    engineVersion: z.string().nullable(),
    nodeVersion: z.string().nullable(),
    failure: z.enum(RUN_FAILURES).nullable(),
    progress: analysisProgress.nullable().describe('While a model is being analysed'),
    analyses: z.array(runAnalysis).readonly().describe('Of a completed run: one for each part that has a model'),
    requestedAt: instant,
    finishedAt: instant.nullable(),
  })
  .meta({ id: 'Run' });

export type RunView = z.infer<typeof runView>;

/** `started` holds the runs that a worker has taken up, which only the outbox knows. */
export function showRun(run: Run, started: Started): RunView {
  const summary = run.status === 'completed' ? run.summary : undefined;
  return {
    id: run.id,
    revisionId: run.revisionId,
    status: run.status === 'queued' && started.has(run.id) ? 'running' : run.status,
    verdict: summary?.verdict ?? null,
    counts: summary?.counts ?? null,
    alerts: alertCountOf(run),
    resultsRoot: summary?.resultsRoot ?? null,
    engineVersion: summary?.engineVersion ?? null,
    nodeVersion: summary?.nodeVersion ?? null,
    failure: run.status === 'failed' ? run.cause : null,
    progress: started.get(run.id) ?? null,
    analyses: analysesOf(run),
    requestedAt: run.requested.at,
    finishedAt: run.status === 'queued' ? null : run.finished.at,
  };
}

/** An empty list of results would read as "nothing fails". */
export function requireResults(run: Run): void {
  if (run.status === 'completed') return;
  throw conflict('run-not-completed', {
    ja: 'この計算は完了していないため、結果はありません。',
    en: 'This run is not complete, so it has no results.',
  });
}

export function unfinishedIds(runs: Iterable<Run>): string[] {
  return [...runs].filter(({ status }) => status === 'queued').map((run) => run.id);
}
