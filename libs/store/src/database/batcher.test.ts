import { setImmediate as tick } from 'node:timers/promises';
import { Batcher } from './batcher.js';

test('what is asked together is done together, and each gets its own outcome', async () => {
  const batches = [];
  const batcher = new Batcher(async (items) => {
    batches.push(items);
    return items.map((item) => (item === 2 ? Promise.reject(new Error('two')) : -item));
  });
  const outcomes = await Promise.allSettled([1, 2, 3].map((item) => batcher.add(item)));
  expect(batches).toEqual([[1, 2, 3]]);
  expect(outcomes.map(({ value, reason }) => value ?? reason.message)).toEqual([-1, 'two', -3]);
});

test('a flood is worked off in bounded batches, in order', async () => {
  const batches = [];
  const batcher = new Batcher(async (items) => (batches.push(items), items));
  const items = Array.from({ length: 500 }, (_, index) => index);
  expect(await Promise.all(items.map((item) => batcher.add(item)))).toEqual(items);
  expect(batches.flat()).toEqual(items);
  expect(Math.max(...batches.map(({ length }) => length))).toBe(32);
});

test('batches that hang or fail do not stop later ones', async () => {
  const batcher = new Batcher(async ([item]) => {
    if (item === 'hang') await new Promise(() => undefined);
    if (item === 'fail') throw new Error('failed');
    return [item];
  });
  for (let count = 0; count < 2; count++) {
    void batcher.add('hang');
    await tick();
  }
  await expect(batcher.add('fail')).rejects.toThrow('failed');
  expect(await batcher.add('fine')).toBe('fine');
});
