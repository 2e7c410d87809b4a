import { ed25519 } from '@noble/curves/ed25519.js';
import { sha256 as hash } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { KeyPair, RunningHash } from '#ledger';
import { BrowserBuffer } from './browser-buffer.js';

// The twin of the ledger's node-crypto.ts. WebCrypto cannot hash a stream, and is missing on an intranet's plain HTTP.

export const digest = (content: string | Uint8Array): Uint8Array =>
  BrowserBuffer.from(hash(typeof content === 'string' ? utf8ToBytes(content) : content));

export const sha256 = (content: string | Uint8Array): string => bytesToHex(digest(content));

export const startSha256 = (): RunningHash => hash.create();

export const keyPair = (seed: Uint8Array): KeyPair => ({
  publicKey: ed25519.getPublicKey(seed),
  sign: (message) => ed25519.sign(message, seed),
});

/** This library's equation ignores a part of small order in a point, where OpenSSL's does not. No honest signer has one. */
export function isSignature(signature: Uint8Array, message: Uint8Array, publicKey: Uint8Array): boolean {
  return (
    signature.length === 64 &&
    ed25519.verify(signature, message, publicKey, { zip215: false }) &&
    [publicKey, signature.subarray(0, 32)].every((point) => ed25519.Point.fromBytes(point).isTorsionFree())
  );
}
