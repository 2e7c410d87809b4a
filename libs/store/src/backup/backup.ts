import { createHash } from 'node:crypto';
import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { VERSION, writeZip } from '#runtime';
import { beginSnapshot, pagesOf } from '../database/cursor.js';
import type { Database, Sql } from '../database/database.js';
import { appliedMigrations } from '../database/migrate.js';
import { READ_MODELS } from '../events/kinds.js';
import {
  CACHES,
  FORMAT,
  MANIFEST,
  quoted,
  tableFile,
  tablesIn,
  TEXT_FORMS,
  type Manifest,
  type TableShape,
} from './archive.js';

/** A chunk of a file is a megabyte, and a block of results up to a fifth of one. */
const pageSize = (table: string): number => ({ file_chunks: 8, result_blocks: 40 })[table] ?? 1000;

async function* dump(sql: Sql, { name, columns }: TableShape, manifest: Manifest): AsyncGenerator<string> {
  const texts = columns.map((column) => `${quoted(column.name)}::text`);
  const query = `SELECT to_json(ARRAY[${texts.join(', ')}])::text AS line FROM ${quoted(name)} WHERE ${!CACHES.includes(name)}`;
  const hash = createHash('sha256');
  let rows = 0;
  for await (const page of pagesOf<{ line: string }>(sql, query, [], pageSize(name))) {
    const text = page.map(({ line }) => `${line}\n`).join('');
    hash.update(text);
    rows += page.length;
    yield text;
  }
  manifest.tables.push({ name, columns: columns.map((column) => column.name), rows, sha256: hash.digest('hex') });
}

/** Writes the store, as it stood at one moment, as a zip archive. Others go on reading and writing. */
export function backUp(database: Database, destination: Writable): Promise<Manifest> {
  return database.transaction(async (sql) => {
    await beginSnapshot(sql);
    await sql.query(TEXT_FORMS);
    const manifest: Manifest = {
      format: FORMAT,
      release: VERSION,
      takenAt: new Date().toISOString(),
      migrations: await appliedMigrations(sql),
      tables: [],
      readModels: [...READ_MODELS],
    };
    const tables = (await tablesIn(sql)).filter(({ name }) => !manifest.readModels.includes(name));
    const zip = await writeZip([
      ...tables.map((table) => ({ name: tableFile(table.name), level: 1, open: () => dump(sql, table, manifest) })),
      { name: MANIFEST, open: () => [`${JSON.stringify(manifest, null, 2)}\n`] },
    ]);
    await pipeline(zip, destination);
    return manifest;
  });
}
