import { packagePath, type Log, type Settings } from '#runtime';

export interface Tuning {
  /** How often the outbox is looked at, beside the announcements. */
  readonly pollMs: number;
  /** How long after it was queued an unsettled job is queued again. */
  readonly leaseMs: number;
  /** How many jobs of one lane wait in the queue. The rest of a flood waits in the outbox. */
  readonly window: number;
  /** How long a firm may wait behind others' runs before it gets the spare thread: between this and twice this. */
  readonly patienceMs: number;
  /** The wait before a second attempt. It doubles for the third. */
  readonly backoffMs: number;
  /** How often deadlines are looked at. */
  readonly reminderMs: number;
  /** How long one replay works before the next has its turn. */
  readonly replaySliceMs: number;
  /** The module that the calculating threads run. */
  readonly threadFile: string;
  /** The module that the analysing threads run. */
  readonly analysisThreadFile: string;
  /** How often an analysis says how far it is. */
  readonly progressMs: number;
}

export const USUAL_TUNING: Tuning = {
  pollMs: 1000,
  leaseMs: 15_000,
  window: 64,
  patienceMs: 1000,
  backoffMs: 1000,
  reminderMs: 600_000,
  replaySliceMs: 2000,
  threadFile: packagePath('dist', 'apps', 'worker', 'src', 'calculate', 'thread.js'),
  analysisThreadFile: packagePath('dist', 'apps', 'worker', 'src', 'analyse', 'thread.js'),
  progressMs: 500,
};

/** What the process hands to the worker, beside the store. */
export class Context {
  constructor(
    readonly settings: Settings,
    readonly log: Log,
    readonly tuning: Tuning,
  ) {}
}
