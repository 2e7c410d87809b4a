import canonicalize from 'canonicalize';
import fc from 'fast-check';
import { canonicalBytes, canonicalJson } from '#ledger';

const sameAsReference = (value) =>
  expect(Buffer.from(canonicalBytes(value)).toString('hex')).toBe(Buffer.from(canonicalize(value)).toString('hex'));

test.each(['binary', 'binary-ascii', 'grapheme'])('any JSON gives the bytes of the reference: %s', (stringUnit) => {
  fc.assert(fc.property(fc.jsonValue({ stringUnit }), sameAsReference), { numRuns: 300 });
});

test('so do every character, many keys, dates and what is undefined', () => {
  const characters = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).filter((one) =>
    one.isWellFormed(),
  );
  sameAsReference(characters);
  sameAsReference(Object.fromEntries(['𠮷', ...characters.toReversed()].map((key) => [key, 1])));
  sameAsReference({ 10: -0, 9: 1e21, '\uff21': [undefined, 5e-324], 𠮷: new Date(0), a: undefined, '\ufeff': {} });
  sameAsReference(['\u0001'.repeat(5000), '審'.repeat(50_000)]);
});

test.each([[undefined], [{ a: NaN }], [[Infinity]], ['a\ud800'], [{ '\udc00a': 1 }], [{ a: 1n }], [[() => 1]]])(
  'what JSON cannot hold is refused: %#',
  (value) => {
    expect(() => canonicalJson(value)).toThrow('has no JSON form');
  },
);
