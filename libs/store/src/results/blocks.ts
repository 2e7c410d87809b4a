import { promisify } from 'node:util';
import { brotliCompressSync, brotliDecompress, constants } from 'node:zlib';
import type { ClauseResult } from '#calc';
import { CanonicalWriter, leafHash, merkleRoot } from '#ledger';

// How results are stored. The calculating threads load this alone, as `#store/blocks`.

/** Part of the stored format: a result's block is found from its position. */
export const RESULTS_A_BLOCK = 500;

const NEWLINE = 0x0a;
/** The next quality takes three times as long, to save a tenth more. */
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 0 }, chunkSize: 64 * 1024 };

/**
 * The columns that SQL can filter by, copied out of each result. Each is an array in PostgreSQL's text form, because
 * taking in a large run's copies one by one would stall the event loop.
 */
export type Copies = Readonly<Record<'resultIds' | 'clauses' | 'statuses' | 'ratios' | 'figures', string>>;

export interface ResultBlock extends Copies {
  /** The position of its first result in the run. */
  readonly start: number;
  /** Each result's canonical JSON and a newline, under Brotli. */
  readonly bodies: Uint8Array;
}

/** JSON escapes quotes and backslashes as PostgreSQL does, and is quicker about it, but escapes controls too. */
const quoted = (text: string): string =>
  /\p{Cc}/u.test(text) ? `"${text.replace(/["\\]/g, '\\$&')}"` : JSON.stringify(text);

function copiesOf(results: readonly ClauseResult[]): Copies {
  const array = (element: (result: ClauseResult) => string | number): string => `{${results.map(element).join()}}`;
  return {
    resultIds: array(({ id }) => quoted(id)),
    clauses: array(({ clause }) => quoted(clause)),
    statuses: array(({ status }) => status),
    ratios: array(({ ratio }) => ratio ?? 'NULL'),
    figures: array(({ values }) => quoted(JSON.stringify(values))),
  };
}

const writer = new CanonicalWriter();
/** The engine freezes the results that it gives again in every run. */
const constantResults = new WeakMap<ClauseResult, { bytes: Uint8Array; leaf: Buffer }>();

/** Gives the result's leaf hash. */
function write(result: ClauseResult): Buffer {
  const known = constantResults.get(result);
  if (known) {
    writer.copy(known.bytes);
    return known.leaf;
  }
  const from = writer.bytes.length;
  writer.value(result);
  const bytes = writer.bytes.subarray(from);
  const leaf = leafHash(bytes);
  if (Object.isFrozen(result)) constantResults.set(result, { bytes: bytes.slice(), leaf });
  return leaf;
}

/** A run's results as they are stored, and the Merkle root over their canonical bytes. */
export function packResults(results: readonly ClauseResult[]): { blocks: ResultBlock[]; root: string } {
  const blocks: ResultBlock[] = [];
  const leaves: Buffer[] = [];
  for (let start = 0; start < results.length; start += RESULTS_A_BLOCK) {
    const members = results.slice(start, start + RESULTS_A_BLOCK);
    writer.clear();
    for (const result of members) {
      leaves.push(write(result));
      writer.byte(NEWLINE);
    }
    const packed = brotliCompressSync(writer.bytes, BROTLI);
    // A view would take its whole buffer along to another thread. Shared memory spares a large run's reader the copying.
    const bodies = new Uint8Array(
      new (results.length > RESULTS_A_BLOCK ? SharedArrayBuffer : ArrayBuffer)(packed.length),
    );
    bodies.set(packed);
    blocks.push({ start, ...copiesOf(members), bodies });
  }
  return { blocks, root: merkleRoot(leaves).toString('hex') };
}

const decompress = promisify(brotliDecompress);
/** zlib's default would go to its thread and back dozens of times for a block. */
const CHUNK_BYTES = 512 * 1024;

/** Each result's canonical bytes. */
export async function unpackBodies(bodies: Uint8Array): Promise<Buffer[]> {
  const text = await decompress(bodies, { chunkSize: CHUNK_BYTES });
  const lines: Buffer[] = [];
  for (let from = 0; from < text.length;) {
    const end = text.indexOf(NEWLINE, from);
    if (end < 0) throw new Error('A block of results is cut short');
    lines.push(text.subarray(from, end));
    from = end + 1;
  }
  return lines;
}

export const parseResult = (body: Buffer): ClauseResult => JSON.parse(body.toString()) as ClauseResult;
