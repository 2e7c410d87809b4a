import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { errorCode, errorMessage, type Log } from '#runtime';
import { PrismaClient } from '../generated/client.js';
import { Watchdog } from './watchdog.js';

/** The pool, or the one connection of a transaction. */
export type Sql = Pick<pg.ClientBase, 'query'>;

// Prisma's adapter shifts timestamps outside UTC. An acknowledged write must be on disk, and a retry after a
// conflict must see the winner's events, whatever the server's defaults are.
const SESSION = `
  SET TIME ZONE 'UTC';
  SET DateStyle = ISO;
  SET default_transaction_isolation = 'read committed';
  SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'`;

/** One pool under both pg, which writes the record, and Prisma, which reads the rest. */
export class Database {
  readonly pool: pg.Pool;
  readonly prisma: PrismaClient;
  /** For a connection outside the pool, so that it too is cut when the database hangs. */
  readonly connection: pg.ClientConfig;
  private readonly watchdog: Watchdog;

  constructor(
    readonly url: string,
    log: Log,
  ) {
    const onConnect = (client: pg.ClientBase): unknown => {
      // A connection that drops between two queries reports here; the next query on it fails by itself.
      client.on('error', () => undefined);
      return client.query(SESSION);
    };
    this.watchdog = new Watchdog(url, log, () => this.pool.totalCount > this.pool.idleCount);
    this.connection = this.watchdog.connection;
    this.pool = new pg.Pool({ ...this.connection, max: 16, onConnect });
    this.pool.on('error', (err) => {
      log.warn({ err }, 'an idle database connection was lost');
    });
    this.prisma = new PrismaClient({ adapter: new PrismaPg(this.pool) });
  }

  async transaction<Value>(work: (sql: Sql) => Promise<Value>): Promise<Value> {
    const client = await this.pool.connect();
    let unusable = false;
    try {
      await client.query('BEGIN');
      const value = await work(client);
      // After a swallowed error, PostgreSQL answers COMMIT with ROLLBACK and no error.
      const { command } = await client.query('COMMIT');
      if (command !== 'COMMIT') throw new Error('The transaction was rolled back');
      return value;
    } catch (error) {
      await client.query('ROLLBACK').catch(() => (unusable = true));
      throw error;
    } finally {
      client.release(unusable);
    }
  }

  /** Statements that are still under way fail. */
  async close(): Promise<void> {
    await this.prisma.$disconnect();
    // Not awaited: it would wait for whoever holds a connection.
    void this.pool.end().catch(() => undefined);
    await this.watchdog.close();
  }
}

/** Waits for, and then holds, a lock of this name until the transaction ends. */
export async function takeTurn(sql: Sql, name: string): Promise<void> {
  await sql.query('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))', [name]);
}

export function violates(error: unknown, constraint: string): boolean {
  return error instanceof pg.DatabaseError && error.code === '23505' && error.constraint === constraint;
}

const OUTAGE_CODES =
  /^(08...|57P0[123]|53300|P100[128]|P1017|P2024|P2037|ECONNREFUSED|E(HOST|NET)UNREACH|ENOTFOUND|EAI_AGAIN|ETIMEDOUT)$/;
const OUTAGE_WORDS = new RegExp(
  [
    'connection terminated',
    'terminating connection',
    'timeout exceeded when trying to connect',
    'not queryable',
    'the database system is',
    'not currently accepting connections',
    'reach database server',
    'server has closed the connection',
    '(read|write|connect) (ECONNRESET|EPIPE)',
    'after calling end on the pool',
  ].join('|'),
  'i',
);

/** True when the database could not be reached, as opposed to refusing the statement. */
export function isOutage(error: unknown): boolean {
  return OUTAGE_CODES.test(errorCode(error) ?? '') || OUTAGE_WORDS.test(errorMessage(error));
}
