import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { errorMessage, Routine, telemetry } from '#runtime';
import { Sealer, SigningRefused, Store } from '#store';
import { Context } from '../context.js';

/** The sealer polls, so that an append pays for no announcement, and sealing goes on while the queue is down. */
const POLL_MS = 250;
const REPEAT_COMPLAINT_MS = 60_000;

@Injectable()
export class Sealing implements OnApplicationBootstrap, OnModuleDestroy {
  private routine: Routine | undefined;
  private complaint: { message: string; until: number } | undefined;

  constructor(
    private readonly context: Context,
    private readonly store: Store,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    const { settings, log, tuning } = this.context;
    if (settings.SHINSA_KEY_DIR === undefined) {
      log.warn('SHINSA_KEY_DIR is not set, so this worker seals nothing; at least one worker needs it');
      return;
    }
    const sealer = new Sealer(this.store, settings.SHINSA_KEY_DIR);
    const round = async (): Promise<void> => {
      if (await sealer.seal()) this.routine?.wake();
      this.complaint = undefined;
    };
    const complain = this.complain.bind(this);
    // Awaited, so that a new store has its key and a checkpoint before anything is served.
    await round().catch(complain);
    this.routine = new Routine(Math.min(POLL_MS, tuning.pollMs), round, complain);
  }

  async onModuleDestroy(): Promise<void> {
    await this.routine?.stop();
  }

  private complain(err: unknown): void {
    telemetry.emit('sealingFailed', err instanceof SigningRefused ? 'refused' : 'error');
    const message = errorMessage(err);
    if (this.complaint?.message === message && Date.now() < this.complaint.until) return;
    this.complaint = { message, until: Date.now() + REPEAT_COMPLAINT_MS };
    if (err instanceof SigningRefused) this.context.log.error({ reason: err.text }, 'the sealer refuses to sign');
    else this.context.log.warn({ err }, 'events could not be sealed; they stay in the outbox');
  }
}
