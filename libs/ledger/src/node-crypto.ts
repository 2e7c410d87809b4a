import { createHash, createPrivateKey, createPublicKey, hash, sign, verify } from 'node:crypto';

// All the cryptography that the ledger uses. The web app's build puts a twin in this file's place.

const PKCS8_PREFIX = Buffer.from('302e020100300506032b657004220420', 'hex');

/** Lower-case hex. Text is hashed as UTF-8. */
export const sha256 = (content: string | Uint8Array): string => hash('sha256', content);

/** By way of text, which lands in Node's pool: a buffer of its own for each hash keeps the collector busy. */
export const digest = (content: string | Uint8Array): Buffer =>
  Buffer.from(hash('sha256', content, 'binary'), 'binary');

export interface RunningHash {
  update(piece: Uint8Array): unknown;
  digest(): Uint8Array;
}

export const startSha256 = (): RunningHash => createHash('sha256');

export interface KeyPair {
  readonly publicKey: Uint8Array;
  readonly sign: (message: Uint8Array) => Uint8Array;
}

/** Ed25519, from 32 random bytes. */
export function keyPair(seed: Uint8Array): KeyPair {
  const privateKey = createPrivateKey({ format: 'der', type: 'pkcs8', key: Buffer.concat([PKCS8_PREFIX, seed]) });
  return {
    publicKey: createPublicKey(privateKey).export({ format: 'der', type: 'spki' }).subarray(-32),
    sign: (message) => sign(null, message, privateKey),
  };
}

export function isSignature(signature: Uint8Array, message: Uint8Array, publicKey: Uint8Array): boolean {
  const key = { kty: 'OKP', crv: 'Ed25519', x: Buffer.from(publicKey).toString('base64url') };
  return verify(null, message, createPublicKey({ format: 'jwk', key }), signature);
}
