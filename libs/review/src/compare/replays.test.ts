import { replayDifferences, replayStatusOf, tallyOf } from './replays.js';

const result = (id, changes = {}) => ({ id, status: 'pass', ratio: 0.5, values: { Rs: 1.2 }, ...changes });
const changedIds = (before, after) => replayDifferences(before, after).map(({ id }) => id);

test('wording, and rounding in the last digits, are no difference', () => {
  const replayed = result('a', { title: 'new', ratio: 0.5 + 1e-15, values: { Rs: 1.2 + 1e-15 } });
  expect(changedIds([result('a')], [replayed])).toEqual([]);
});

test.each([
  { status: 'fail' },
  { status: 'not_applicable' },
  { ratio: 0.5000001 },
  { ratio: undefined },
  { values: { Rs: 1.3 } },
  { values: {} },
  { values: { Rs: 1.2, Fs: 0 } },
])('%j is a difference', (changes) => {
  expect(changedIds([result('a')], [result('a', changes)])).toEqual(['a']);
});

test('a result that only one side has counts, unless it does not apply', () => {
  const idle = (id) => result(id, { status: 'not_applicable' });
  expect(changedIds([result('gone'), idle('b')], [result('new'), idle('d')])).toEqual(['gone', 'new']);
});

test('new failures come first, and a change of values alone last', () => {
  const after = [result('a', { values: {} }), result('b', { ratio: 0.9 }), result('c', { status: 'fail' })];
  expect(changedIds([result('a'), result('b'), result('c')], after)).toEqual(['c', 'b', 'a']);
});

test('a figure that is all rounding is no difference, and a small true change is one', () => {
  const withRe = (Re) => [result('a', { values: { Re } })];
  expect([3e-17, -2e-12, 1e-7].map((Re) => changedIds(withRe(0), withRe(Re)))).toEqual([[], [], ['a']]);
});

test('an alert that comes or goes is a change of status, and a new one says why', () => {
  const reason = { ja: '矛盾', en: 'contradicts' };
  const [routine, alert] = [{}, { alert: true, reason }].map((more) => [result('a', { status: 'manual', ...more })]);
  expect(replayDifferences(routine, alert)).toMatchObject([{ after: { alert: true }, reason }]);
  expect(tallyOf(replayDifferences(alert, routine))).toEqual({
    differenceCount: 1,
    statusChangeCount: 1,
    newChecks: [],
  });
  expect(changedIds(alert, alert)).toEqual([]);
});

test('new checks are counted by clause and outcome, gravest first', () => {
  const of = (id, changes?) => result(id, { clause: id[0], ...changes });
  const recorded = [of('old'), of('b', { status: 'not_applicable' })];
  const alerted = of('a3', { status: 'manual', alert: true });
  const replayed = [of('old', { status: 'fail' }), of('a1'), of('a2'), alerted, of('b', { status: 'fail' })];
  const differences = replayDifferences(recorded, [...replayed, of('idle', { status: 'not_applicable' })]);
  expect(differences.map(({ id }) => id)).toEqual(['old', 'b', 'a3', 'a1', 'a2']);
  expect(tallyOf(differences).newChecks).toEqual([
    { clause: 'b', outcome: 'fail', count: 1 },
    { clause: 'a', outcome: 'alert', count: 1 },
    { clause: 'a', outcome: 'pass', count: 2 },
  ]);
});

test('what was not calculated is never unchanged', () => {
  const reports = [{}, { differenceCount: 1 }, { refusal: [] }, { failure: 'crashed' }];
  expect(reports.map((report) => replayStatusOf({ differenceCount: 0, ...report }))).toEqual([
    'unchanged',
    'changed',
    'changed',
    'failed',
  ]);
});
