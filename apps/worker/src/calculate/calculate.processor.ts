import { Injectable, type OnApplicationBootstrap, type OnApplicationShutdown } from '@nestjs/common';
import { QueueConnection, RUN_JOBS, Store } from '#store';
import { Context } from '../context.js';
import { LOCK, Runner } from './runner.js';

/** Runs with a model have a queue and threads of their own, so that no other run waits behind an analysis. */
@Injectable()
export class CalculateProcessor implements OnApplicationBootstrap, OnApplicationShutdown {
  private readonly runners: Runner[] = [];

  constructor(
    private readonly context: Context,
    private readonly store: Store,
    private readonly queue: QueueConnection,
  ) {}

  onApplicationBootstrap(): void {
    const { SHINSA_WORKER_THREADS, SHINSA_ANALYSIS_THREADS } = this.context.settings;
    const sizes = {
      calculate: { count: SHINSA_WORKER_THREADS, standing: true },
      analyse: { count: SHINSA_ANALYSIS_THREADS },
    };
    for (const name of RUN_JOBS) {
      const runner = new Runner(this.context, this.store, name, sizes[name]);
      this.runners.push(runner);
      this.queue.consume(name, { concurrency: sizes[name].count, ...LOCK }, (job) => runner.process(job));
    }
  }

  async onApplicationShutdown(): Promise<void> {
    await Promise.all(this.runners.map((runner) => runner.close()));
  }
}
