import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { createTransport, type SendMailOptions } from 'nodemailer';
import { telemetry } from '#runtime';
import { applyChanges, QueueConnection, settle, Store, type Jobs } from '#store';
import { LOCK } from '../calculate/runner.js';
import { Context } from '../context.js';
import { messageFor } from './message.js';

const LONGEST_WAIT_MS = 3_600_000;
const TIMEOUTS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 60_000 };

/** Sends owed mail. A mail stays owed until the server takes it, since even a refusal may be a mistake in its set-up. */
@Injectable()
export class MailProcessor implements OnApplicationBootstrap {
  constructor(
    private readonly context: Context,
    private readonly store: Store,
    private readonly queue: QueueConnection,
  ) {}

  onApplicationBootstrap(): void {
    const url = this.context.settings.SMTP_URL;
    if (url === undefined) return;
    const transport = createTransport({ url, ...TIMEOUTS });
    const send = (message: SendMailOptions): Promise<unknown> => transport.sendMail(message);
    this.queue.consume('mail', { concurrency: 2, ...LOCK }, (job) => this.process(job, send));
  }

  private async process(job: Jobs['mail'], send: (message: SendMailOptions) => Promise<unknown>): Promise<void> {
    const id = job.notificationId;
    const { outbox, prisma, pool } = this.store;
    const { settings, tuning, log } = this.context;
    const attempts = await outbox.beginAttempt(id);
    if (attempts === undefined) return;
    const notification = await prisma.notification.findUnique({ where: { id } });
    const member =
      notification && (await prisma.member.findUnique({ where: { id: notification.memberId, active: true } }));
    try {
      if (member) await send(messageFor(notification, member, settings));
    } catch (err) {
      log.warn({ err, ...job, attempts }, 'a mail could not be sent; it stays in the outbox');
      telemetry.emit('jobFailed', 'mail');
      await outbox.postpone(id, Math.min(tuning.backoffMs * 2 ** attempts, LONGEST_WAIT_MS));
      return;
    }
    await applyChanges(pool, [settle(id)]);
    log.info(job, member ? 'mail sent' : 'mail dropped: its member is no longer active');
  }
}
