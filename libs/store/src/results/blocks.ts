import { promisify } from 'node:util';
import { brotliCompressSync, brotliDecompress, constants } from 'node:zlib';
import type { ClauseResult } from '#calc';
import { CanonicalWriter, leafHash, merkleRoot } from '#ledger';

// How results are stored. The calculating threads load this alone, as `#store/blocks`.

/** Part of the stored format: a result's block is found from its position. */
export const RESULTS_A_BLOCK = 500;

const NEWLINE = 0x0a;
/** Higher qualities take several times as long, to save a tenth more. */
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } };

/** What SQL can filter by, copied out of each result. */
export interface Copies {
  readonly resultIds: readonly string[];
  readonly clauses: readonly string[];
  readonly statuses: readonly string[];
  readonly ratios: readonly (number | null)[];
  /** Each result's `values`, as JSON. */
  readonly figures: readonly string[];
}

export interface ResultBlock extends Copies {
  /** The position of its first result in the run. */
  readonly start: number;
  /** Each result's canonical JSON and a newline, under Brotli. */
  readonly bodies: Uint8Array;
}

function copiesOf(results: readonly ClauseResult[]): Copies {
  return {
    resultIds: results.map(({ id }) => id),
    clauses: results.map(({ clause }) => clause),
    statuses: results.map(({ status }) => status),
    ratios: results.map(({ ratio }) => ratio ?? null),
    figures: results.map(({ values }) => JSON.stringify(values)),
  };
}

const writer = new CanonicalWriter();

/** A run's results as they are stored, and the Merkle root over their canonical bytes. */
export function packResults(results: readonly ClauseResult[]): { blocks: ResultBlock[]; root: string } {
  const blocks: ResultBlock[] = [];
  const leaves: Buffer[] = [];
  for (let start = 0; start < results.length; start += RESULTS_A_BLOCK) {
    const members = results.slice(start, start + RESULTS_A_BLOCK);
    writer.clear();
    for (const result of members) {
      const from = writer.bytes.length;
      writer.value(result);
      leaves.push(leafHash(writer.bytes.subarray(from)));
      writer.byte(NEWLINE);
    }
    // A copy, because a view would take its whole buffer along to another thread.
    blocks.push({ start, ...copiesOf(members), bodies: new Uint8Array(brotliCompressSync(writer.bytes, BROTLI)) });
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
