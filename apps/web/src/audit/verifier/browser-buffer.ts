import { bytesToHex, concatBytes, hexToBytes } from '@noble/hashes/utils.js';

type Encoding = 'utf8' | 'hex' | 'base64';

/** Node keeps a byte order mark, and so must whatever compares text with the bytes that it came from. */
const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** Node reads what it can of faulty base64. The ledger refuses whatever does not encode back to the same text. */
function fromBase64(text: string): Uint8Array {
  try {
    return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  } catch {
    return new Uint8Array();
  }
}

const CODECS: Record<Encoding, { read: (text: string) => Uint8Array; write: (bytes: Uint8Array) => string }> = {
  utf8: { read: (text) => new TextEncoder().encode(text), write: (bytes) => UTF8.decode(bytes) },
  hex: { read: hexToBytes, write: bytesToHex },
  base64: { read: fromBase64, write: (bytes) => btoa(String.fromCharCode(...bytes)) },
};

export const sameBytes = (left: Uint8Array, right: Uint8Array): boolean =>
  left.length === right.length && left.every((byte, index) => byte === right[index]);

class Bytes extends Uint8Array {
  equals(other: Uint8Array): boolean {
    return sameBytes(this, other);
  }

  override toString(encoding: Encoding = 'utf8', start = 0, end = this.length): string {
    return CODECS[encoding].write(new Uint8Array(this.buffer, this.byteOffset, this.length).subarray(start, end));
  }
}

/** As much of Node's Buffer as the ledger uses. Anything else throws, and a check that throws has failed. */
export const BrowserBuffer = {
  from: (content: string | Uint8Array, encoding: Encoding = 'utf8'): Bytes =>
    new Bytes(typeof content === 'string' ? CODECS[encoding].read(content) : content),
  concat: (pieces: readonly Uint8Array[]): Bytes => new Bytes(concatBytes(...pieces).buffer),
};
