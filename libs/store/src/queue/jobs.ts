import type { Tidings } from '#review';

interface Work {
  calculate: { readonly projectId: string; readonly runId: string };
  /** A run of a revision that holds a model. */
  analyse: Work['calculate'];
  notify: { readonly id: string; readonly tidings: Tidings };
  replay: { readonly id: string; readonly replayId: string };
  mail: { readonly notificationId: string };
  /** The subject is the run of a calculation report, and otherwise the review. A notice's job has its decision's id. */
  render: { readonly id: string; readonly projectId: string; readonly subjectId: string } & (
    { readonly kind: 'calculation' | 'findings' } | { readonly kind: 'notice'; readonly pagesAt: string }
  );
}

export const RUN_JOBS = ['calculate', 'analyse'] as const;
export type RunJob = (typeof RUN_JOBS)[number];

export const JOB_NAMES = [...RUN_JOBS, 'notify', 'replay', 'mail', 'render'] as const;
export type JobName = (typeof JOB_NAMES)[number];

/**
 * Every kind of background work, with its payload. Each has a BullMQ queue of the same name.
 * `requestId` is that of the request that led to it, for the logs alone.
 */
export type Jobs = { [Name in JobName]: Work[Name] & { readonly requestId?: string } };

export interface OwedJob<Name extends JobName = JobName> {
  readonly id: string;
  readonly payload: Jobs[Name];
}

export interface LeasedJob extends OwedJob {
  readonly job: JobName;
}
