import { filtered, hiddenConcerns, ranked } from './selection.js';

const row = (id, status, ratio?, subject = {}) => ({
  id,
  status,
  ratio,
  subject,
  clause: 'order-82-2',
  citation: '令第82条の2',
  title: { ja: '層間変形角', en: 'Storey drift' },
});
const ids = (rows) => rows.map(({ id }) => id).join(' ');

test("the most urgent come first, by ratio, and otherwise in the run's order", () => {
  const rows = [
    row('a', 'pass', 0.2),
    row('b', 'manual'),
    row('c', 'fail'),
    row('d', 'fail', 1.01),
    row('e', 'not_applicable'),
    row('f', 'incomplete'),
    row('g', 'fail', 3),
    row('h', 'manual'),
    row('i', 'pass', 0.9),
    row('j', 'computed'),
  ];
  expect(ids(ranked(rows))).toBe('g d c f b h i a j e');
});

describe('a filter', () => {
  const members = [
    { name: 'C1', kind: 'column', storey: '2F', direction: 'x' },
    { name: 'G1', kind: 'beam', storey: '2F', direction: 'x' },
    { name: 'G2', kind: 'beam', storey: '1F', direction: 'y' },
    { name: 'S1', kind: 'slab', storey: '1F' },
  ];
  const design = {
    parts: [{ name: 'A', members, joints: [{ name: 'J1', storey: '1F', direction: 'x' }] }, { name: 'B' }],
  };
  const rows = [
    row('site', 'manual'),
    row('2Fx', 'pass', 0.5, { part: 'A', storey: '2F', direction: 'x' }),
    row('1Fy', 'pass', 0.5, { part: 'A', storey: '1F', direction: 'y' }),
    ...['C1', 'G1', 'G2', 'S1', 'J1'].map((item) => row(item, 'fail', 2, { part: 'A', item })),
    row('namesake', 'pass', 0.5, { part: 'B', item: 'C1' }),
  ];

  test.each([
    [{ storey: '2F' }, '2Fx C1 G1'],
    [{ storey: '1F', status: 'fail' }, 'G2 S1 J1'],
    [{ direction: 'y' }, '1Fy C1 G2 S1'],
    [{ storey: '1F', direction: 'x' }, 'S1 J1'],
    [{ part: 'B' }, 'namesake'],
    [{ clause: 'order-82' }, ''],
    [{ find: '層間　ｇ１' }, 'G1'],
    [{ find: '第82条 Y方向' }, '1Fy'],
  ])('%j shows %s', (filter, expected) => {
    expect(ids(filtered(rows, filter, design))).toBe(expected);
  });

  test('tells what it hides that needs attention', () => {
    const counts = { fail: 5, incomplete: 0, manual: 1, pass: 3 };
    expect(hiddenConcerns(counts, rows)).toEqual([]);
    expect(hiddenConcerns(counts, filtered(rows, { storey: '2F' }, design))).toEqual([
      ['fail', 3],
      ['manual', 1],
    ]);
  });
});
