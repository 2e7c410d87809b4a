import { calculated, draft, near, resultOf, storey } from '../../testing/designs.js';
import { COLUMN, row, rows } from '../../testing/members.js';

const CAPACITY = { allowLong: 20, allowShort: 40 };

/** One storey of 1,000 kN, so Qi is 200 kN, on four columns designed for `share` of it. */
function building(share, { braces = [], column = {}, fields = {}, ...more } = {}) {
  const shears = { shearKN: { Kx: 50 * share, ...CAPACITY }, minorShearKN: { Ky: -50 * share, ...CAPACITY } };
  const columns = { name: 'C', storey: '1F', kind: 'column', count: 4, direction: 'x', forces: rows(COLUMN, shears) };
  return draft('3', [storey('1F', fields)], { part: { members: [{ ...columns, ...column }, ...braces] }, ...more });
}
const inX = (design) => resultOf(design, 'cross-shear/main/1F/x');

test('members designed for 60 % of the seismic force pass their own check, and are flagged', () => {
  expect(resultOf(building(1), 'order-82.3.shear/main/@C').status).toBe('fail');
  const forged = building(0.6);
  expect(resultOf(forged, 'order-82.3.shear/main/@C').status).toBe('pass');
  for (const direction of ['x', 'y']) {
    expect(resultOf(forged, `cross-shear/main/1F/${direction}`)).toMatchObject({
      status: 'manual',
      alert: true,
      values: near({ Qi: 200, Qmembers: 120, share: 0.6 }),
      reason: { ja: expect.stringContaining('60.0 %') },
    });
  }
});

test.each([
  [0.9799, 'manual'],
  [0.98, 'pass'],
  [1.1, 'pass'],
  [1.1001, 'manual'],
])('a sum of %d Qi is %s', (share, status) => {
  expect(inX(building(share)).status).toBe(status);
});

describe('braces', () => {
  const brace = (name, Kx, more) => {
    const forces = [row('axialKN', { Kx })];
    return { name, storey: '1F', kind: 'brace', direction: 'x', slopeDeg: 60, forces, ...more };
  };
  const crossed = [brace('a', 200, { tensionOnly: true }), brace('b', -200, { tensionOnly: true })];

  test('give their horizontal share, and one of a tension-only pair acts', () => {
    expect(inX(building(0.5, { braces: [brace('a', 100), brace('b', -100)] })).values).toMatchObject(
      near({ share: 1 }),
    );
    expect(inX(building(0.5, { braces: crossed })).values).toMatchObject(near({ share: 1 }));
  });

  test('that lie in a floor take nothing down', () => {
    expect(inX(building(1, { braces: [brace('a', 100, { slopeDeg: 0 })] })).status).toBe('pass');
  });

  test('that take more than the declared β are flagged', () => {
    const status = (braceShare) => inX(building(0.5, { braces: crossed, fields: { x: { braceShare } } })).status;
    expect([status(0.5), status(0.3)]).toEqual(['pass', 'manual']);
  });
});

test.each([
  [{ column: { direction: undefined } }],
  [{ column: { forces: undefined } }],
  [{ column: { kind: 'beam' } }],
  [{ fields: { weightKN: undefined } }],
])('with %j it is left to a person, and is never incomplete', (gap) => {
  expect(inX(building(1, gap)).status).toBe('manual');
});

test.each([
  [0.6, { direction: undefined }, [], true],
  [1, { direction: undefined }, [], undefined],
  [1, { kind: 'beam' }, [], true],
  [1, { kind: 'beam' }, [{ clauses: ['order-82.3'], document: 'a.pdf' }], undefined],
])('at %d Qi with %j and the evidence %j, the alert is %s', (share, column, evidence, alert) => {
  expect(inX(building(share, { column, evidence })).alert).toBe(alert);
});

test.each([
  [0.25, 60, undefined],
  [0.25, 250, true],
  [0.6, 60, true],
])('under evidence, at %d Qi on columns that each carry %d kN, the alert is %s', (share, G, alert) => {
  const forces = rows(COLUMN, { axialKN: { G }, shearKN: { Kx: 50 * share } });
  const result = inX(
    building(share, { column: { forces }, evidence: [{ clauses: ['order-82.3'], document: 'a.pdf' }] }),
  );
  expect([result.status, result.alert]).toEqual(['manual', alert]);
});

test('without members it does not apply', () => {
  expect(calculated(draft('3')).results.find(({ clause }) => clause === 'cross-shear').status).toBe('not_applicable');
});
