import canonicalize from 'canonicalize';
import { leafHash, merkleRoot } from '#ledger';
import { packResults, unpackBodies } from './blocks.js';

const result = (index) => ({
  id: `審査\n${index}`,
  clause: 'c',
  status: 'pass',
  ratio: index / 7,
  values: { Z: index },
});

test.each([0, 1, 500, 1001])('%i results come back as their canonical bytes, under the same root', async (count) => {
  const constant = Object.freeze(result(-1));
  const results = Array.from({ length: count }, (_, index) => (index % 3 === 0 ? constant : result(index)));
  const { blocks, root } = packResults(results);
  const expected = results.map((each) => canonicalize(each));
  const bodies = await Promise.all(blocks.map((block) => unpackBodies(block.bodies)));
  expect(bodies.flat().map(String)).toEqual(expected);
  expect(root).toBe(merkleRoot(expected.map(leafHash)).toString('hex'));
  expect(blocks.map(({ start }) => start)).toEqual([0, 500, 1000].filter((start) => start < count));
});
