import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Routine } from '#runtime';
import { QueueConnection, Store, type Jobs } from '#store';
import { CalculateProcessor } from './calculate/calculate.processor.js';
import { Calculator } from './calculate/calculator.js';
import { Context } from './context.js';

/**
 * Taking turns does not help while one firm's long runs hold every thread. So a firm that has been passed over gets
 * one more thread, which lives only while it is needed. The job stays in the queue, which sees to a crash or a retry.
 */
@Injectable()
export class SpareThread implements OnApplicationBootstrap, OnModuleDestroy {
  private routine: Routine | undefined;
  private calculator: Calculator | undefined;
  private waitedBefore = new Set<string>();

  constructor(
    private readonly context: Context,
    private readonly store: Store,
    private readonly queue: QueueConnection,
  ) {}

  onApplicationBootstrap(): void {
    this.routine = new Routine(
      this.context.tuning.patienceMs,
      () => this.look(),
      (err) => {
        this.context.log.warn({ err }, 'the spare thread took no run to its end; the queue still has them');
      },
    );
  }

  async onModuleDestroy(): Promise<void> {
    await this.routine?.stop();
    await this.endThread();
  }

  private async look(): Promise<void> {
    const waiting = await this.store.outbox.passedOver('calculate');
    const overdue = waiting.find(({ id }) => this.waitedBefore.has(id));
    this.waitedBefore = new Set(waiting.map(({ id }) => id));
    if (waiting.length === 0) await this.endThread();
    else if (overdue && (await this.store.outbox.takeUp(overdue.id))) await this.run(overdue.payload);
  }

  private run(job: Jobs['calculate']): Promise<void> {
    const { settings, log, tuning } = this.context;
    const alone = new Context({ ...settings, SHINSA_WORKER_THREADS: 1 }, log, tuning);
    this.calculator ??= new Calculator(alone, this.store);
    return new CalculateProcessor(alone, this.store, this.queue, this.calculator).process(job);
  }

  private async endThread(): Promise<void> {
    await this.calculator?.onApplicationShutdown();
    this.calculator = undefined;
  }
}
