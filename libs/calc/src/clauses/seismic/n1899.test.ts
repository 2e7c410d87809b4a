import { aroundLimit, draft, resultOf, storey } from '../../testing/designs.js';

const engineeredTimber = { reason: '集成材構造' };

const house = (both, { provisos = {}, route = '1', ...part } = {}) =>
  draft(route, [storey('1F', { structure: 'timber', both })], {
    part: { provisos: { engineeredTimber, ...provisos }, ...part },
  });

const drift = (...given) => resultOf(house(...given), 'n1899-2/main/1F/x');
const eccentricity = (eccentricityRatio, part?) => resultOf(house({ eccentricityRatio }, part), 'n1899-3/main/1F/x');

test.each(aroundLimit('pass', 'fail'))('a drift at %d of 1/200 is %s', (factor, status) => {
  for (const route of ['1', 'prescriptive']) expect(drift({ driftMm: 15 * factor }, { route }).status).toBe(status);
});

test.each([
  [25, { provisos: { drift120: { reason: '外装が追従する' } } }, 'manual'],
  [25.1, { provisos: { drift120: { reason: '外装が追従する' } } }, 'fail'],
  [100, { c0: 0.3 }, 'manual'],
  [100, { c0: 0.299 }, 'fail'],
  [undefined, {}, 'incomplete'],
])('a drift of %s mm with %j is %s', (driftMm, part, status) => {
  expect(drift({ driftMm }, part).status).toBe(status);
});

test.each([
  [0.15, 0.2, 'pass', undefined],
  [0.151, 0.2, 'manual', true],
  [0.225, 0.249, 'manual', true],
  [0.225, 0.25, 'manual', undefined],
  [0.3, 0.3, 'manual', undefined],
  [0.301, 1, 'fail', undefined],
  [undefined, 0.3, 'incomplete', undefined],
])('Re of %s with C0 %d is %s, with alert %s', (ratio, c0, status, alert) => {
  const result = eccentricity(ratio, { c0 });
  expect([result.status, result.alert]).toEqual([status, alert]);
});

test.each([{ route: '3' }, { provisos: { engineeredTimber: undefined } }])(
  'the notice adds nothing with %j',
  (part) => {
    for (const id of ['n1899-2', 'n1899-3']) {
      expect(resultOf(house({ driftMm: 100, eccentricityRatio: 0.5 }, part), id).status).toBe('not_applicable');
    }
  },
);
