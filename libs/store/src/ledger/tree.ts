import { consistencyPath, Frontier, inclusionPath, joinSubtrees, subtreesOf, type Span } from '#ledger';
import type { Sql } from '../database/database.js';

class MissingLeaf extends Error {
  override readonly name = 'MissingLeaf';
}

/** Reads, in one query, the perfect subtrees that make up these nodes. A proof needs at most 2 log2(size) rows. */
async function readSubtrees(sql: Sql, spans: readonly Span[]): Promise<(span: Span) => Buffer[]> {
  const { rows } = await sql.query<{ position: string; nodes: Buffer }>(
    'SELECT position, nodes FROM log_leaves WHERE position = ANY ($1)',
    [spans.flatMap(subtreesOf).map(({ last }) => last)],
  );
  const stored = new Map(rows.map(({ position, nodes }) => [Number(position), nodes]));
  return (span) =>
    subtreesOf(span).map(({ level, last }) => {
      const hash = stored.get(last)?.subarray(level * 32, (level + 1) * 32);
      if (hash?.length !== 32) throw new MissingLeaf(`Leaf ${last} of the log is missing or cut short`);
      return hash;
    });
}

export async function readFrontier(sql: Sql): Promise<Frontier> {
  const { rows } = await sql.query<{ size: string | null }>('SELECT max(position) + 1 AS size FROM log_leaves');
  const whole = { start: 0, end: Number(rows[0]?.size ?? 0) };
  return new Frontier(whole.end, (await readSubtrees(sql, [whole]))(whole));
}

export async function inclusionProofs(sql: Sql, indexes: readonly number[], size: number): Promise<Buffer[][]> {
  const paths = indexes.map((index) => inclusionPath(index, size));
  const subtrees = await readSubtrees(sql, paths.flat());
  return paths.map((path) => path.map(subtrees).map(joinSubtrees));
}

export async function consistencyProof(sql: Sql, from: number, to: number): Promise<Buffer[]> {
  const path = consistencyPath(from, to);
  return path.map(await readSubtrees(sql, path)).map(joinSubtrees);
}
