import { Injectable, type OnApplicationBootstrap, type OnApplicationShutdown } from '@nestjs/common';
import { v7 as newId } from 'uuid';
import { ENGINE_VERSION } from '#calc';
import { entry, found } from '#kernel';
import type { Difference, ReplayReport } from '#review';
import { telemetry } from '#runtime';
import { applyChanges, beginReplayTask, finishReplayTask, isOutage, QueueConnection, settle, Store } from '#store';
import type { Jobs, ReplayTask } from '#store';
import { LOCK, MOST_ATTEMPTS, MOST_SILENT_ATTEMPTS } from '../calculate/calculate.processor.js';
import { Calculator, TimedOut } from '../calculate/calculator.js';
import { refusedFaults } from '../calculate/refusal.js';
import { Context } from '../context.js';
import { differencesFrom } from './compare.js';

const NOTHING_FOUND: ReplayReport = {
  engineVersion: ENGINE_VERSION,
  verdict: null,
  differenceCount: 0,
  statusChangeCount: 0,
  refusal: null,
  failure: null,
};

/** Works through replays a slice at a time, so that they take turns. It writes to no project. */
@Injectable()
export class ReplayProcessor implements OnApplicationBootstrap, OnApplicationShutdown {
  private calculator: Calculator | undefined;

  constructor(
    private readonly context: Context,
    private readonly store: Store,
    private readonly queue: QueueConnection,
  ) {}

  onApplicationBootstrap(): void {
    this.queue.consume('replay', { concurrency: 1, ...LOCK }, (job) => this.process(job));
  }

  async onApplicationShutdown(): Promise<void> {
    await this.calculator?.onApplicationShutdown();
  }

  private async process({ id, replayId, requestId }: Jobs['replay']): Promise<void> {
    const { outbox, pool } = this.store;
    if ((await outbox.beginAttempt(id)) === undefined) return;
    const until = performance.now() + this.context.tuning.replaySliceMs;
    do {
      const task = await beginReplayTask(pool, replayId);
      if (!task) {
        this.context.log.info({ requestId, replayId }, 'replay ended');
        return applyChanges(pool, [settle(id)]);
      }
      await this.attempt(task, requestId);
    } while (performance.now() < until);
    const next = newId();
    await outbox.continueAs(id, { id: next, payload: { id: next, replayId, requestId } });
  }

  /** A decision that this leaves pending is the next to be tried. */
  private async attempt(task: ReplayTask, requestId: string | undefined): Promise<void> {
    if (task.attempts > MOST_SILENT_ATTEMPTS) return this.finish(task, { failure: 'interrupted' });
    try {
      await this.replay(task);
    } catch (err) {
      const refusal = refusedFaults(err);
      if (refusal) return this.finish(task, { refusal });
      this.context.log.error({ err, ...task, requestId }, 'an attempt at a replay failed');
      telemetry.emit('jobFailed', 'replay');
      if (isOutage(err)) throw err;
      if (task.attempts < MOST_ATTEMPTS) return;
      await this.finish(task, { failure: err instanceof TimedOut ? 'timed-out' : 'crashed' });
    }
  }

  private async replay(task: ReplayTask): Promise<void> {
    const { runs, revisions } = found(await this.store.projects.load(task.projectId));
    const run = entry(runs, task.runId);
    const calculated = await this.ownCalculator().calculate(
      entry(revisions, run.revisionId),
      task.codeDate ?? undefined,
    );
    const differences = await differencesFrom(this.store, run, calculated);
    const { engineVersion, verdict } = calculated.summary;
    const statusChangeCount = differences.filter(({ before, after }) => before?.status !== after?.status).length;
    const counts = { differenceCount: differences.length, statusChangeCount };
    await this.finish(task, { engineVersion, verdict, ...counts }, differences);
  }

  private finish(task: ReplayTask, report: Partial<ReplayReport>, differences: Difference[] = []): Promise<void> {
    return finishReplayTask(this.store, task, { ...NOTHING_FOUND, ...report }, differences);
  }

  /** One thread beside those of ordinary runs, which therefore never wait for a replay. */
  private ownCalculator(): Calculator {
    const { settings, log, tuning } = this.context;
    const alone = new Context({ ...settings, SHINSA_WORKER_THREADS: 1 }, log, tuning);
    return (this.calculator ??= new Calculator(alone, this.store));
  }
}
