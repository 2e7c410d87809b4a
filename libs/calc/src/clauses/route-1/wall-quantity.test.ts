import { aroundLimit, draft, near, resultOf, storey } from '../../testing/designs.js';

const areas = { wallAreaMm2: 1e6, otherWallAreaMm2: 0.5e6 };
const walls = (route, clause, fields) =>
  resultOf(
    draft(route, [storey('1F', { fcNPerMm2: 18, columnAreaMm2: 2e6, both: areas, ...fields })]),
    `${clause}/main/1F/x`,
  );

// One storey, so Z and Ai are 1 and the demand is the weight times the route's share.
describe.each([
  ['1', 'n593-walls', 'rc', 2500 + 1400 + 350, 1],
  ['1', 'n593-walls', 'src', 2500 + 2000 + 350, 1],
  ['2-1', 'n1791-3.1', 'rc', 2500 + 1400 + 350, 0.75],
  ['2-1', 'n1791-3.1', 'src', 2500 + 2000 + 350, 0.75],
  ['2-2', 'n1791-3.2', 'rc', 1800 + 3600, 1],
  ['2-2', 'n1791-3.2', 'src', 2000 + 4000, 1],
])('route %s (%s) in %s', (route, clause, structure, capacity, share) => {
  test.each(aroundLimit('pass', 'fail'))('at %d of the capacity is %s', (factor, status) => {
    const result = walls(route, clause, { structure, weightKN: (capacity / share) * factor });
    expect(result).toMatchObject({ status, values: near({ capacity, demand: capacity }) });
  });
});

test.each([
  [15, 1],
  [18, 1],
  [24.5, 7 / 6],
  [36, Math.SQRT2],
  [60, Math.SQRT2],
])('Fc %f gives alpha %f', (fcNPerMm2, alpha) => {
  expect(walls('1', 'n593-walls', { fcNPerMm2 }).values).toMatchObject(near({ alpha, capacity: 4250 * alpha }));
});

test('no wall and no column fails, with no ratio', () => {
  const result = walls('1', 'n593-walls', { columnAreaMm2: 0, both: { wallAreaMm2: 0 } });
  expect(result.status).toBe('fail');
  expect(result).not.toHaveProperty('ratio');
});

test('only other walls default to none', () => {
  const { missing } = walls('1', 'n593-walls', { fcNPerMm2: undefined, columnAreaMm2: undefined, both: {} });
  expect(missing).toEqual(['fcNPerMm2', 'x.wallAreaMm2', 'columnAreaMm2'].map((name) => `parts[0].storeys[0].${name}`));
});

test.each([
  ['1', 'n593-details'],
  ['2-1', 'n1791-3.walls'],
  ['2-2', 'n1791-3.walls'],
])('on route %s a person confirms which walls were counted', (route, clause) => {
  const { status, reason } = resultOf(draft(route, undefined, { codeDate: '2010-01-01' }), `${clause}/main/x`);
  expect([status, reason.ja]).toEqual(['manual', expect.stringContaining('開口周比 0.4')]);
});

test.each([
  ['1', 'n593-walls', 282_843],
  ['2-1', 'n1791-3.1', 212_133],
  ['2-2', 'n1791-3.2', 392_838],
])(
  'without Fc, a storey on route %s fails %s if even the strongest concrete would need more wall',
  (route, clause, enough) => {
    const status = (wallAreaMm2) =>
      resultOf(draft(route, [storey('1F', { columnAreaMm2: 0, both: { wallAreaMm2 } })]), `${clause}/main/1F/x`).status;
    expect([status(enough - 1), status(enough)]).toEqual(['fail', 'incomplete']);
  },
);
