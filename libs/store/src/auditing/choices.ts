import type { Sql } from '../database/database.js';
import { ownersOf, type Scope } from './conditions.js';

export interface Choice {
  readonly filter: 'body' | 'firm' | 'designer' | 'reviewer' | 'engineVersion';
  readonly value: string;
  readonly name: string;
  /** A member's. */
  readonly organisation: string | null;
}

/** The filter, and the columns of its value, its name and its organisation. */
const SOURCES: readonly (readonly [Choice['filter'], string, string, string])[] = [
  ['body', 'body_id', 'body_name', 'NULL'],
  ['firm', 'firm_id', 'firm_name', 'NULL'],
  ['designer', 'designer_id', 'designer_name', 'firm_name'],
  ['designer', 'signer_id', 'signer_name', 'firm_name'],
  ['reviewer', 'reviewer_id', 'reviewer_name', 'body_name'],
  ['reviewer', 'concurrer_id', 'concurrer_name', 'body_name'],
  ['engineVersion', 'engine_version', 'engine_version', 'NULL'],
];

/** Hops along an index from each value's latest decision to the next value's, so the cost is that of the answer. */
function latestOfEach(owner: string, [filter, value, name, organisation]: (typeof SOURCES)[number]): string {
  const hop = (bound: string): string =>
    `SELECT ${value} AS value, ${name} AS name, ${organisation}::text AS organisation, decided_at AS at FROM decisions d
      WHERE ${owner} = owner AND ${value} ${bound} ORDER BY ${value} DESC, decided_at DESC LIMIT 1`;
  return `(WITH RECURSIVE hop AS (
             (${hop('IS NOT NULL')}) UNION ALL SELECT next.* FROM hop, LATERAL (${hop('< hop.value')}) AS next
           ) SELECT '${filter}' AS filter, value::text, name, organisation, at FROM hop)`;
}

/**
 * What a search within this scope can be narrowed to: its bodies, and whatever its decisions name. A member has the name
 * of their latest decision, so that nobody learns more of another organisation than the decisions tell.
 */
export async function searchChoices(sql: Sql, scope: Scope): Promise<Choice[]> {
  const { column, ids } = ownersOf(scope);
  const { rows } = await sql.query<Choice>(
    `WITH named AS (
       SELECT choice.* FROM unnest($1::uuid[]) AS owner,
              LATERAL (${SOURCES.map((source) => latestOfEach(column, source)).join(' UNION ALL ')}) AS choice
        UNION ALL
       SELECT 'body', id::text, name, NULL, 'infinity' FROM organisations WHERE id = ANY ($2::uuid[])
     )
     SELECT * FROM (SELECT DISTINCT ON (filter, value) filter, value, name, organisation FROM named ORDER BY filter, value, at DESC) AS latest
      ORDER BY filter, organisation, name, value`,
    [ids, scope.bodyIds],
  );
  return rows;
}
