import { isUtf8 } from 'node:buffer';
import { Readable, type PassThrough } from 'node:stream';
import { crc32 } from 'node:zlib';
import type { Entry, ZipFile } from 'yauzl';
import { errorMessage } from './plain-error.js';

type Bytes = AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>;

export interface FileToZip {
  readonly name: string;
  /** Called when the file's turn comes, once the files before it are written. */
  readonly open: () => Bytes;
  /** 0 stores the file as it is. */
  readonly level?: number;
}

/** Streams a zip archive. If a file fails, so does the stream, before the archive's directory is written. */
export async function writeZip(files: Iterable<FileToZip>): Promise<Readable> {
  const zip = new (await import('yazl')).ZipFile();
  const output = zip.outputStream as PassThrough;
  let current: Readable | undefined;
  const fail = (error: Error): unknown => output.destroy(error);
  zip.on('error', fail);
  output.on('close', () => current?.destroy());
  for (const { name, open, level = 6 } of files) {
    zip.addReadStreamLazy(name, { compressionLevel: level }, (give) => {
      if (output.destroyed) return;
      current = Readable.from(open(), { objectMode: false }).on('error', fail);
      give(null, current);
    });
  }
  zip.end();
  return output;
}

export interface ZippedFile {
  /** As the archive gives it. Never use it as a path. */
  readonly name: string;
  /** Why other tools could unpack it as something other than what is read here. */
  readonly disguise: string | undefined;
  /** Throws if it is disguised, or the content is damaged or longer than the archive declares. */
  readonly open: () => AsyncIterable<Uint8Array>;
}

const MOST_ENTRIES = 100_000;
const UTF8_NAME = 0x800;
const [UNICODE_PATH, UNICODE_PATH_HEAD] = [0x7075, 5];
const STORED_OR_DEFLATED = [0, 8];
const [FILE_TYPE, SYMBOLIC_LINK] = [0o170000, 0o120000];

/** What follows the first folder's name, byte for byte. */
const belowTop = (name: Buffer): string | undefined => /\/.*/s.exec(name.toString('latin1'))?.[0];

/** Only the top folder's name may be spelt twice, where the first spelling is in a code page such as Shift_JIS. */
function isSameName(raw: Buffer, unicode: Buffer): boolean {
  return raw.equals(unicode) || (!isUtf8(raw) && belowTop(raw) !== undefined && belowTop(raw) === belowTop(unicode));
}

async function disguiseOf(zip: ZipFile, entry: Entry): Promise<string | undefined> {
  if (((entry.externalFileAttributes >>> 16) & FILE_TYPE) === SYMBOLIC_LINK) return 'a symbolic link';
  if (entry.relativeOffsetOfLocalHeader > zip.fileSize) return 'an entry beyond the end of the archive';
  const { parseExtraFields } = await import('yauzl');
  const local = await zip.readLocalFileHeaderPromise(entry);
  const aliases = [...entry.extraFields, ...parseExtraFields(local.extraField)]
    .filter(({ id, data }) => id === UNICODE_PATH && data.length > UNICODE_PATH_HEAD)
    .map(({ data }) => data.subarray(UNICODE_PATH_HEAD));
  const raw = entry.fileNameRaw;
  return local.fileName.equals(raw) && aliases.every((alias) => isSameName(raw, alias))
    ? undefined
    : 'an entry with two names';
}

async function* contentOf(zip: ZipFile, entry: Entry, disguise: string | undefined): AsyncGenerator<Uint8Array> {
  if (disguise !== undefined) throw new Error(disguise);
  let sum = 0;
  for await (const piece of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
    sum = crc32(piece, sum);
    yield piece;
  }
  if (sum !== entry.crc32) throw new Error('CRC-32 mismatch');
}

/** Lists a zip archive's files, without its plain folders. Nothing is unpacked until it is opened, and never to disk. */
export async function openZip(path: string): Promise<{ files: ZippedFile[]; close: () => void }> {
  const { fromRandomAccessReaderPromise, getFileNameLowLevel } = await import('yauzl');
  const source = await (await import('./zip-source.js')).ZipSource.open(path);
  // yauzl refuses a whole archive for one unsafe name, where callers want to say which it is.
  const zip = await fromRandomAccessReaderPromise(source, source.size, {
    autoClose: false,
    decodeStrings: false,
  }).catch((error: unknown) => {
    source.close();
    throw error;
  });
  const close = (): void => {
    zip.close();
  };
  try {
    if (zip.entryCount > MOST_ENTRIES) throw new Error(`more than ${MOST_ENTRIES} entries`);
    const files: ZippedFile[] = [];
    for await (const entry of zip.eachEntry()) {
      // Many tools write UTF-8 and do not say so.
      const flags = isUtf8(entry.fileNameRaw) ? UTF8_NAME : entry.generalPurposeBitFlag;
      const name = getFileNameLowLevel(flags, entry.fileNameRaw, entry.extraFields, false);
      const disguise = await disguiseOf(zip, entry).catch(errorMessage);
      if (name.endsWith('/') && entry.uncompressedSize === 0 && disguise === undefined) continue;
      if (entry.isEncrypted() || !STORED_OR_DEFLATED.includes(entry.compressionMethod)) {
        throw new Error('an entry is encrypted, or neither stored nor deflated');
      }
      files.push({ name, disguise, open: () => contentOf(zip, entry, disguise) });
    }
    return { files, close };
  } catch (error) {
    close();
    throw error;
  }
}
