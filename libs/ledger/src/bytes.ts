export { canonicalBytes, canonicalJson, CanonicalWriter } from './canonical.js';
export { sha256 } from './node-crypto.js';

/** Node's decoder skips stray characters and spare bits, so that many texts would give the same bytes. */
export function strictBase64(text: string): Buffer | undefined {
  const bytes = Buffer.from(text, 'base64');
  return bytes.toString('base64') === text ? bytes : undefined;
}
