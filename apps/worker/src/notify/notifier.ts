import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { dayInJapan } from '#kernel';
import { Routine } from '#runtime';
import { deliver, QueueConnection, sendReminders, Store } from '#store';
import { Context } from '../context.js';

/** Turns events and deadlines into notifications. */
@Injectable()
export class Notifier implements OnApplicationBootstrap, OnModuleDestroy {
  private reminders: Routine | undefined;

  constructor(
    private readonly context: Context,
    private readonly store: Store,
    private readonly queue: QueueConnection,
  ) {}

  onApplicationBootstrap(): void {
    const { settings, tuning, log } = this.context;
    const byMail = settings.SMTP_URL !== undefined;
    const report = (err: unknown): void => {
      log.warn({ err }, 'notifications could not be made; they will be tried again');
    };
    this.queue.consume('notify', { concurrency: 2 }, ({ id, tidings }) =>
      deliver(this.store, tidings, { occasion: id, settles: id, byMail }).catch((err: unknown) => {
        report(err);
        return this.store.outbox.postpone(id, tuning.leaseMs);
      }),
    );
    const remind = (): Promise<void> => sendReminders(this.store, dayInJapan(new Date().toISOString()), byMail);
    this.reminders = new Routine(tuning.reminderMs, remind, report);
  }

  async onModuleDestroy(): Promise<void> {
    await this.reminders?.stop();
  }
}
