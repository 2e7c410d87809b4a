import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { sha256 } from '#ledger';
import { joinShareable } from '#runtime';
import { keep, type Bulk } from './database/changes.js';
import type { Sql } from './database/database.js';

const CHUNK_BYTES = 1024 * 1024;
const MOST_BYTES_INLINE = 128 * 1024;

export interface Content {
  readonly sha256: string;
  readonly size: number;
  readonly open: () => AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** Where it is in memory, and was hashed from there. */
  readonly bytes?: Uint8Array;
}

export function contentOf(bytes: Uint8Array): Content {
  return { sha256: sha256(bytes), size: bytes.length, open: () => [bytes], bytes };
}

async function* inChunks(content: Content): AsyncGenerator<Buffer> {
  let held: Uint8Array[] = [];
  let heldBytes = 0;
  for await (const piece of content.open()) {
    held.push(piece);
    heldBytes += piece.length;
    if (heldBytes < CHUNK_BYTES) continue;
    let rest = held.length === 1 ? Buffer.from(piece.buffer, piece.byteOffset, piece.length) : Buffer.concat(held);
    for (; rest.length >= CHUNK_BYTES; rest = rest.subarray(CHUNK_BYTES)) yield rest.subarray(0, CHUNK_BYTES);
    [held, heldBytes] = [[rest], rest.length];
  }
  if (heldBytes > 0) yield Buffer.concat(held);
}

/** So that two uploads of the same files cannot deadlock. */
const inOneOrder = (contents: readonly Content[]): Content[] =>
  contents.toSorted((a, b) => a.sha256.localeCompare(b.sha256));

/** Stores each content once, under its hash. Call it inside the transaction that records what refers to them. */
export async function storeFiles(sql: Sql, contents: readonly Content[]): Promise<void> {
  for (const content of inOneOrder(contents)) {
    const added = await sql.query('INSERT INTO files (sha256, size) VALUES ($1, $2) ON CONFLICT DO NOTHING', [
      content.sha256,
      content.size,
    ]);
    if (added.rowCount === 0) continue;
    const hash = createHash('sha256');
    let position = 0;
    for await (const bytes of inChunks(content)) {
      hash.update(bytes);
      await sql.query('INSERT INTO file_chunks (sha256, position, bytes) VALUES ($1, $2, $3)', [
        content.sha256,
        position++,
        bytes,
      ]);
    }
    if (hash.digest('hex') !== content.sha256) throw new Error(`File ${content.sha256} changed while it was stored`);
  }
}

/** For the command that refers to these files. */
export function withFiles(contents: readonly Content[]): Bulk {
  const held = inOneOrder(contents).flatMap(({ sha256, size, bytes }) =>
    bytes?.length ? { sha256, size, bytes } : [],
  );
  if (held.length < contents.length || held.reduce((sum, { size }) => sum + size, 0) > MOST_BYTES_INLINE) {
    return { bulk: (sql) => storeFiles(sql, contents) };
  }
  const rows = held.flatMap(({ sha256, size, bytes }) => [
    keep('files', { sha256, size }),
    keep('file_chunks', { sha256, position: 0, bytes }),
  ]);
  return { alongside: () => rows };
}

/** Streams a file. The last chunk is held back until the hash is checked, so an altered file never arrives whole. */
export async function* streamFile(sql: Sql, address: string): AsyncGenerator<Buffer> {
  const hash = createHash('sha256');
  let held: Buffer | undefined;
  for (let position = 0; held === undefined || held.length === CHUNK_BYTES; position++) {
    const { rows } = await sql.query<{ bytes: Buffer }>({
      name: 'file-chunk',
      text: 'SELECT bytes FROM file_chunks WHERE sha256 = $1 AND position = $2',
      values: [address, position],
    });
    const bytes = rows[0]?.bytes;
    if (!bytes) break;
    if (held) yield held;
    hash.update(bytes);
    held = bytes;
  }
  if (hash.digest('hex') !== address) throw new Error(`The stored file ${address} is missing or altered`);
  if (held) yield held;
}

/** Rests after each full chunk for as long as it took. Decoded back to back, they would hold up the process's requests. */
export async function readWholeFile(sql: Sql, address: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let since = performance.now();
  for await (const chunk of streamFile(sql, address)) {
    chunks.push(chunk);
    if (chunk.length === CHUNK_BYTES) await sleep(performance.now() - since);
    since = performance.now();
  }
  return joinShareable(chunks);
}
