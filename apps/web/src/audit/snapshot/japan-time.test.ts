import { fromJapanField, instantIn, showSecond, toJapanField } from './japan-time.js';

test('an instant is shown on the day that it has in Japan', () => {
  expect(showSecond('2026-03-31T15:00:07.250Z')).toBe('2026-04-01 00:00:07');
});

test('typing the second at which an event is shown includes that event', () => {
  const typed = toJapanField('2026-03-31T15:00:07.250Z');
  expect(new Date(fromJapanField(typed)).toISOString()).toBe('2026-03-31T15:00:07.999Z');
});

test('a field leaves out seconds of zero, and may be empty', () => {
  expect(['2026-04-01T09:00', '', '2026-04-01'].map(fromJapanField)).toEqual([
    '2026-04-01T09:00:00.999+09:00',
    undefined,
    undefined,
  ]);
});

test("an address is never read in the browser's own zone", () => {
  expect(instantIn('2026-04-01T09:00:00 09:00')).toBe('2026-04-01T00:00:00.000Z');
  expect(instantIn('2026-04-01T09:00')).toBe('2026-04-01T00:00:00.999Z');
  for (const text of [undefined, 'April 1, 2026', '2026-04-01 09:00', '2026-13-01T09:00Z'])
    expect(instantIn(text)).toBeUndefined();
});
