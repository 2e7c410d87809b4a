import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { editionOn, EDITIONS, lawChangesBetween } from './editions.js';

test('an edition begins on its day', () => {
  expect(['2025-03-31', '2025-04-01'].map((day) => editionOn(day) === '2025-04-01')).toEqual([false, true]);
});

test('a change counts from its own day, and says what it was', () => {
  const days = (after, until) => lawChangesBetween(after, until).map(({ day }) => day);
  expect(days('2025-03-31', '2025-10-28')).toEqual(['2025-04-01', '2025-10-28']);
  expect(days('2025-04-01', '2025-10-27')).toEqual([]);
  expect(lawChangesBetween('2025-03-31', '2025-04-01')[0].what.en).toContain('300 m²');
});

test('every day that a clause branches on begins an edition', () => {
  const folder = join(__dirname, 'clauses');
  const sources = readdirSync(folder, { recursive: true }).filter(
    (path) => /(?<!\.test)\.ts$/.test(path) && !path.includes('testing'),
  );
  const days = sources.flatMap(
    (path) => readFileSync(join(folder, path), 'utf8').match(/(?<=(?<!primary\()')20\d\d-\d\d-\d\d(?=')/g) ?? [],
  );
  expect(days.length).toBeGreaterThan(0);
  expect(EDITIONS).toEqual(expect.arrayContaining([...new Set(days)]));
});
