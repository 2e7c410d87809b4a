import { aroundLimit, draft, near, resultOf, storey } from '../../testing/designs.js';

const building = (figures, structure = 'rc') =>
  draft('3', [
    storey('2F', { both: { driftMm: 1 } }),
    storey('1F', { structure, both: { driftMm: 1, eccentricityRatio: 0, ds: 0.3, ultimateKN: 600, ...figures } }),
  ]);
const strength = (figures) => resultOf(building(figures), 'order-82-3/main/1F/x');

test.each(aroundLimit('fail', 'pass'))('Qu at %d of Qun is %s', (factor, status) => {
  expect(strength({ ultimateKN: 600 * factor })).toMatchObject({ status, values: near({ Qud: 2000, Qun: 600 }) });
});

test.each([
  [{ eccentricityRatio: 0.15 }, 1, 1],
  [{ eccentricityRatio: 0.225 }, 1, 1.25],
  [{ eccentricityRatio: 0.6 }, 1, 1.5],
  [{ driftMm: 7 / 3 }, 1, 1],
  [{ driftMm: 19, eccentricityRatio: 0.3 }, 11 / 6, 1.5],
])('%j gives Fs %f and Fe %f', (figures, Fs, Fe) => {
  expect(strength(figures).values).toMatchObject(near({ Fs, Fe, Qun: 600 * Fs * Fe }));
});

test('Qun is shown while Qu is still missing', () => {
  expect(strength({ ultimateKN: undefined })).toMatchObject({ status: 'incomplete', values: near({ Qun: 600 }) });
});

test.each([
  ['rc', 0.29, 'fail'],
  ['rc', 0.3, 'manual'],
  ['steel', 0.24, 'fail'],
  ['steel', 0.25, 'manual'],
  ['timber', 0.24, 'fail'],
  ['timber', 0.25, 'manual'],
  ['src', 0.24, 'fail'],
  ['src', 0.25, 'manual'],
])('in %s a declared Ds of %f is %s', (structure, ds, status) => {
  expect(resultOf(building({ ds }, structure), 'order-82-3.ds/main/1F/x').status).toBe(status);
});

test('a person is told that a penthouse is checked only where it states figures', () => {
  const question = (...penthouses) =>
    resultOf(draft('3', [...penthouses, storey('1F')]), 'n594-projections/main/x').reason.en;
  expect(question(storey('PH', { kind: 'penthouse' }))).toContain('only where stated');
  expect(question()).not.toContain('only where stated');
});
