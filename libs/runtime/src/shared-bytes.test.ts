import { randomBytes } from 'node:crypto';
import { isSharedArrayBuffer } from 'node:util/types';
import { joinShareable, shareable } from './shared-bytes.js';

test.each([
  [[], false],
  [[5, 0, 70_000], false],
  [[700_000, 700_001, 2_000_000, 3], true],
])('pieces of %j bytes are joined and copied unchanged', async (sizes, shared) => {
  const pieces = sizes.map((size) => randomBytes(size));
  const whole = Buffer.concat(pieces);
  for (const made of [await joinShareable(pieces), shareable(whole)]) {
    expect(whole.equals(made)).toBe(true);
    expect(isSharedArrayBuffer(made.buffer)).toBe(shared);
  }
});
