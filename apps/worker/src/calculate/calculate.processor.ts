import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { entry, found, Refusal, type Machine, type Occasion } from '#kernel';
import { completeRun, failRun, RUN_FINISHED, type Project, type ProjectEvent, type RunFailure } from '#review';
import { telemetry } from '#runtime';
import { isOutage, QueueConnection, Store, withResults, type Bulk, type Jobs } from '#store';
import { Context } from '../context.js';
import { Calculator, TimedOut } from './calculator.js';

const WORKER: Machine = { kind: 'machine', name: 'worker' };

export const MOST_ATTEMPTS = 3;
/** Attempts that never report, because the process died, are given more room: the design is seldom to blame. */
export const MOST_SILENT_ATTEMPTS = 10;

/** Short, so that a dead worker's job is soon taken over. The event loop is free to renew it. */
export const LOCK = { lockDuration: 10_000, stalledInterval: 5000 };

type Job = Jobs['calculate'];

@Injectable()
export class CalculateProcessor implements OnApplicationBootstrap {
  constructor(
    private readonly context: Context,
    private readonly store: Store,
    private readonly queue: QueueConnection,
    private readonly calculator: Calculator,
  ) {}

  onApplicationBootstrap(): void {
    const concurrency = this.context.settings.SHINSA_WORKER_THREADS;
    this.queue.consume('calculate', { concurrency, ...LOCK }, (job) => this.process(job));
  }

  /** Safe to run twice, also at once: the stream takes one outcome for a run. Throws to ask for another attempt. */
  async process(job: Job): Promise<void> {
    const attempts = await this.store.outbox.beginAttempt(job.runId);
    if (attempts === undefined) return;
    if (attempts > MOST_SILENT_ATTEMPTS) return this.giveUp(job, 'interrupted', MOST_SILENT_ATTEMPTS);
    try {
      await this.run(job);
    } catch (err) {
      this.context.log.error({ err, ...job, attempts }, 'an attempt at a run failed');
      telemetry.emit('jobFailed', 'calculate');
      if (attempts < MOST_ATTEMPTS || isOutage(err)) throw err;
      await this.giveUp(job, err instanceof TimedOut ? 'timed-out' : 'crashed', attempts);
    }
  }

  private async run(job: Job): Promise<void> {
    const { projectId, runId } = job;
    const { runs, revisions } = found(await this.store.projects.load(projectId));
    const revision = entry(revisions, entry(runs, runId).revisionId);
    const { summary, blocks } = await this.calculator.calculate(revision);
    await this.record(
      job,
      (project, occasion) => completeRun(project, { runId, summary }, occasion),
      withResults(runId, blocks),
    );
  }

  private async giveUp(job: Job, cause: RunFailure, attempts: number): Promise<void> {
    await this.record(job, (project, occasion) => failRun(project, { runId: job.runId, cause, attempts }, occasion));
    telemetry.emit('runFailed', cause);
  }

  private async record(
    job: Job,
    decide: (project: Project, occasion: Occasion) => ProjectEvent[],
    results?: Bulk,
  ): Promise<void> {
    try {
      const { runs } = await this.store.projects.execute(job.projectId, {
        actor: WORKER,
        requestId: job.requestId,
        decide: (project, occasion) => decide(found(project), occasion),
        ...results,
      });
      this.context.log.info({ ...job, status: entry(runs, job.runId).status }, 'run finished');
    } catch (error) {
      if (!(error instanceof Refusal && error.code === RUN_FINISHED)) throw error;
    }
  }
}
