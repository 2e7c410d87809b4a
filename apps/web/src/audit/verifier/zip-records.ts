// The records of a zip archive, as PKWARE's APPNOTE lays them out.

const SIGNATURES = { local: 0x04034b50, entry: 0x02014b50, end: 0x06054b50, end64: 0x06064b50, locator: 0x07064b50 };
const SIZES = { local: 30, entry: 46, end: 22, end64: 56, locator: 20 };
const LONGEST_COMMENT = 0xffff;
const [ZIP64_FIELD, IN_ZIP64_FIELD] = [1, 0xffffffff];
const MOST_ENTRIES = 100_000;

/** Little-endian numbers. One that lies beyond the end throws. */
export class Fields {
  private readonly view: DataView;

  constructor(readonly bytes: Uint8Array<ArrayBuffer>) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  u16(at: number): number {
    return this.view.getUint16(at, true);
  }

  u32(at: number): number {
    return this.view.getUint32(at, true);
  }

  u64(at: number): number {
    return Number(this.view.getBigUint64(at, true));
  }
}

export async function readAt(archive: Blob, start: number, length: number): Promise<Fields> {
  if (start + length > archive.size) throw new Error('unexpected end of the archive');
  return new Fields(new Uint8Array(await archive.slice(start, start + length).arrayBuffer()));
}

async function recordAt(archive: Blob, start: number, kind: keyof typeof SIGNATURES): Promise<Fields> {
  const record = await readAt(archive, start, SIZES[kind]);
  if (record.u32(0) !== SIGNATURES[kind]) throw new Error(`no ${kind} record where one must be`);
  return record;
}

export interface Naming {
  readonly rawName: Uint8Array;
  readonly extras: readonly { readonly id: number; readonly data: Fields }[];
}

async function namingAt(archive: Blob, start: number, nameLength: number, extraLength: number): Promise<Naming> {
  const fields = await readAt(archive, start, nameLength + extraLength);
  const { bytes } = fields;
  const extras = [];
  for (let at = nameLength, end; at + 4 <= bytes.length; at = end) {
    end = at + 4 + fields.u16(at + 2);
    if (end > bytes.length) throw new Error('an extra field is longer than its place');
    extras.push({ id: fields.u16(at), data: new Fields(bytes.subarray(at + 4, end)) });
  }
  return { rawName: bytes.subarray(0, nameLength), extras };
}

async function findDirectory(archive: Blob): Promise<{ start: number; count: number; disk: number }> {
  const length = Math.min(archive.size, SIZES.locator + SIZES.end + LONGEST_COMMENT);
  const tail = await readAt(archive, archive.size - length, length);
  let at = length - SIZES.end;
  while (at >= 0 && tail.u32(at) !== SIGNATURES.end) at--;
  if (at < 0) throw new Error('no end of central directory');
  if (at + SIZES.end + tail.u16(at + 20) !== length) throw new Error('bytes follow the end of the archive');
  const locator = at - SIZES.locator;
  if (locator < 0 || tail.u32(locator) !== SIGNATURES.locator) {
    return { disk: tail.u16(at + 4), count: tail.u16(at + 10), start: tail.u32(at + 16) };
  }
  const end = await recordAt(archive, tail.u64(locator + 8), 'end64');
  return { disk: end.u32(16), count: end.u64(32), start: end.u64(48) };
}

export interface Entry extends Naming {
  readonly flags: number;
  readonly method: number;
  readonly crc: number;
  readonly mode: number;
  readonly size: number;
  readonly packedSize: number;
  readonly headerStart: number;
}

function entryOf(record: Fields, naming: Naming): Entry {
  const zip64 = naming.extras.find(({ id }) => id === ZIP64_FIELD)?.data;
  let taken = 0;
  const wide = (at: number): number =>
    zip64 && record.u32(at) === IN_ZIP64_FIELD ? zip64.u64(8 * taken++) : record.u32(at);
  // In the order in which the zip64 field holds them.
  const extent = { size: wide(24), packedSize: wide(20), headerStart: wide(42) };
  const [flags, method, crc, mode] = [record.u16(8), record.u16(10), record.u32(16), record.u16(40)];
  return { ...naming, ...extent, flags, method, crc, mode };
}

export async function* entriesOf(archive: Blob): AsyncGenerator<Entry> {
  const { start, count, disk } = await findDirectory(archive);
  if (disk !== 0) throw new Error('an archive on several disks');
  if (count > MOST_ENTRIES) throw new Error(`more than ${MOST_ENTRIES} entries`);
  for (let at = start, read = 0; read < count; read++) {
    const record = await recordAt(archive, at, 'entry');
    const naming = await namingAt(archive, at + SIZES.entry, record.u16(28), record.u16(30));
    at += SIZES.entry + record.u16(28) + record.u16(30) + record.u16(32);
    if (at > archive.size) throw new Error('unexpected end of the archive');
    yield entryOf(record, naming);
  }
}

/** How the entry's own header names it, and the bytes that follow that. */
export async function localPartOf(archive: Blob, entry: Entry): Promise<Naming & { packed: Blob }> {
  const record = await recordAt(archive, entry.headerStart, 'local');
  const nameStart = entry.headerStart + SIZES.local;
  const start = nameStart + record.u16(26) + record.u16(28);
  if (start + entry.packedSize > archive.size) throw new Error('an entry runs past the end of the archive');
  const naming = await namingAt(archive, nameStart, record.u16(26), record.u16(28));
  return { ...naming, packed: archive.slice(start, start + entry.packedSize) };
}
