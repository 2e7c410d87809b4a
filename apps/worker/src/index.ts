import 'reflect-metadata';
import { Module, type BeforeApplicationShutdown } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { Log, Settings } from '#runtime';
import { QueueConnection, Store } from '#store';
import { CalculateProcessor } from './calculate/calculate.processor.js';
import { Context, USUAL_TUNING, type Tuning } from './context.js';
import { Housekeeping } from './housekeeping.js';
import { MailProcessor } from './notify/mail.processor.js';
import { Notifier } from './notify/notifier.js';
import { Relay } from './relay.js';
import { ReplayProcessor } from './replay/replay.processor.js';
import { RenderProcessor } from './render/render.processor.js';
import { Sealing } from './seal/sealing.js';
import { SpareThread } from './spare-thread.js';

/** Nest stops the relay first, then this lets running jobs finish, and last the threads end. */
@Module({
  providers: [
    CalculateProcessor,
    ReplayProcessor,
    Notifier,
    MailProcessor,
    RenderProcessor,
    Relay,
    SpareThread,
    Housekeeping,
    Sealing,
  ],
})
class WorkerModule implements BeforeApplicationShutdown {
  constructor(private readonly queue: QueueConnection) {}

  beforeApplicationShutdown(): Promise<void> {
    return this.queue.close();
  }
}

/** Starts the relay and the processors. The caller owns the store. */
export async function startWorker(
  settings: Settings,
  store: Store,
  log: Log,
  tuning: Partial<Tuning> = {},
): Promise<{ close(): Promise<void> }> {
  const queue = new QueueConnection(store, settings.REDIS_URL, log);
  const providers = [
    { provide: Context, useValue: new Context(settings, log, { ...USUAL_TUNING, ...tuning }) },
    { provide: Store, useValue: store },
    { provide: QueueConnection, useValue: queue },
  ];
  const app = await NestFactory.createApplicationContext(
    { module: WorkerModule, providers },
    { logger: false, abortOnError: false },
  );
  const close = async (): Promise<void> => {
    await Promise.all([queue.drain(), app.close()]);
  };
  await queue.requireUsable().catch(async (error: unknown) => {
    await close();
    throw error;
  });
  return { close };
}
