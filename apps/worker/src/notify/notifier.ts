import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { dayInJapan } from '#kernel';
import { Routine, telemetry } from '#runtime';
import { deliver, QueueConnection, sendReminders, Store, type Jobs } from '#store';
import { LOCK } from '../calculate/runner.js';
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
      log.warn({ err }, 'reminders could not be made; they will be tried again');
    };
    this.queue.consume('notify', { concurrency: 2, ...LOCK }, (job) => this.process(job, byMail));
    const remind = (): Promise<void> => sendReminders(this.store, dayInJapan(new Date().toISOString()), byMail);
    this.reminders = new Routine(tuning.reminderMs, remind, report);
  }

  async onModuleDestroy(): Promise<void> {
    await this.reminders?.stop();
  }

  private async process({ id, tidings, requestId }: Jobs['notify'], byMail: boolean): Promise<void> {
    const { log, tuning } = this.context;
    const about = { requestId, projectId: tidings.projectId, topic: tidings.topic };
    try {
      await deliver(this.store, tidings, { occasion: id, settles: id, byMail, requestId });
      log.info(about, 'members notified');
    } catch (err) {
      log.warn({ err, ...about }, 'notifications could not be made; they will be tried again');
      telemetry.emit('jobFailed', 'notify');
      await this.store.outbox.postpone(id, tuning.leaseMs);
    }
  }
}
