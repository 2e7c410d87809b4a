import { Allowance } from './allowance.js';
import { networkOf } from './network.js';

test("a minute's requests may come at once, and then one for each share of the minute", () => {
  const allowance = new Allowance(3);
  const at = (...moments) => moments.map((now) => allowance.take('a', now));
  expect(at(0, 0, 0, 0, 15_000, 20_000, 20_000)).toEqual([0, 0, 0, 20_000, 5000, 0, 20_000]);
  expect(allowance.take('b', 20_000)).toBe(0);
  expect(at(1e9, 1e9, 1e9, 1e9)).toEqual([0, 0, 0, 20_000]);
});

test.each([
  ['192.0.2.7', '192.0.2.7'],
  ['::ffff:192.0.2.7', '192.0.2.7'],
  ['2001:DB8::1', '2001:db8:0:0::/64'],
  ['2001:db8:0:1:a:b:c:d', '2001:db8:0:1::/64'],
  ['no:address', 'no:address'],
])('%s counts as %s', (address, network) => {
  expect(networkOf(address)).toBe(network);
});
