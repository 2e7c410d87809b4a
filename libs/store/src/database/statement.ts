import type { QueryConfig } from 'pg';
import type { Change } from './changes.js';

/** The rows of one verb and table, as JSON objects with commas between. */
interface Batch extends Omit<Change, 'row'> {
  readonly columns: readonly string[];
  readonly json: string;
  /** A column of bytes travels beside the JSON, where it would be twice as long and slow to write. */
  readonly binary?: { readonly column: string; readonly values: readonly Uint8Array[] };
}

/** Changes, ready to send. Writes of one shape can share a statement. */
export interface Write {
  readonly shape: string;
  readonly batches: readonly Batch[];
}

const columnNames = new Map<string, string>();

export function columnName(field: string): string {
  let name = columnNames.get(field);
  if (!name) columnNames.set(field, (name = field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)));
  return name;
}

function batchOf({ verb, table }: Omit<Change, 'row'>, rows: readonly object[]): Batch {
  let binary: { column: string; values: Uint8Array[] } | undefined;
  const list = rows.map((row) => {
    const columns: Record<string, unknown> = {};
    for (const [field, value] of Object.entries(row)) {
      if (!ArrayBuffer.isView(value)) columns[columnName(field)] = value;
      else (binary ??= { column: columnName(field), values: [] }).values.push(value as Uint8Array);
    }
    return columns;
  });
  return { verb, table, columns: Object.keys(list[0] ?? {}), json: JSON.stringify(list).slice(1, -1), binary };
}

const BYTEA_OID = 17;

function integers(...values: readonly number[]): Buffer {
  const bytes = Buffer.allocUnsafe(4 * values.length);
  for (const [index, value] of values.entries()) bytes.writeInt32BE(value, 4 * index);
  return bytes;
}

/** PostgreSQL's binary form of an array: dimensions, nulls, type, length and first index; then each size and element. */
const byteaArray = (values: readonly Uint8Array[]): Buffer =>
  Buffer.concat([
    integers(1, 0, BYTEA_OID, values.length, 1),
    ...values.flatMap((value) => [integers(value.length), value]),
  ]);

/** One batch for each verb and table, with what is kept first. Of two upserts of a row, the later stands. */
export function writeOf(changes: readonly Change[]): Write {
  const sorted = [...changes.filter(({ verb }) => verb === 'keep'), ...changes.filter(({ verb }) => verb !== 'keep')];
  const groups = new Map<string, Omit<Change, 'row'> & { rows: Map<unknown, object> }>();
  for (const { verb, table, row } of sorted) {
    const name = `${verb} ${table}`;
    const group = groups.get(name) ?? { verb, table, rows: new Map() };
    groups.set(name, group);
    group.rows.set(verb === 'upsert' && 'id' in row ? row.id : row, row);
  }
  const batches = [...groups.values()].map((group) => batchOf(group, [...group.rows.values()]));
  return { shape: [...groups.keys()].join(), batches };
}

/** Table and column names come from the types of `Change`; every value travels in the parameter. */
function part({ verb, table, columns, binary }: Batch, parameter: () => string, after: string | undefined): string {
  const records = `json_populate_recordset(NULL::${table}, ${parameter()})`;
  const from = binary ? `ROWS FROM (${records}, unnest(${parameter()}::bytea[]))` : records;
  const source = after ? `${from} WHERE (${after}) IS NOT NULL` : from;
  const add = binary
    ? `INSERT INTO ${table} (${columns.join()}, ${binary.column}) SELECT ${columns.join()}, unnest FROM ${source}`
    : `INSERT INTO ${table} SELECT * FROM ${source}`;
  switch (verb) {
    case 'remove':
      return `DELETE FROM ${table} WHERE id = ANY (ARRAY(SELECT id FROM ${source}))`;
    case 'insert':
      return add;
    case 'keep':
      return `${add} ON CONFLICT DO NOTHING RETURNING 1`;
    case 'upsert':
      return `${add} ON CONFLICT (id) DO UPDATE SET ${columns.map((name) => `${name} = excluded.${name}`).join(', ')}`;
  }
}

/** So that one command's wait for a lock does not hold up those that share its statement. */
const IMPATIENCE = "SELECT set_config('lock_timeout', '50ms', true)";

/**
 * What is kept is written first, and then the first other batch, each forced to wait for the one before. That is the
 * order in a transaction with bulk too, so the two cannot deadlock, and writers of one stream meet at its events.
 */
function textOf(batches: readonly Batch[], shared: boolean): string {
  const main = Math.min(batches.filter(({ verb }) => verb === 'keep').length, batches.length - 1);
  let parameters = 0;
  const parts = batches.map((batch, index) => {
    const before = index === 0 ? (shared ? IMPATIENCE : undefined) : `SELECT count(*) FROM c${index - 1}`;
    return part(batch, () => `$${++parameters}`, index <= main ? before : undefined);
  });
  const others = parts.flatMap((text, index) => (index === main ? [] : `c${index} AS (${text})`));
  return `${others.length > 0 ? `WITH ${others.join(', ')} ` : ''}${parts[main] ?? ''}`;
}

const prepared = new Map<string, { name: string; text: string }>();

/** One statement for a write, and for any others of its shape. */
export function statementOf(write: Write, ...others: readonly Write[]): QueryConfig {
  const key = others.length > 0 ? `shared ${write.shape}` : write.shape;
  const statement = prepared.get(key) ?? {
    name: `changes-${prepared.size}`,
    text: textOf(write.batches, others.length > 0),
  };
  prepared.set(key, statement);
  const all = [write, ...others];
  const values = write.batches.flatMap(({ binary }, index) => {
    const json = `[${all.map(({ batches }) => batches[index]?.json).join()}]`;
    return binary ? [json, byteaArray(all.flatMap(({ batches }) => batches[index]?.binary?.values ?? []))] : [json];
  });
  return { ...statement, values };
}
