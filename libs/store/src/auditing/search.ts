import type { ClauseResult } from '#calc';
import type { Database, Sql } from '../database/database.js';
import type * as Rows from '../generated/client.js';
import { parseResult } from '../results/blocks.js';
import { readResults } from '../results/reading.js';
import { decisionConditions, ownersOf, Parameters, resultConditions, valueOf } from './conditions.js';
import type { DecisionFilter, Scope } from './conditions.js';

export interface DecisionWindow {
  readonly sort: 'newest' | 'oldest';
  readonly after?: { readonly decidedAt: Date; readonly id: string };
  readonly limit: number;
}

/** Takes a page from each body's own index and merges them, so that the cost is that of the page. */
export async function searchDecisions(
  { pool, prisma }: Database,
  scope: Scope,
  filter: DecisionFilter,
  { sort, after, limit }: DecisionWindow,
): Promise<Rows.Decision[]> {
  const parameters = new Parameters();
  const { column, ids } = ownersOf(scope);
  const [direction, beyond] = sort === 'newest' ? (['desc', '<'] as const) : (['asc', '>'] as const);
  const conditions = [`${column} = owner`, ...decisionConditions(filter, parameters)];
  if (after) {
    conditions.push(`(d.decided_at, d.id) ${beyond} (${parameters.add(after.decidedAt)}, ${parameters.add(after.id)})`);
  }
  const page = `ORDER BY d.decided_at ${direction}, d.id ${direction} LIMIT ${parameters.add(limit)}`;
  const { rows } = await pool.query<{ id: string }>(
    `SELECT d.id FROM unnest(${parameters.add([...new Set(ids)])}::uuid[]) AS owner,
            LATERAL (SELECT d.id, d.decided_at FROM decisions d WHERE ${conditions.join(' AND ')} ${page}) AS d ${page}`,
    parameters.values,
  );
  return prisma.decision.findMany({
    where: { id: { in: rows.map(({ id }) => id) } },
    orderBy: [{ decidedAt: direction }, { id: direction }],
  });
}

export interface Matches {
  readonly count: number;
  readonly results: readonly ClauseResult[];
}

function furthestFirst({ value, valueAbove, valueBelow }: DecisionFilter, parameters: Parameters): string {
  if (value === undefined || (valueAbove ?? valueBelow) === undefined) return 'r.ratio DESC NULLS LAST';
  return `${valueOf(value, parameters)} ${valueBelow === undefined ? 'DESC' : 'ASC'}`;
}

/** Each run's matching results: those furthest past the value's bound first, and otherwise the highest ratio. */
export async function matchingResults(
  sql: Sql,
  runIds: readonly string[],
  filter: DecisionFilter,
  most: number,
): Promise<Map<string, Matches>> {
  const parameters = new Parameters();
  const conditions = resultConditions(filter, parameters);
  if (conditions.length === 0) return new Map();
  const { rows } = await sql.query<{ runId: string; count: number; positions: number[] }>(
    `SELECT run AS "runId", found.* FROM unnest(${parameters.add([...new Set(runIds)])}::uuid[]) AS run, LATERAL (
       SELECT max(count)::int AS count, array_agg(position ORDER BY place) AS positions FROM (
         SELECT r.position, count(*) OVER () AS count,
                row_number() OVER (ORDER BY ${furthestFirst(filter, parameters)}, r.position) AS place
           FROM clause_results r WHERE r.run_id = run AND ${conditions.join(' AND ')}
       ) AS ranked WHERE place <= ${parameters.add(most)} HAVING count(*) > 0
     ) AS found`,
    parameters.values,
  );
  const matches = new Map<string, Matches>();
  for (const { runId, count, positions } of rows) {
    matches.set(runId, { count, results: await readResults(sql, runId, positions, parseResult) });
  }
  return matches;
}
