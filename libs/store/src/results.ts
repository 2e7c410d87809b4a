import type { ClauseResult, Status } from '#calc';
import { leafHash } from '#ledger';
import type { CitedResult, Figure, VanishedFailure } from '#review';
import type { Sql } from './database/database.js';

const BATCH = 2000;

/**
 * Stores a run's results from their canonical JSON; the other columns are copied out of it.
 * Call it inside the transaction that records the run's completion, which refuses a second one.
 */
export async function storeResults(sql: Sql, runId: string, bodies: readonly string[]): Promise<void> {
  for (let start = 0; start < bodies.length; start += BATCH) {
    await sql.query(
      `INSERT INTO clause_results (run_id, position, result_id, clause, status, ratio, body)
       SELECT $1, $2 + number - 1, copy.id, copy.clause, copy.status, copy.ratio, body
         FROM string_to_table($3, E'\\n') WITH ORDINALITY AS line (body, number),
              json_to_record(body::json) AS copy (id text, clause text, status text, ratio double precision)
       ON CONFLICT DO NOTHING`,
      [runId, start, bodies.slice(start, start + BATCH).join('\n')],
    );
  }
}

/** The run's results that have one of these ids, or one of these statuses, in the run's order. */
export async function citeResults(
  sql: Sql,
  runId: string,
  { ids = [], statuses = [] }: { ids?: readonly string[]; statuses?: readonly Status[] },
): Promise<CitedResult[]> {
  if (ids.length + statuses.length === 0) return [];
  const { rows } = await sql.query<{ body: string }>(
    'SELECT body FROM clause_results WHERE run_id = $1 AND (result_id = ANY ($2) OR status = ANY ($3)) ORDER BY position',
    [runId, ids, statuses],
  );
  return rows.map(({ body }) => {
    const { id, status } = JSON.parse(body) as ClauseResult;
    return { id, status, hash: leafHash(body).toString('hex') };
  });
}

/** Whole results by id. An id that the run lacks is left out. */
export async function resultsById(sql: Sql, runId: string, ids: readonly string[]): Promise<Map<string, ClauseResult>> {
  if (ids.length === 0) return new Map();
  const { rows } = await sql.query<{ id: string; body: string }>(
    'SELECT result_id AS id, body FROM clause_results WHERE run_id = $1 AND result_id = ANY ($2)',
    [runId, ids],
  );
  return new Map(rows.map(({ id, body }) => [id, JSON.parse(body) as ClauseResult]));
}

export type BriefResult = Pick<ClauseResult, 'id' | 'clause' | 'title' | 'citation' | 'subject' | 'status'> & {
  readonly position: number;
  readonly ratio: number | null;
};

/** Results without their working, in the run's order, from after a position. */
export async function briefResults(sql: Sql, runId: string, after: number, limit: number): Promise<BriefResult[]> {
  // Positions have no gaps, so a range spares the parsing of any result beyond the page.
  const { rows } = await sql.query<BriefResult>(
    `SELECT position, result_id AS id, clause, status, ratio, brief.*
       FROM clause_results, json_to_record(body::json) AS brief (title json, citation text, subject json)
      WHERE run_id = $1 AND position > $2 AND position <= $2::bigint + $3 ORDER BY position`,
    [runId, after, limit],
  );
  return rows;
}

export async function figuresOf(sql: Sql, runId: string): Promise<Map<string, Figure>> {
  const { rows } = await sql.query<Figure & { id: string }>(
    'SELECT result_id AS id, status, ratio FROM clause_results WHERE run_id = $1 ORDER BY position',
    [runId],
  );
  return new Map(rows.map(({ id, ...figure }) => [id, figure]));
}

/** What failed in one of the earlier runs, and in this run is no longer checked or rests on evidence or a proviso. */
export async function vanishedFailures(
  sql: Sql,
  runId: string,
  earlierRunIds: readonly string[],
): Promise<VanishedFailure[]> {
  if (earlierRunIds.length === 0) return [];
  const { rows } = await sql.query<VanishedFailure>(
    `SELECT * FROM (
       SELECT DISTINCT ON (failed.result_id) failed.result_id AS id, failed.clause, failed.run_id AS "failedInRunId",
              CASE WHEN later.status IN ('pass', 'fail', 'incomplete') THEN NULL
                   WHEN later.status IS DISTINCT FROM 'manual' THEN 'gone'
                   WHEN later.body::jsonb ? 'evidence' THEN 'evidence'
                   WHEN later.body::jsonb @> '{"working": [{"waived": true}]}' THEN 'proviso'
              END AS now
         FROM clause_results failed
         LEFT JOIN clause_results later ON later.run_id = $1 AND later.result_id = failed.result_id
        WHERE failed.run_id = ANY ($2) AND failed.status = 'fail'
        ORDER BY failed.result_id, failed.run_id DESC
     ) failures WHERE now IS NOT NULL ORDER BY id`,
    [runId, earlierRunIds],
  );
  return rows;
}
