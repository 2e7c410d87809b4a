import { conclusionOf } from './conclusion.js';

const of = (status, counts) =>
  conclusionOf({ status, total: 5, counts: { unchanged: 0, changed: 0, failed: 0, pending: 0, ...counts } });

test('only a whole replay without a difference reads as good', () => {
  expect(of('completed', { unchanged: 5 }).tone).toBe('good');
  expect(of('running', { unchanged: 4, pending: 1 }).tone).toBe('active');
  expect(of('cancelled', { unchanged: 4, pending: 1 }).tone).toBe('lacking');
  expect(of('completed', { unchanged: 4, failed: 1 }).tone).toBe('lacking');
});

test('a difference does not hide what is unknown', () => {
  expect(of('cancelled', { changed: 2, failed: 1, pending: 2 })).toMatchObject({
    tone: 'bad',
    en: 'Changed: 2 of 5. Nothing is known of 3, which were not replayed.',
  });
});
