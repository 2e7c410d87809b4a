import type { Sql } from '../database/database.js';
import { allMatching, Parameters, type Scope } from './conditions.js';

export interface Choice {
  readonly filter: 'body' | 'firm' | 'designer' | 'reviewer' | 'engineVersion';
  readonly value: string;
  readonly name: string;
  /** A member's. */
  readonly organisation: string | null;
}

/**
 * What a search within this scope can be narrowed to: its bodies, and whatever its decisions name. A member has the name
 * of their latest decision, so that nobody learns more of another organisation than the decisions tell.
 */
export async function searchChoices(sql: Sql, scope: Scope): Promise<Choice[]> {
  const parameters = new Parameters();
  const { rows } = await sql.query<Choice>(
    `WITH named AS (
       SELECT filter, value, name, organisation, max(decided_at) AS at
         FROM (SELECT d.* ${allMatching(scope, {}, parameters)}) AS d, LATERAL (VALUES
                ('body', body_id::text, body_name, NULL), ('firm', firm_id::text, firm_name, NULL),
                ('designer', designer_id::text, designer_name, firm_name), ('designer', signer_id::text, signer_name, firm_name),
                ('reviewer', reviewer_id::text, reviewer_name, body_name), ('reviewer', concurrer_id::text, concurrer_name, body_name),
                ('engineVersion', engine_version, engine_version, NULL)) AS choice (filter, value, name, organisation)
        WHERE value IS NOT NULL GROUP BY 1, 2, 3, 4
        UNION ALL
       SELECT 'body', id::text, name, NULL, 'infinity' FROM organisations WHERE id = ANY (${parameters.add(scope.bodyIds)}::uuid[])
     )
     SELECT * FROM (SELECT DISTINCT ON (filter, value) filter, value, name, organisation FROM named ORDER BY filter, value, at DESC) AS latest
      ORDER BY filter, organisation, name, value`,
    parameters.values,
  );
  return rows;
}
