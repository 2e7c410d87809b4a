import { strictBase64 } from './bytes.js';
import { isSignature, keyPair, sha256, type KeyPair } from './node-crypto.js';

// Signed notes with Ed25519 keys, as c2sp.org/signed-note specifies them.

const ED25519 = Uint8Array.of(1);
const KEY_LINE = /^([^\s+]+)\+([0-9a-f]{8})\+(\S+)$/;
const SIGNATURE_LINE = /^— ([^\s+]+) (\S+)$/;
const PRIVATE = 'PRIVATE+KEY+';

export interface VerifierKey {
  readonly name: string;
  /** Eight hex digits. */
  readonly id: string;
  /** `name+id+base64`, as it is published. */
  readonly line: string;
  readonly publicKey: Uint8Array;
}

export interface SigningKey extends VerifierKey, KeyPair {
  /** The secret, as it is kept in a file. */
  readonly privateLine: string;
}

const typed = (bytes: Uint8Array): string => Buffer.concat([ED25519, bytes]).toString('base64');

function verifierKey(name: string, publicKey: Uint8Array): VerifierKey {
  const id = sha256(Buffer.concat([Buffer.from(`${name}\n`), ED25519, publicKey])).slice(0, 8);
  return { name, id, line: `${name}+${id}+${typed(publicKey)}`, publicKey };
}

/** `seed` is 32 random bytes. */
export function signingKey(name: string, seed: Buffer): SigningKey {
  const { publicKey, sign } = keyPair(seed);
  const key = verifierKey(name, publicKey);
  return { ...key, sign, privateLine: `${PRIVATE}${name}+${key.id}+${typed(seed)}` };
}

function readKey<Key>(line: string, make: (name: string, bytes: Buffer) => Key): Key | undefined {
  const [, name = '', , encoded = ''] = KEY_LINE.exec(line) ?? [];
  const bytes = strictBase64(encoded);
  return bytes?.length === 33 ? make(name, bytes.subarray(1)) : undefined;
}

export const looksLikeKey = (line: string): boolean => KEY_LINE.test(line);

/** Undefined unless the line's name, id and key agree. */
export function parseVerifierKey(line: string): VerifierKey | undefined {
  const key = readKey(line, verifierKey);
  return key?.line === line ? key : undefined;
}

export function parseSigningKey(line: string): SigningKey | undefined {
  const key = readKey(line.slice(PRIVATE.length), signingKey);
  return key?.privateLine === line ? key : undefined;
}

/** `text` ends with a newline. */
export function signNote(text: string, key: SigningKey): string {
  const signature = Buffer.concat([Buffer.from(key.id, 'hex'), key.sign(Buffer.from(text))]);
  return `${text}\n— ${key.name} ${signature.toString('base64')}\n`;
}

export interface Note {
  readonly text: string;
  readonly signatures: readonly { readonly name: string; readonly id: string; readonly bytes: Buffer }[];
}

/** Takes a note apart. Nothing in it is to be believed before `isSignedBy`. */
export function parseNote(note: string): Note | undefined {
  const gap = note.lastIndexOf('\n\n');
  if (gap < 0 || !note.endsWith('\n') || /[^\n -\u{10ffff}]/u.test(note)) return undefined;
  const signatures = [];
  for (const line of note.slice(gap + 2, -1).split('\n')) {
    const [, name = '', encoded = ''] = SIGNATURE_LINE.exec(line) ?? [];
    const bytes = strictBase64(encoded);
    if (!bytes || bytes.length < 5) return undefined;
    signatures.push({ name, id: bytes.toString('hex', 0, 4), bytes: bytes.subarray(4) });
  }
  return { text: note.slice(0, gap + 1), signatures };
}

/** Other keys' signatures are ignored. */
export function isSignedBy({ text, signatures }: Note, key: VerifierKey): boolean {
  const own = signatures.filter(({ name, id }) => name === key.name && id === key.id);
  return own.length > 0 && own.every(({ bytes }) => isSignature(bytes, Buffer.from(text), key.publicKey));
}
