const NEWLINE = 0x0a;

/** Splits bytes into lines, without their newlines. Throws on a line that is too long, or not ended. */
export async function* linesOf(
  pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  longest: number,
): AsyncGenerator<Buffer, void> {
  let held: Uint8Array[] = [];
  let heldBytes = 0;
  for await (const piece of pieces) {
    let start = 0;
    for (let end; (end = piece.indexOf(NEWLINE, start)) >= 0; start = end + 1) {
      yield Buffer.concat([...held, piece.subarray(start, end)]);
      [held, heldBytes] = [[], 0];
    }
    held.push(piece.subarray(start));
    heldBytes += piece.length - start;
    if (heldBytes > longest) throw new RangeError(`a line is longer than ${longest} bytes`);
  }
  if (heldBytes > 0) throw new RangeError('the last line is not ended');
}

/** Throws as soon as there are more bytes than that. */
export async function readAtMost(
  pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  limit: number,
): Promise<Buffer> {
  const held: Uint8Array[] = [];
  let size = 0;
  for await (const piece of pieces) {
    size += piece.length;
    if (size > limit) throw new RangeError(`longer than ${limit} bytes`);
    held.push(piece);
  }
  return Buffer.concat(held);
}
