import { CLAUSES } from '../../../../libs/calc/src/clauses/index.js';
import { PLOTTED_CLAUSES } from './clauses.js';
import { gapsOf, linesOf, profilesOf, rulesOf, worstOf } from './profile.js';
import { example, storeyOf } from './testing/examples.js';

const nameOf = ({ measure: { symbol, per } }) => (per ? `${symbol}/${per}` : symbol);
const profileIn = ({ part, results }, name) => profilesOf(part, results).find((one) => nameOf(one) === name);
const limitsOf = (profile) => rulesOf(profile).map(({ kind, sense, at }) => [kind, sense, expect.closeTo(at, 9)]);
const readingAt = ({ readings }, storey, direction) =>
  readings.find((reading) => reading.storey === storey && reading.direction === direction);

test('every plotted clause exists', () => {
  expect(CLAUSES.map(({ id }) => id)).toEqual(expect.arrayContaining([...PLOTTED_CLAUSES]));
});

test.each([
  ['office-rc/revision-1', 'Qi angle Rs Re capacity/demand'],
  ['flats-rc-route-1', 'Qi capacity/demand'],
  ['hotel-rc-route-3', 'Qi angle Rs Re Qu/Qun'],
  ['office-steel', 'Qi angle Rs Re'],
  ['library-steel-limit-strength', 'Qdi Qd/Qdi angle Qsi Qu/Qsi angle'],
  ['flats-isolated', 'Qi angle'],
  ['school-rc-diagnosis', 'Is'],
])('%s is drawn as %s, and a point lies past its limit exactly where it fails', (name, measures) => {
  const { part, results } = example(name);
  const profiles = profilesOf(part, results).filter(({ measure }) => !measure.optional);
  expect(profiles.map(nameOf).join(' ')).toBe(measures);
  for (const { value, bounds, state } of profiles.flatMap(({ readings }) => readings)) {
    const limits = bounds.filter(({ kind }) => kind === 'limit');
    expect(limits.some(({ sense, at }) => (sense === 'most' ? value > at : value < at))).toBe(state === 'fail');
    if (state === 'pass') expect(limits).toHaveLength(1);
  }
});

test.each([
  ['office-steel', 'angle', ['limit', 'most', 1 / 200]],
  ['office-steel', 'Rs', ['limit', 'least', 0.6]],
  ['office-steel', 'Re', ['limit', 'most', 0.15]],
  ['flats-isolated', 'angle', ['limit', 'most', 1 / 300]],
  ['hotel-rc-route-3', 'Qu/Qun', ['limit', 'least', 1]],
  ['hotel-rc-route-3', 'Rs', ['penalty', 'least', 0.6]],
  ['hotel-rc-route-3', 'Re', ['penalty', 'most', 0.15]],
  ['library-steel-limit-strength', 'Qd/Qdi', ['limit', 'least', 1]],
])('in %s, %s is held against what its working says', (name, measure, limit) => {
  expect([limit]).toEqual(limitsOf(profileIn(example(name), measure)));
});

test('a claimed proviso shows both limits, the wider only where it is used', () => {
  const relieved = example('office-steel', (part) => {
    part.provisos = { ...part.provisos, drift120: { reason: '追従できる' } };
    const storey = storeyOf(part, '2F');
    storey.x.driftMm = (1000 * storey.heightM) / 150;
  });
  const drift = profileIn(relieved, 'angle');
  expect(rulesOf(drift).slice(1)).toMatchObject([
    { kind: 'waived', at: 1 / 200, rows: [1], directions: ['x'] },
    { kind: 'limit', at: expect.closeTo(1 / 120, 9), rows: [1], directions: ['x'] },
  ]);
  expect(worstOf(drift)).toMatchObject({ storey: '2F', direction: 'x', state: 'manual' });
});

test('an incomplete or absent storey is a gap that no line crosses', () => {
  const { part, results } = example('hotel-rc-route-3', (part) => delete storeyOf(part, '5F').x.driftMm);
  const kept = results.filter(({ subject }) => subject.storey !== '2F' || subject.direction !== 'y');
  const drift = profileIn({ part, results: kept }, 'angle');
  expect(gapsOf(drift)).toEqual([
    { from: 1, to: 1, lacking: [{ direction: 'y', state: 'absent' }] },
    { from: 4, to: 4, lacking: [{ direction: 'x', state: 'incomplete' }] },
  ]);
  const rows = linesOf(drift).map(({ direction, points }) => direction + points.map(({ y }) => y).join(''));
  expect(rows).toEqual(['x3210', 'x765', 'y0', 'y765432']);
});

test('a declared Is is not drawn while its Iso is unknown', () => {
  const index = profileIn(
    example('school-rc-diagnosis', (part) => delete part.diagnosis.level),
    'Is',
  );
  expect(new Set(index.readings.map(({ state, value }) => `${state} ${value}`))).toEqual(
    new Set(['incomplete undefined']),
  );
});

test('a storey that is too weak fails in Qu / Qun, and not in Rs', () => {
  const weak = example('hotel-rc-route-3', (part) => void (storeyOf(part, '3F').y.ultimateKN = 100));
  expect(['Qu/Qun', 'Rs'].map((name) => readingAt(profileIn(weak, name), '3F', 'y').state)).toEqual([
    'fail',
    'computed',
  ]);
});

test('a direction on another route is not among the directions', () => {
  const mixed = example('hotel-rc-route-3', (part) => void (part.route.y = '2-1'));
  expect(profileIn(mixed, 'Qu/Qun').directions).toEqual(['x']);
  expect(rulesOf(profileIn(mixed, 'Rs'))).toMatchObject([
    { kind: 'penalty', directions: ['x'] },
    { kind: 'limit', directions: ['y'] },
  ]);
});

test('a figure just past its limit is never shown as the limit', () => {
  const steel = example('office-steel');
  const shown = (name, value) => profileIn(steel, name).measure.show(value);
  expect([shown('angle', 1 / 199.9), shown('Rs', 0.59999), shown('Re', 0.15001)]).toEqual(['1/199', '0.599', '0.151']);
  expect([shown('angle', 15 / 3000), shown('Rs', 0.6), shown('Re', 0.15)]).toEqual(['1/200', '0.600', '0.150']);
});
