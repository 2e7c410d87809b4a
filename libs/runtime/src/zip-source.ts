import { open, type FileHandle } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { RandomAccessReader } from 'yauzl';

const PIECE = 64 * 1024;

/** A file for yauzl, whose own reader throws outside any promise where an archive names a position that `fs` cannot take. */
export class ZipSource extends RandomAccessReader {
  private constructor(
    private readonly handle: FileHandle,
    readonly size: number,
  ) {
    super();
  }

  static async open(path: string): Promise<ZipSource> {
    const handle = await open(path);
    return new ZipSource(handle, (await handle.stat()).size);
  }

  override read(buffer: Buffer, offset: number, length: number, at: number, done: (error: Error | null) => void): void {
    this.fill(buffer.subarray(offset, offset + length), at).then(() => {
      done(null);
    }, done);
  }

  override createReadStream({ start, end }: { start: number; end: number }): Readable {
    return Readable.from(this.pieces(start, end), { objectMode: false });
  }

  override close(done: (error: Error | null) => void = () => undefined): void {
    this.handle.close().then(() => {
      done(null);
    }, done);
  }

  private async *pieces(start: number, end: number): AsyncGenerator<Buffer> {
    for (let at = start; at < end; at += PIECE) yield await this.fill(Buffer.alloc(Math.min(PIECE, end - at)), at);
  }

  private async fill(buffer: Buffer, at: number): Promise<Buffer> {
    const { length } = buffer;
    if (at + length <= this.size && (await this.handle.read(buffer, 0, length, at)).bytesRead === length) return buffer;
    throw new Error('it points beyond its own end');
  }
}
