import { readSearch } from './filters.js';

const read = (given) => readSearch((name) => given[name]);

test('a blank filter is none, and a bound of zero is one', () => {
  expect(read({ q: ' ', ratioAbove: 0, valueBelow: '', sort: 'oldest' })).toEqual({ ratioAbove: '0' });
});

test('a bound may be typed at full width, and one that is no number is kept for the API to refuse', () => {
  const typed = { q: 'ＡＢＣ', valueBelow: '０．６５', ratioAbove: '1,0' };
  expect(read(typed)).toEqual({ ...typed, valueBelow: '0.65' });
});
