import { createPostgresBackend, Queue, Worker, type JobsOptions, type WorkerOptions } from 'bullmq';
import { Redis } from 'ioredis';
import { withDeadline, type Log } from '#runtime';
import type { JobName, Jobs, OwedJob } from './jobs.js';

interface Closable {
  close(): Promise<void>;
  on(event: 'error', listener: (error: Error) => void): unknown;
}

type Consumption = Pick<WorkerOptions, 'concurrency' | 'lockDuration' | 'stalledInterval'>;

/** BullMQ can wait for ever on a Redis that is down. */
const ADD_DEADLINE_MS = 5000;
const CLOSE_DEADLINE_MS = 8000;
/** A quarter of the relay's window, so that it is filled in batches and long before it is empty. */
const JOBS_BETWEEN_REFILLS = 16;

/** BullMQ on Redis where there is a URL for it, and otherwise on the store's own PostgreSQL. */
export class QueueConnection {
  private readonly redis: Redis | undefined;
  private readonly postgres: { connectionString: string; max: number };
  private readonly opened: Closable[] = [];
  private onRoom: (() => void) | undefined;

  constructor(
    databaseUrl: string,
    redisUrl: string | undefined,
    private readonly log: Log,
  ) {
    this.postgres = { connectionString: databaseUrl, max: 4 };
    this.redis = redisUrl === undefined ? undefined : new Redis(redisUrl, { maxRetriesPerRequest: null });
    // Each queue and worker reports the same error.
    this.redis?.on('error', () => undefined);
  }

  /** Adding a job that is still in the queue does nothing. A finished job leaves, so that its id can be added again. */
  producer<Name extends JobName>(
    name: Name,
    retries: Pick<JobsOptions, 'attempts' | 'backoff'>,
  ): (jobs: readonly OwedJob<Name>[]) => Promise<void> {
    const defaultJobOptions = { ...retries, removeOnComplete: true, removeOnFail: true };
    const queue = this.watch(
      this.redis
        ? new Queue(name, { connection: this.redis, defaultJobOptions })
        : new Queue(name, { connection: this.postgres, defaultJobOptions }, createPostgresBackend),
    );
    return async (jobs) => {
      const bulk = jobs.map(({ id, payload }) => ({ name, data: payload, opts: { jobId: id } }));
      await withDeadline<unknown>(ADD_DEADLINE_MS, 'Adding to the queue', queue.addBulk(bulk));
    };
  }

  consume<Name extends JobName>(
    name: Name,
    options: Consumption,
    handle: (payload: Jobs[Name]) => Promise<void>,
  ): void {
    let taken = 0;
    const processor = ({ data }: { data: Jobs[Name] }): Promise<void> => {
      if (++taken % JOBS_BETWEEN_REFILLS === 0) this.onRoom?.();
      return handle(data);
    };
    const worker = this.watch(
      this.redis
        ? new Worker(name, processor, { ...options, connection: this.redis })
        : new Worker(name, processor, { ...options, connection: this.postgres }, createPostgresBackend),
    );
    worker.on('drained', () => this.onRoom?.());
  }

  /** Tells when this process has taken a batch of jobs from a queue, or the last one. */
  whenThereIsRoom(listener: () => void): void {
    this.onRoom = listener;
  }

  /** Lets running jobs finish, up to a deadline. What is cut off is still in the outbox. */
  async close(): Promise<void> {
    const closing = Promise.all(this.opened.map((part) => part.close()));
    await withDeadline(CLOSE_DEADLINE_MS, 'Closing the queue', closing).catch((err: unknown) => {
      this.log.warn({ err }, 'the queue did not close cleanly');
    });
    this.redis?.disconnect();
  }

  private watch<Part extends Closable>(part: Part): Part {
    part.on('error', (err) => {
      this.log.warn({ err }, 'the queue reported an error');
    });
    this.opened.push(part);
    return part;
  }
}
