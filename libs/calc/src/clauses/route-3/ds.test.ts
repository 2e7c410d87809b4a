import { aroundLimit, draft, near, resultOf, storey } from '../../testing/designs.js';

const ranked = (structure, frameRank, wallRank, ultimateWallShare, ds?) =>
  draft('3', [
    storey('1F', { structure, both: { driftMm: 1, eccentricityRatio: 0, frameRank, wallRank, ultimateWallShare, ds } }),
  ]);
const factorOf = (...args) => resultOf(ranked(...args), 'order-82-3.ds/main/1F/x');

test.each([
  ['rc', 'A', undefined, 0, 0.3],
  ['rc', 'D', 'D', 0, 0.45],
  ['rc', 'A', 'A', 0.3, 0.3],
  ['rc', 'A', 'A', 0.301, 0.35],
  ['rc', 'B', 'C', 0.7, 0.45],
  ['rc', 'B', 'C', 0.701, 0.5],
  ['rc', 'A', 'D', 1, 0.55],
  ['steel', 'A', 'A', 1, 0.25],
  ['steel', 'D', 'B', 0.7, 0.45],
  ['steel', 'A', 'C', 0.5, 0.35],
  ['steel', 'A', 'C', 0.501, 0.4],
])('%s with frame %s, walls %s and βu %f has Ds %f', (structure, frame, walls, betaU, Ds) => {
  expect(factorOf(structure, frame, walls, betaU)).toMatchObject({ status: 'computed', values: { Ds } });
  expect(resultOf(ranked(structure, frame, walls, betaU), 'order-82-3/main/1F/x').values).toMatchObject(
    near({ Qun: 1000 * Ds }),
  );
});

test.each(aroundLimit('fail', 'pass'))('a Ds declared at %d of that of the ranks is %s', (factor, status) => {
  expect(factorOf('rc', 'B', 'B', 0.5, 0.4 * factor).status).toBe(status);
});

test.each([
  [['rc', 'A', undefined, 0.5], 'incomplete'],
  [['rc', 'A', 'A', undefined, 0.3], 'incomplete'],
  [['rc', 'C', 'A', undefined, 0.39], 'fail'],
  [['rc', undefined, undefined, 0.8, 0.39], 'fail'],
  [['rc', undefined, undefined, 0.8, 0.4], 'manual'],
  [['steel', 'A', 'D', 0.5], 'incomplete'],
  [['timber', 'A', 'A', 0.5], 'incomplete'],
  [['src', 'A', 'A', 0.5], 'manual'],
  [['src', 'A', 'A', 0.5, 0.3], 'manual'],
  [['rc', 'A', 'A', 0.5, 0.6], 'manual'],
])('%j is %s', (args, status) => {
  expect(factorOf(...args).status).toBe(status);
});

test.each([
  [3, 'n594-overturning', 'not_applicable'],
  [2.99, 'n594-overturning/main/x', 'manual'],
  [undefined, 'n594-overturning/main/x', 'incomplete'],
])('at 12 m on a width of %s m, %s is %s', (x, id, status) => {
  expect(resultOf(draft('3', undefined, { part: { heightM: 12, widthM: { x, y: 9 } } }), id).status).toBe(status);
});

test.each([
  [0.29, true],
  [0.3, undefined],
])('an SRC storey whose ranks give 0.35 in RC, declared at %f, has the alert %s', (ds, alert) => {
  expect(factorOf('src', 'A', 'A', 0.5, ds).alert).toBe(alert);
});

test.each([
  [{ ultimateKN: 299 }, 'fail'],
  [{ ultimateKN: 300 }, 'incomplete'],
  [{ ultimateKN: 449, eccentricityRatio: 0.3 }, 'fail'],
  [{ ultimateKN: 450, eccentricityRatio: 0.3 }, 'incomplete'],
  [{ ultimateKN: 399, frameRank: 'C' }, 'fail'],
  [{ ultimateKN: 499, ds: 0.5 }, 'fail'],
])('a storey of 1,000 kN that states only %j is %s, whatever its other factors are', (both, status) => {
  expect(resultOf(draft('3', [storey('1F', { both })]), 'order-82-3/main/1F/x').status).toBe(status);
});
