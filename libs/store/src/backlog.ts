import type { Sql } from './database/database.js';

export interface Pile {
  readonly count: number;
  /** Of the oldest, or 0. */
  readonly seconds: number;
}

export interface Backlog {
  readonly jobs: readonly (Pile & { readonly job: string })[];
  readonly unsealed: Pile;
}

const age = (since: string): string => `greatest(extract(epoch FROM now() - ${since}), 0)::float8 AS seconds`;

// A sealer that refuses to sign may have made the leaves already, so those beyond the checkpoint count too.
const UNSEALED = `
  WITH signed AS (SELECT coalesce((SELECT size FROM checkpoints ORDER BY key_number DESC, size DESC LIMIT 1), 0) AS size)
  SELECT (waiting.count + (SELECT coalesce(max(position) + 1, 0) FROM log_leaves) - size)::float8 AS count,
         ${age('least(since, (SELECT at FROM log_leaves JOIN events USING (stream, version) WHERE position = size))')}
    FROM signed, (SELECT count(*), min(at) AS since FROM unsealed_events) AS waiting`;

/** The work that the whole store still owes. The outbox knows it, whatever the queue has lost. */
export async function readBacklog(sql: Sql): Promise<Backlog> {
  const jobs = await sql.query<Backlog['jobs'][number]>(
    `SELECT job, count(*)::float8, ${age('min(owed_at)')} FROM outbox GROUP BY job`,
  );
  const [unsealed = { count: 0, seconds: 0 }] = (await sql.query<Pile>(UNSEALED)).rows;
  return { jobs: jobs.rows, unsealed };
}
