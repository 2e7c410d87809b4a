import type * as Model from '../generated/client.js';
import type { ResultBlock } from '../results/blocks.js';
import type { Sql } from './database.js';
import { statementOf, writeOf } from './statement.js';

/** A JSON column takes any object, where Prisma's type wants index signatures. */
type Row<Shape> = {
  readonly [Column in keyof Shape]: Model.Prisma.JsonValue extends Shape[Column]
    ? object
    : Shape[Column] extends (infer Item)[]
      ? readonly Item[]
      : Shape[Column];
};

interface Tables {
  events: Model.Event;
  unsealed_events: Model.UnsealedEvent;
  organisations: Model.Organisation;
  members: Model.Member;
  invitations: Model.Invitation;
  projects: Model.Project;
  revisions: Model.Revision;
  runs: Model.Run;
  analyses: Model.Analysis;
  reviews: Model.Review;
  decisions: Model.Decision;
  exports: Model.ExportEntry;
  findings: Model.Finding;
  numbers: Model.IssuedNumber;
  notices: Model.Notice;
  passwords: Model.Password;
  access_keys: Model.AccessKey;
  one_time_tokens: Model.OneTimeToken;
  idempotency_keys: Model.IdempotencyKey;
  outbox: Omit<Model.OutboxEntry, 'progress'>;
}

/** What events refer to by a hash. */
interface KeptTables {
  files: { sha256: string; size: number };
  file_chunks: { sha256: string; position: number; bytes: Uint8Array };
  result_blocks: ResultBlock & { runId: string };
}

export type Table = keyof Tables | keyof KeptTables;
type TableWithId = Exclude<keyof Tables, 'events' | 'unsealed_events'>;

export interface Change {
  readonly verb: 'insert' | 'upsert' | 'keep' | 'remove';
  readonly table: Table;
  readonly row: object;
}

export function insert<Name extends keyof Tables>(table: Name, row: Row<Tables[Name]>): Change {
  return { verb: 'insert', table, row };
}

export function upsert<Name extends TableWithId>(table: Name, row: Row<Tables[Name]>): Change {
  return { verb: 'upsert', table, row };
}

export function remove(table: TableWithId, id: string): Change {
  return { verb: 'remove', table, row: { id } };
}

/** Inserts the row, unless it is there already. */
export function keep<Name extends keyof KeptTables>(table: Name, row: KeptTables[Name]): Change {
  return { verb: 'keep', table, row };
}

/** Part of a command: files or results, within the append's own statement where they are small. */
export type Bulk = { readonly alongside: () => readonly Change[] } | { readonly bulk: (sql: Sql) => Promise<void> };

/** Makes all the changes in one statement: atomic without a transaction, and one round trip. */
export async function applyChanges(sql: Sql, changes: readonly Change[]): Promise<void> {
  if (changes.length > 0) await sql.query(statementOf(writeOf(changes)));
}
