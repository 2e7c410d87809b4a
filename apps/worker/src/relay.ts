import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Routine } from '#runtime';
import { QueueConnection, RUN_JOBS, Store, type JobName, type OwedJob } from '#store';
import { MOST_ATTEMPTS } from './calculate/runner.js';
import { Context } from './context.js';

type Producer = (jobs: readonly OwedJob[]) => Promise<void>;

/**
 * Carries owed work from the outbox to the queue. It is the sweeper too: work that stays unsettled falls due
 * again, and is queued again, which does nothing while the queue still has it. Only a window of each lane is in
 * the queue, so a flood neither stands before other lanes nor is queued again as a whole.
 */
@Injectable()
export class Relay implements OnApplicationBootstrap, OnModuleDestroy {
  private routine: Routine | undefined;
  private listener: { end(): Promise<void> } | undefined;

  constructor(
    private readonly context: Context,
    private readonly store: Store,
    private readonly queue: QueueConnection,
  ) {}

  onApplicationBootstrap(): void {
    const { log, settings, tuning } = this.context;
    const retries = { attempts: MOST_ATTEMPTS, backoff: { type: 'exponential', delay: tuning.backoffMs } };
    const producers = new Map<JobName, Producer>(
      RUN_JOBS.map((name) => [name, this.queue.producer<JobName>(name, retries)]),
    );
    // These are tried again from the outbox.
    const others: JobName[] = ['notify', 'replay', 'render'];
    if (settings.SMTP_URL !== undefined) others.push('mail');
    for (const name of others) producers.set(name, this.queue.producer(name, {}));
    this.queue.whenThereIsRoom(() => this.routine?.wake());
    this.routine = new Routine(
      tuning.pollMs,
      async () => {
        await this.carry(producers);
        await this.keepListening();
      },
      (err) => {
        log.warn({ err }, 'owed work could not be queued; it stays in the outbox');
      },
    );
  }

  async onModuleDestroy(): Promise<void> {
    await this.routine?.stop();
    await this.listener?.end();
  }

  private async carry(producers: ReadonlyMap<JobName, Producer>): Promise<void> {
    const { leaseMs, window } = this.context.tuning;
    const leased = await this.store.outbox.lease([...producers.keys()], leaseMs, window);
    await Promise.all(
      [...producers].map(async ([name, add]) => {
        const jobs = leased.filter(({ job }) => job === name);
        if (jobs.length > 0) await add(jobs);
      }),
    );
  }

  private async keepListening(): Promise<void> {
    if (this.listener) return;
    const wake = (): void => this.routine?.wake();
    this.listener = await this.store.outbox.listen(wake, () => (this.listener = undefined));
    // For what was announced before we could hear it.
    wake();
  }
}
