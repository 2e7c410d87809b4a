import { setTimeout as sleep } from 'node:timers/promises';
import { createPostgresBackend, Queue, Worker, type JobsOptions, type WorkerOptions } from 'bullmq';
import { Redis } from 'ioredis';
import pg from 'pg';
import { withDeadline, type Log } from '#runtime';
import type { Database } from '../database/database.js';
import { QUEUE_SCHEMA } from '../database/service-role.js';
import type { JobName, Jobs, OwedJob } from './jobs.js';

interface Part {
  waitUntilReady(): Promise<unknown>;
  close(force?: boolean): Promise<void>;
  on(event: 'error', listener: (error: Error) => void): unknown;
}

type Consumption = Pick<WorkerOptions, 'concurrency' | 'lockDuration' | 'stalledInterval'>;

/** BullMQ can wait for ever on a Redis that is down. */
const ADD_DEADLINE_MS = 5000;
const CLOSE_DEADLINE_MS = 2000;
const RETRY_MS = 500;
/** One listens for each of the six kinds of job, and the rest are shared. */
const POSTGRES_CONNECTIONS = 13;
/** A quarter of the relay's window, so that it is filled in batches and long before it is empty. */
const JOBS_BETWEEN_REFILLS = 16;

/** After any error but a refused connection BullMQ asks again at once, and would flood a database that is starting. */
const PatientWorker = class extends Worker {
  protected override moveToActive(token: string, name?: string): ReturnType<Worker['moveToActive']> {
    return super.moveToActive(token, name).catch(async (error: unknown) => {
      await sleep(RETRY_MS);
      throw error;
    });
  }
} as typeof Worker;

function postgresPool(database: Database): pg.Pool {
  const onConnect = (client: pg.ClientBase): unknown => {
    // BullMQ borrows connections without listening for their loss, which would end the process.
    client.on('error', () => undefined);
    return client.query(`SET search_path = ${QUEUE_SCHEMA}`);
  };
  return new pg.Pool({ ...database.connection, max: POSTGRES_CONNECTIONS, onConnect }).setMaxListeners(0);
}

/** BullMQ on Redis where there is a URL for it, and otherwise on the store's own PostgreSQL. */
export class QueueConnection {
  private readonly backend: Redis | pg.Pool;
  private readonly producers: Part[] = [];
  private readonly consumers: Part[] = [];
  private readonly running = new Set<Promise<void>>();
  private draining: Promise<void> | undefined;
  private onRoom: (() => void) | undefined;

  constructor(
    database: Database,
    redisUrl: string | undefined,
    private readonly log: Log,
  ) {
    // Each queue and worker reports the same error.
    const ignore = (): void => undefined;
    this.backend =
      redisUrl === undefined
        ? postgresPool(database).on('error', ignore)
        : new Redis(redisUrl, { maxRetriesPerRequest: null, retryStrategy: () => RETRY_MS }).on('error', ignore);
  }

  /** Adding a job that is still in the queue does nothing. A finished job leaves, so that its id can be added again. */
  producer<Name extends JobName>(
    name: Name,
    retries: Pick<JobsOptions, 'attempts' | 'backoff'>,
  ): (jobs: readonly OwedJob<Name>[]) => Promise<void> {
    const defaultJobOptions = { ...retries, removeOnComplete: true, removeOnFail: true };
    const queue =
      this.backend instanceof Redis
        ? new Queue(name, { connection: this.backend, defaultJobOptions })
        : new Queue(name, { connection: this.backend, defaultJobOptions }, createPostgresBackend);
    this.watch(queue, this.producers);
    return async (jobs) => {
      const bulk = jobs.map(({ id, payload }) => ({ name, data: payload, opts: { jobId: id } }));
      await withDeadline<unknown>(ADD_DEADLINE_MS, 'Adding to the queue', queue.addBulk(bulk));
    };
  }

  consume<Name extends JobName>(
    name: Name,
    consumption: Consumption,
    handle: (payload: Jobs[Name]) => Promise<void>,
  ): void {
    let taken = 0;
    const processor = ({ data }: { data: Jobs[Name] }): Promise<void> => {
      if (++taken % JOBS_BETWEEN_REFILLS === 0) this.onRoom?.();
      const work = handle(data).finally(() => this.running.delete(work));
      this.running.add(work);
      return work;
    };
    const options = { ...consumption, runRetryDelay: RETRY_MS };
    const worker =
      this.backend instanceof Redis
        ? new PatientWorker(name, processor, { ...options, connection: this.backend })
        : new PatientWorker(name, processor, { ...options, connection: this.backend }, createPostgresBackend);
    worker.on('drained', () => this.onRoom?.());
    this.watch(worker, this.consumers);
  }

  /** Tells when this process has taken a batch of jobs from a queue, or the last one. */
  whenThereIsRoom(listener: () => void): void {
    this.onRoom = listener;
  }

  /** On PostgreSQL, BullMQ never gets over a failed first connection, so that must stop the start. Redis may come later. */
  async requireUsable(): Promise<void> {
    if (this.backend instanceof Redis) return;
    await Promise.all([...this.producers, ...this.consumers].map((part) => part.waitUntilReady()));
  }

  /** Takes no more jobs, and lets the running ones finish, for however long they take. */
  drain(): Promise<void> {
    return (this.draining ??= this.closeConsumers());
  }

  async close(): Promise<void> {
    await this.drain();
    await this.briefly(Promise.all(this.producers.map((producer) => producer.close())));
    if (this.backend instanceof Redis) this.backend.disconnect();
    else if (!this.backend.ending) await this.briefly(this.backend.end());
  }

  private async closeConsumers(): Promise<void> {
    const unreachable = this.backend instanceof Redis && this.backend.status !== 'ready';
    const closing = Promise.all(this.consumers.map((consumer) => consumer.close(unreachable)));
    // A job that was just being fetched may still begin.
    do {
      await Promise.allSettled(this.running);
      await this.briefly(closing);
    } while (this.running.size > 0);
  }

  private async briefly(closing: Promise<unknown>): Promise<void> {
    await withDeadline(CLOSE_DEADLINE_MS, 'Closing the queue', closing).catch((err: unknown) => {
      if (this.running.size === 0) this.log.warn({ err }, 'the queue did not close cleanly');
    });
  }

  private watch(part: Part, among: Part[]): void {
    part.on('error', (err) => {
      this.log.warn({ err }, 'the queue reported an error');
    });
    among.push(part);
  }
}
