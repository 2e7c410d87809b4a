import { groupByClause, highestRatio, tally } from './selection.js';

const briefs = (length, status, ratio = (index) => index / length) =>
  Array.from({ length }, (_, index) => ({ id: `${status}${index}`, clause: 'c', status, ratio: ratio(index) }));

test('a clause with few results is worked in full, in the order of the run', () => {
  const all = [...briefs(119, 'pass'), ...briefs(1, 'manual', () => null)];
  expect(groupByClause(all)).toEqual([{ worst: all[119], all, worked: all, listed: [], omitted: [] }]);
});

test('of 20,000 members, those that need attention come first, then the highest ratios', () => {
  const all = [...briefs(19_700, 'pass'), ...briefs(298, 'incomplete', () => null), ...briefs(2, 'fail', (n) => 2 + n)];
  const [{ worked, listed, omitted }] = groupByClause(all);
  expect(worked.slice(0, 3).map(({ id }) => id)).toEqual(['fail1', 'fail0', 'incomplete0']);
  expect([worked.length, tally(listed), listed[300].id]).toEqual([10, '不適合 2、未完了 298、適合 100', 'pass19699']);
  expect([tally(omitted), highestRatio(omitted)]).toEqual(['適合 19,600', '1.00']);
});

test('failures beyond the list are still counted', () => {
  const [{ listed, omitted }] = groupByClause([...briefs(5, 'pass'), ...briefs(1500, 'fail', () => 1.001)]);
  expect([tally(listed), tally(omitted), highestRatio(omitted)]).toEqual([
    '不適合 1,000',
    '不適合 500、適合 5',
    '1.01',
  ]);
});

test('an alert comes directly after the failures', () => {
  const alert = { ...briefs(1, 'manual')[0], id: 'alert', alert: true };
  const [{ listed }] = groupByClause([
    ...briefs(200, 'incomplete'),
    ...briefs(1, 'manual'),
    alert,
    ...briefs(1, 'fail'),
  ]);
  expect(listed.slice(0, 2).map(({ id }) => id)).toEqual(['fail0', 'alert']);
  expect(tally(listed)).toBe('不適合 1、未完了 200、要判断 2（うち警告 1）');
});
