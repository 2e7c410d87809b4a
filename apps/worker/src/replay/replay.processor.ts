import { Injectable, type OnApplicationBootstrap, type OnApplicationShutdown } from '@nestjs/common';
import { v7 as newId } from 'uuid';
import { ENGINE_VERSION } from '#calc';
import { entry, found } from '#kernel';
import { tallyOf, type Difference, type ReplayReport } from '#review';
import { telemetry } from '#runtime';
import { applyChanges, beginReplayTask, finishReplayTask, isOutage, QueueConnection, settle, Store } from '#store';
import type { Jobs, ReplayTask } from '#store';
import { LOCK, MOST_ATTEMPTS, MOST_SILENT_ATTEMPTS } from '../calculate/runner.js';
import { Calculator } from '../calculate/calculator.js';
import { refusedFaults } from '../calculate/refusal.js';
import { TimedOut } from '../calculate/threads.js';
import { Context } from '../context.js';
import { analysesAgainst, differencesFrom, lostAnalysis } from './compare.js';

const NOTHING_FOUND: ReplayReport = {
  engineVersion: ENGINE_VERSION,
  verdict: null,
  ...tallyOf([]),
  refusal: null,
  failure: null,
};

/** Works through replays a slice at a time, so that they take turns. It writes to no project. */
@Injectable()
export class ReplayProcessor implements OnApplicationBootstrap, OnApplicationShutdown {
  /** Beside the threads of runs, which therefore never wait for a replay. */
  private readonly calculator: Calculator;

  constructor(
    private readonly context: Context,
    private readonly store: Store,
    private readonly queue: QueueConnection,
  ) {
    this.calculator = new Calculator(context, store, { count: 1 });
  }

  onApplicationBootstrap(): void {
    this.queue.consume('replay', { concurrency: 1, ...LOCK }, (job) => this.process(job));
  }

  onApplicationShutdown(): Promise<void> {
    return this.calculator.close();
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
    const revision = entry(revisions, run.revisionId);
    const outcome = await this.calculator.calculate(revision, { codeDate: task.codeDate ?? undefined });
    const lost = lostAnalysis(run, outcome);
    if (lost) return this.finish(task, { failure: lost.failure === 'timed-out' ? 'timed-out' : 'crashed' });
    const differences = await differencesFrom(this.store, run, outcome);
    const analyses = await analysesAgainst(this.store, run, outcome);
    const { engineVersion, verdict } = outcome.summary;
    await this.finish(task, { engineVersion, verdict, ...tallyOf(differences), analyses }, differences);
  }

  private finish(task: ReplayTask, report: Partial<ReplayReport>, differences: Difference[] = []): Promise<void> {
    return finishReplayTask(this.store, task, { ...NOTHING_FOUND, ...report }, differences);
  }
}
