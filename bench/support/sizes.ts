import type { Sql } from '#store';

/** What these tables take on disk, with their indexes. */
export async function bytesOf(sql: Sql, ...tables: readonly string[]): Promise<number> {
  const { rows } = await sql.query<{ bytes: number }>(
    'SELECT sum(pg_total_relation_size(name))::float8 AS bytes FROM unnest($1::regclass[]) AS name',
    [tables],
  );
  return rows[0]?.bytes ?? NaN;
}

/** `rows` is a table, with a condition if need be. */
export async function countOf(sql: Sql, rows: string): Promise<number> {
  return (await sql.query<{ count: number }>(`SELECT count(*)::int FROM ${rows}`)).rows[0]?.count ?? NaN;
}
