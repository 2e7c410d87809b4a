import { broadestFirst, kindOfChange, resultChanges, tallyChanges } from '#review';

const figure = (status, ratio = null) => status && { status, ratio };

test.each([
  ['pass', 'fail', 'failed'],
  [null, 'fail', 'failed'],
  ['fail', 'pass', 'mended'],
  ['fail', 'manual', 'unproven'],
  ['fail', 'incomplete', 'unproven'],
  ['fail', null, 'unproven'],
  ['fail', 'fail', 'still-failing'],
  ['pass', 'incomplete', 'lacking'],
  [null, 'incomplete', 'lacking'],
  ['incomplete', null, 'vanished'],
  [null, 'pass', 'added'],
  ['pass', 'manual', 'status'],
  ['pass', 'pass', 'ratio'],
])('from %s to %s is %s', (before, after, kind) => {
  expect(kindOfChange({ id: 'a', before: figure(before), after: figure(after) })).toBe(kind);
});

test('a failure that did not move is counted among the unchanged', () => {
  const before = new Map(Object.entries({ kept: figure('fail', 2), mended: figure('fail', 2), gone: figure('pass') }));
  const after = new Map(Object.entries({ kept: figure('fail', 2), mended: figure('pass', 1) }));
  const { changedResults, unchangedResults } = tallyChanges(resultChanges(before, after), after);
  const found = (counts) => Object.fromEntries(Object.entries(counts).filter(([, count]) => count > 0));
  expect([found(changedResults), found(unchangedResults)]).toEqual([{ mended: 1, vanished: 1 }, { fail: 1 }]);
});

test("members' inputs come after the storeys' and the site's", () => {
  const paths = ['parts[A].members[C1].forces[0].G', 'parts[A].storeys[1F].weightKN', 'site.z'];
  const sorted = paths.map((path) => ({ path })).sort(broadestFirst);
  expect(sorted.map(({ path }) => path)).toEqual([paths[1], paths[2], paths[0]]);
});
