import { aroundLimit, draft, resultOf, storey } from '../../testing/designs.js';

/** Each storey above the podium drifts 15 mm, and all of them weigh 1,000 kN together. */
function podium({ upper = 3, lower = 1, route = '2-1', codeDate = '2026-04-01', below = [], ...first } = {}) {
  const { driftMm = 0.5, weightKN = 2000, ...part } = first;
  const storeys = [
    ...Array.from({ length: upper }, (_, index) =>
      storey(`U${index}`, { structure: 'steel', weightKN: 1000 / upper, both: { driftMm: 15 } }),
    ),
    ...Array.from({ length: lower }, (_, index) =>
      storey(`L${index}`, { weightKN: weightKN / lower, both: { driftMm } }),
    ),
    ...below,
  ];
  return draft(route, storeys, { codeDate, part });
}

const statusOf = (design) => resultOf(design, 'order-82-6.2a/main/U0/x').status;

test.each(aroundLimit('pass', 'fail'))('a podium at %d of its limits on drift and weight is %s', (factor, status) => {
  expect(statusOf(podium({ driftMm: factor }))).toBe(status);
  expect(statusOf(podium({ weightKN: 3000 * factor }))).toBe(status);
});

test.each([
  [{ codeDate: '2025-03-31' }, 'fail'],
  [{ codeDate: '2025-04-01' }, 'pass'],
  [{ upper: 2, codeDate: '2025-10-27' }, 'fail'],
  [{ upper: 2, codeDate: '2025-10-27', heightM: 16.1 }, 'pass'],
  [{ upper: 2, codeDate: '2025-10-28' }, 'pass'],
  [{ route: '2-2' }, 'fail'],
  [{ upper: 1, lower: 3 }, 'pass'],
  [{ upper: 1, lower: 4 }, 'fail'],
  [{ upper: 1, lower: 3, below: [storey('B', { kind: 'basement' })] }, 'fail'],
])('with %j, Rs of the top storey is %s', (given, status) => {
  expect(statusOf(podium(given))).toBe(status);
});

test.each([
  ['U0', 'U1'],
  ['L0', 'L1'],
])('a soft storey %s still fails within its own part', (soft, other) => {
  const design = podium({ upper: 2, lower: 2, driftMm: 0.1 });
  design.parts[0].storeys.find(({ name }) => name === soft).x.driftMm *= 2.4;
  const status = (name) => resultOf(design, `order-82-6.2a/main/${name}/x`).status;
  expect([status(soft), status(other)]).toEqual(['fail', 'pass']);
});

test('with no weight, the podium is neither granted nor refused', () => {
  const design = podium();
  delete design.parts[0].storeys[0].weightKN;
  expect(statusOf(design)).toBe('incomplete');
});

test('route 3 takes Fs from the whole building', () => {
  expect(resultOf(podium({ route: '3' }), 'order-82-3/main/U0/x').values.Rs).toBeCloseTo(4 / 33);
});
