import type { BundleFile } from '#ledger';
import { crc32 } from './crc32.js';
import { hasOneName, nameOf } from './zip-names.js';
import { entriesOf, localPartOf, readAt, type Entry } from './zip-records.js';

// The browser's counterpart of `openZip` in libs/runtime. It must refuse whatever that refuses.

const [STORED, DEFLATED] = [0, 8];
const ENCRYPTED = 0x41;
const MODE = { type: 0o170000, link: 0o120000 };
/** A browser inflates each piece whole, to as much as a thousand times its size. */
const PIECE = 64 * 1024;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

function inPieces(packed: Blob): ReadableStream<Uint8Array<ArrayBuffer>> {
  let at = 0;
  return new ReadableStream({
    async pull(stream) {
      const { bytes } = await readAt(packed, at, Math.min(PIECE, packed.size - at));
      at += bytes.length;
      stream.enqueue(bytes);
      if (at === packed.size) stream.close();
    },
  });
}

async function* contentOf(archive: Blob, entry: Entry): AsyncGenerator<Uint8Array> {
  const packed = inPieces((await localPartOf(archive, entry)).packed);
  const content = entry.method === STORED ? packed : packed.pipeThrough(new DecompressionStream('deflate-raw'));
  const reader = content.getReader();
  let [size, sum] = [0, 0];
  try {
    for (let piece; (piece = (await reader.read()).value);) {
      size += piece.length;
      if (size > entry.size) throw new Error('longer than the archive declares');
      sum = crc32(piece, sum);
      yield piece;
    }
  } finally {
    await reader.cancel();
  }
  if (size < entry.size) throw new Error('shorter than the archive declares');
  if (sum !== entry.crc) throw new Error('CRC-32 mismatch');
}

async function disguiseOf(archive: Blob, entry: Entry): Promise<string | undefined> {
  if ((entry.mode & MODE.type) === MODE.link) return 'a symbolic link';
  return hasOneName(entry, await localPartOf(archive, entry)) ? undefined : 'an entry with two names';
}

/** Lists an archive's files, without its plain folders. Nothing is unpacked until it is opened, and never all at once. */
export async function listZip(archive: Blob): Promise<BundleFile[]> {
  const files: BundleFile[] = [];
  for await (const entry of entriesOf(archive)) {
    const { flags, method, size, packedSize } = entry;
    if (flags & ENCRYPTED || (method !== STORED && method !== DEFLATED)) {
      throw new Error('an entry is encrypted, or neither stored nor deflated');
    }
    if (method === STORED && size !== packedSize) throw new Error('a stored entry has two sizes');
    const name = nameOf(entry);
    const disguise = await disguiseOf(archive, entry).catch(messageOf);
    if (name.endsWith('/') && size === 0 && disguise === undefined) continue;
    files.push({ name, disguise, open: () => contentOf(archive, entry) });
  }
  return files;
}
