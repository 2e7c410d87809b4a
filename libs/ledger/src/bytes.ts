import canonicalize from 'canonicalize';

export { sha256 } from './node-crypto.js';

/** RFC 8785: equal content gives equal text, and so an equal hash. Throws on what JSON cannot hold. */
export function canonicalJson(value: unknown): string {
  const text = canonicalize(value);
  if (text === undefined) throw new TypeError('The value has no JSON form');
  return text;
}

/** Node's decoder skips stray characters and spare bits, so that many texts would give the same bytes. */
export function strictBase64(text: string): Buffer | undefined {
  const bytes = Buffer.from(text, 'base64');
  return bytes.toString('base64') === text ? bytes : undefined;
}
