import { createHash } from 'node:crypto';
import { crc32 as nodeCrc32 } from 'node:zlib';
import { ed25519, ED25519_TORSION_SUBGROUP } from '@noble/curves/ed25519.js';
import { bytesToNumberLE, numberToBytesLE } from '@noble/curves/utils.js';
import fc from 'fast-check';
import * as node from '../../../../../libs/ledger/src/node-crypto.js';
import { BrowserBuffer } from './browser-buffer.js';
import * as browser from './browser-crypto.js';
import { crc32 } from './crc32.js';

const hex = (bytes) => Buffer.from(bytes).toString('hex');
const bytes = fc.uint8Array({ maxLength: 200 });
const text = fc.string({
  unit: fc.oneof(fc.constantFrom('\ufeff', '\ud800', '\0'), fc.string({ unit: 'binary', maxLength: 1 })),
});
const holds = (...parts) => fc.assert(fc.property(...parts));

test('the twins export the same names', () => {
  expect(Object.keys(browser).sort()).toEqual(Object.keys(node).sort());
});

test('they hash bytes, text and streams alike', () => {
  holds(fc.oneof(bytes, text), (content) => {
    expect([browser.sha256(content), hex(browser.digest(content))]).toEqual([
      node.sha256(content),
      hex(node.digest(content)),
    ]);
  });
  holds(fc.array(bytes), (pieces) => {
    const running = browser.startSha256();
    for (const piece of pieces) running.update(piece);
    expect(hex(running.digest())).toBe(node.sha256(Buffer.concat(pieces)));
    expect(pieces.reduce((sum, piece) => crc32(piece, sum), 0)).toBe(nodeCrc32(Buffer.concat(pieces)));
  });
});

test('they encode alike, and agree on which base64 is canonical', () => {
  holds(fc.oneof(bytes, text), fc.constantFrom('utf8', 'hex', 'base64'), (content, encoding) => {
    const shown = (maker) => {
      const whole = maker.concat([maker.from(content), maker.from(content)]);
      return [
        whole.toString(encoding),
        whole.subarray(1).toString(encoding, 0, 4),
        whole.equals(maker.from(whole.toString())),
      ];
    };
    expect(shown(BrowserBuffer)).toEqual(shown(Buffer));
  });
  holds(fc.oneof(fc.base64String(), fc.string({ unit: fc.constantFrom(...'AQB/-= \n') })), (encoded) => {
    const isCanonical = (maker) => maker.from(encoded, 'base64').toString('base64') === encoded;
    expect(isCanonical(BrowserBuffer)).toBe(isCanonical(Buffer));
  });
});

const [seed, message] = [Buffer.alloc(32, 7), Buffer.from('審査')];
const { publicKey, sign } = node.keyPair(seed);
const verdicts = (...given) => [node.isSignature(...given), browser.isSignature(...given)];

test('they sign alike, and refuse a changed signature, message or key', () => {
  const signature = sign(message);
  const twin = browser.keyPair(seed);
  expect([hex(twin.publicKey), hex(twin.sign(message))]).toEqual([hex(publicKey), hex(signature)]);
  expect(verdicts(signature, message, publicKey)).toEqual([true, true]);
  const flipped = (original, at) => Uint8Array.from(original, (byte, index) => (index === at ? byte ^ 0x80 : byte));
  for (const given of [
    ...[0, 31, 32, 63].map((at) => [flipped(signature, at), message, publicKey]),
    ...[0, 1, 31].map((at) => [signature, message, flipped(publicKey, at)]),
    [signature, flipped(message, 0), publicKey],
    [signature.subarray(1), message, publicKey],
  ]) {
    expect(verdicts(...given)).toEqual([false, false]);
  }
});

test('both refuse a signature that holds only up to a point of small order', () => {
  const { BASE, Fn } = ed25519.Point;
  const r = BASE.multiply(5n).add(ed25519.Point.fromHex(ED25519_TORSION_SUBGROUP[1])).toBytes();
  const challenge = bytesToNumberLE(createHash('sha512').update(r).update(publicKey).update(message).digest());
  const s = Fn.create(5n + challenge * ed25519.utils.getExtendedPublicKey(seed).scalar);
  const signature = Buffer.concat([r, numberToBytesLE(s, 32)]);
  expect(ed25519.verify(signature, message, publicKey, { zip215: false })).toBe(true);
  expect(verdicts(signature, message, publicKey)).toEqual([false, false]);
});
