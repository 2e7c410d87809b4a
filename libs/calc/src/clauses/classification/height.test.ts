import { draft, resultOf, stack } from '../../testing/designs.js';

/** Storeys of 3 m, but for the top one. */
function design(route, stacked, part) {
  const storeys = stack(
    Array(Math.floor(stacked / 3))
      .fill('rc')
      .join(' '),
  );
  storeys[0].heightM += stacked % 3;
  return draft(route, storeys, { part });
}

test.each([
  ['2-1', 31.9, 31, 'pass'],
  ['2-1', 32, 31, 'manual'],
  ['limit-strength', 60.9, 60, 'pass'],
  ['limit-strength', 61, 60, 'manual'],
])('route %s with storeys of %d m in all and a height of %d m is %s', (route, stacked, heightM, status) => {
  const result = resultOf(design(route, stacked, { heightM }), 'order-81/main/x');
  expect([result.status, result.alert]).toEqual([status, status === 'manual' || undefined]);
});

test.each([
  [{}, 38],
  [{ roof: { slopeDeg: 0 } }, 33],
  [{ roof: { slopeDeg: 45 }, widthM: { x: 20, y: 10 } }, 43],
])('over 30 m of storeys with %j, a height beyond %d m, which would lower Rt, is an alert', (part, most) => {
  const alerts = [most, most + 0.1].map(
    (heightM) => resultOf(design('3', 30, { ...part, heightM }), 'n1793-2/main').alert,
  );
  expect(alerts).toEqual([undefined, true]);
});
