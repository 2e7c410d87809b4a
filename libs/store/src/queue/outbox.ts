import pg from 'pg';
import type { Log } from '#runtime';
import type { AnalysisProgress } from '#suite';
import { Batcher } from '../database/batcher.js';
import { insert, remove, type Change } from '../database/changes.js';
import type { Database } from '../database/database.js';
import type { JobName, Jobs, LeasedJob, OwedJob } from './jobs.js';
import { LEASE, PASSED_OVER } from './lanes.js';

const CHANNEL = 'shinsa_outbox';

/** The jobs that a worker has taken up, each with its analysis while one is under way. */
export type Started = ReadonlyMap<string, AnalysisProgress | null>;

/** New work is due from the epoch, so that no difference between two clocks can delay it. */
export function owe<Name extends JobName>(id: string, job: Name, payload: Jobs[Name], lane = ''): Change {
  return insert('outbox', {
    id,
    job,
    lane,
    payload,
    owedAt: new Date(),
    dueAt: new Date(0),
    attempts: 0,
    startedAt: null,
  });
}

export function settle(id: string): Change {
  return remove('outbox', id);
}

/** What work is owed. The queue only carries it, and may be lost. */
export class Outbox {
  private readonly announcements = new Batcher(async (all: undefined[]) => {
    await this.database.pool.query(`NOTIFY ${CHANNEL}`);
    return all;
  });

  constructor(
    private readonly database: Database,
    private readonly log: Log,
  ) {}

  /**
   * Takes work that is due: of each lane the oldest `window` jobs that wait, and whatever a worker has taken up.
   * Unless it is settled, it falls due again after the lease. The lanes' jobs come in turn.
   */
  async lease(jobs: readonly JobName[], leaseMs: number, window: number): Promise<LeasedJob[]> {
    const { rows } = await this.database.pool.query<LeasedJob>(LEASE, [jobs, leaseMs, window]);
    return rows;
  }

  /** The oldest job of each lane in which nothing has begun, while another lane is being served. Oldest first. */
  async passedOver<Name extends JobName>(job: Name): Promise<OwedJob<Name>[]> {
    return (await this.database.pool.query<OwedJob<Name>>(PASSED_OVER, [job])).rows;
  }

  /** True for only one caller, and only if no worker has taken the job up. */
  async takeUp(id: string): Promise<boolean> {
    const { rowCount } = await this.database.pool.query(
      'UPDATE outbox SET started_at = now() WHERE id = $1 AND started_at IS NULL',
      [id],
    );
    return rowCount === 1;
  }

  /** Counts an attempt before it is made, so that one that kills its process counts too. Undefined once settled. */
  async beginAttempt(id: string): Promise<number | undefined> {
    const { rows } = await this.database.pool.query<{ attempts: number }>(
      'UPDATE outbox SET attempts = attempts + 1, started_at = now(), progress = NULL WHERE id = $1 RETURNING attempts',
      [id],
    );
    return rows[0]?.attempts;
  }

  /** The job counts as taken up, so that it does not hold up its lane meanwhile. */
  async postpone(id: string, ms: number): Promise<void> {
    await this.database.pool.query(
      "UPDATE outbox SET due_at = now() + $2 * interval '1 millisecond', started_at = now() WHERE id = $1",
      [id, ms],
    );
  }

  /** Sends long work to the back of its queue under a new id. Of two deliveries of a job, only one does so. */
  async continueAs(id: string, next: OwedJob): Promise<void> {
    await this.database.pool.query(
      `UPDATE outbox SET id = $2, payload = $3, owed_at = now(), due_at = 'epoch', attempts = 0,
                         started_at = NULL WHERE id = $1`,
      [id, next.id, next.payload],
    );
    this.announce();
  }

  async report(id: string, progress: AnalysisProgress | null): Promise<void> {
    await this.database.pool.query('UPDATE outbox SET progress = $2 WHERE id = $1', [id, progress]);
  }

  async started(ids: readonly string[]): Promise<Started> {
    if (ids.length === 0) return new Map();
    const where = { id: { in: [...ids] }, startedAt: { not: null } };
    const rows = await this.database.prisma.outboxEntry.findMany({ select: { id: true, progress: true }, where });
    return new Map(rows.map(({ id, progress }) => [id, progress as AnalysisProgress | null]));
  }

  /** A hint that saves the relay its wait. Sent after the commit: NOTIFY inside one makes all commits queue. */
  announce(): void {
    this.announcements.add(undefined).catch((err: unknown) => {
      this.log.debug({ err }, 'new work could not be announced');
    });
  }

  /** Hears announcements until the returned client is ended or its connection is lost. */
  async listen(onAnnounced: () => void, onLost: () => void): Promise<pg.Client> {
    const client = new pg.Client(this.database.connection);
    client.on('notification', onAnnounced).once('end', onLost);
    // An error is followed by 'end'.
    client.on('error', () => undefined);
    await client.connect();
    await client.query(`LISTEN ${CHANNEL}`);
    return client;
  }
}
