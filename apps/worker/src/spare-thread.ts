import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Routine } from '#runtime';
import { RUN_JOBS, Store, type RunJob } from '#store';
import { Runner } from './calculate/runner.js';
import { Context } from './context.js';

/**
 * Taking turns does not help while one firm's long runs hold every thread. So a firm that has been passed over gets
 * one more thread, which lives only while it is needed. The job stays in the queue, which sees to a crash or a retry.
 */
@Injectable()
export class SpareThread implements OnApplicationBootstrap, OnModuleDestroy {
  private spares: { routine: Routine; runner: Runner }[] = [];

  constructor(
    private readonly context: Context,
    private readonly store: Store,
  ) {}

  onApplicationBootstrap(): void {
    this.spares = RUN_JOBS.map((name) => {
      const runner = new Runner(this.context, this.store, name, { count: 1 });
      return { runner, routine: this.watch(name, runner) };
    });
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all(this.spares.map(({ routine, runner }) => routine.stop().then(() => runner.close())));
  }

  private watch(name: RunJob, runner: Runner): Routine {
    const { outbox } = this.store;
    let waitedBefore = new Set<string>();
    const look = async (): Promise<void> => {
      const waiting = await outbox.passedOver(name);
      const overdue = waiting.find(({ id }) => waitedBefore.has(id));
      waitedBefore = new Set(waiting.map(({ id }) => id));
      if (overdue && (await outbox.takeUp(overdue.id))) await runner.process(overdue.payload);
    };
    return new Routine(this.context.tuning.patienceMs, look, (err) => {
      this.context.log.warn({ err }, 'the spare thread took no run to its end; the queue still has them');
    });
  }
}
