import type { Link } from '#ledger';
import type { Sql } from '../database/database.js';

export interface Tail {
  readonly stream: string;
  readonly since: number;
}

/** Each stream's events from a version on, in one query. The event at that version comes without its body. */
export async function readTails(sql: Sql, tails: readonly Tail[]): Promise<Link[][]> {
  const { rows } = await sql.query<Link & { place: number }>({
    name: 'tails',
    // OFFSET keeps this an index scan for each stream, whatever the table's size was when it was planned.
    text: `SELECT place, event.* FROM json_to_recordset($1) AS tail (place integer, stream text, since integer), LATERAL (
             SELECT stream, version, hash, CASE WHEN version > since THEN body ELSE '' END AS body
               FROM events WHERE stream = tail.stream AND version >= since OFFSET 0
           ) AS event`,
    values: [JSON.stringify(tails.map((tail, place) => ({ place, ...tail })))],
  });
  const links = tails.map((): Link[] => []);
  for (const row of rows) links[row.place]?.push(row);
  return links.map((tail) => tail.sort((a, b) => a.version - b.version));
}
