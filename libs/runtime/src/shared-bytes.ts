import { setImmediate as breathe } from 'node:timers/promises';

// Copying a large design, to join it or to hand it to a thread, stalls the event loop. Shared memory is not copied.

const LARGE = 1024 * 1024;

const room = (size: number): Buffer => Buffer.from(new SharedArrayBuffer(size));

/** A copy that is cheap to hand to another thread. */
export function shareable(bytes: Uint8Array): Uint8Array {
  const copy = bytes.length < LARGE ? new Uint8Array(bytes.length) : room(bytes.length);
  copy.set(bytes);
  return copy;
}

/** As `Buffer.concat`, but a large whole is joined a megabyte at a time, and is cheap to hand to another thread. */
export async function joinShareable(pieces: readonly Uint8Array[]): Promise<Buffer> {
  const size = pieces.reduce((sum, { length }) => sum + length, 0);
  if (size < LARGE) return Buffer.concat(pieces);
  const whole = room(size);
  let [end, rested] = [0, 0];
  for (const piece of pieces) {
    whole.set(piece, end);
    end += piece.length;
    if (end - rested < LARGE) continue;
    rested = end;
    await breathe();
  }
  return whole;
}
