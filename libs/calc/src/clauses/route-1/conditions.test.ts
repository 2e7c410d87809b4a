import { aroundLimit, draft, resultOf, stack, storey } from '../../testing/designs.js';

const small = { heightM: 9, eavesHeightM: 8, floorAreaM2: 400, maxSpanM: 5 };
const building = (structures, route, part = {}, codeDate = '2026-04-01') =>
  draft(route, stack(structures), { codeDate, part: { ...small, ...part } });

describe.each([
  ['steel steel steel', '1-1', 'size', 'heightM', 13],
  ['steel steel steel', '1-1', 'size', 'floorAreaM2', 500],
  ['steel steel steel', '1-1', 'span', 'maxSpanM', 6],
  ['steel steel', '1-2', 'size', 'heightM', 13],
  ['steel steel', '1-2', 'size', 'floorAreaM2', 500],
  ['steel', '1-2', 'size', 'floorAreaM2', 3000],
  ['steel steel', '1-2', 'span', 'maxSpanM', 12],
  ['steel steel steel', '1-3', 'size', 'heightM', 16],
  ['steel', '1-3', 'size', 'floorAreaM2', 500],
  ['steel', '1-3', 'span', 'maxSpanM', 6],
  ['rc src', '1', 'size', 'heightM', 20],
  ['steel rc', '1', 'size', 'floorAreaM2', 500],
  ['steel rc', '1-2', 'span', 'maxSpanM', 6],
])('%s on route %s, %s: %s', (structures, route, clause, field, limit) => {
  test.each(aroundLimit('pass', 'fail'))(`at %d of ${limit} is %s`, (factor, status) => {
    expect(resultOf(building(structures, route, { [field]: limit * factor }), `n593-${clause}/main/x`).status).toBe(
      status,
    );
  });
});

test.each([
  ['steel steel steel', '1-2', {}, '2026-04-01', 'fail'],
  ['steel steel steel steel', '1-3', {}, '2026-04-01', 'fail'],
  ['steel', '1-1', { heightM: 12, eavesHeightM: 9 }, '2026-04-01', 'pass'],
  ['steel', '1-1', { heightM: 12, eavesHeightM: 9.01 }, '2026-04-01', 'fail'],
  ['steel', '1-1', { heightM: 12, eavesHeightM: undefined }, '2026-04-01', 'incomplete'],
  ['steel rc', '1', { heightM: 14 }, '2025-03-31', 'fail'],
  ['steel rc', '1', { heightM: 14 }, '2025-04-01', 'manual'],
  ['timber rc', '1', { floorAreaM2: 3000 }, '2020-04-01', 'pass'],
  ['timber rc', '1', { floorAreaM2: 3001 }, '2020-04-01', 'fail'],
  ['timber timber rc', '1', { floorAreaM2: 501 }, '2020-04-01', 'fail'],
])('the size of %s on route %s with %j on %s is %s', (structures, route, part, day, status) => {
  expect(resultOf(building(structures, route, part, day), 'n593-size/main/x').status).toBe(status);
});

test('the notice does not bind timber alone', () => {
  for (const id of ['n593-size', 'n593-span', 'n593-details']) {
    expect(resultOf(building('timber timber timber', '1'), id).status).toBe('not_applicable');
  }
});

test('a person is asked about the details of that route alone', () => {
  const question = (structure, route) => resultOf(building(structure, route), 'n593-details/main/x').reason.en;
  expect(question('rc', '1')).not.toContain('brace');
  expect(question('steel', '1-1')).not.toContain('local buckling');
  expect(question('steel', '1-2')).toMatch(/brace.*local buckling/);
});

test.each([
  'n593-span/main/x',
  'order-88.2/main/x',
  'order-88.1/main/1F/x',
  'order-82-2/main/1F/x',
  'order-82-6.2b/main/1F/x',
])('%s rests on a secondary source on route 1-3 only', (id) => {
  const other = id.startsWith('n593') ? '1-1' : '2';
  const grades = ['1-3', other].map((route) => resultOf(building('steel', route), id).source.grade);
  expect(grades).toEqual(['secondary', 'primary']);
});

describe.each([
  ['rc', 'beam', 40 + 150],
  ['rc', 'column', 150],
  ['rc', 'wall', 40 + 200],
  ['src', 'beam', 40 + 100],
])('the design shear of an %s %s', (structure, kind, QD) => {
  test.each(aroundLimit('fail', 'pass'))(`with a strength at %d of ${QD} kN is %s`, (factor, status) => {
    const loads = { G: 30, P: 10, S: 0, Wx: 0, Wy: 0, Kx: 100, Ky: 0 };
    const forces = ['shearKN', 'minorShearKN'].map((force) => ({ at: 'end', force, ...loads, strength: QD * factor }));
    const design = building(structure, '1', { members: [{ name: 'm', storey: '1F', kind, forces }] });
    expect(resultOf(design, 'n593-shear/main/@m')).toMatchObject({ status, values: { QD } });
  });
});

test('concrete on route 1 with no members leaves the shear check incomplete', () => {
  expect(resultOf(building('rc', '1'), 'n593-shear/main').status).toBe('incomplete');
});

test.each([
  ['1-1', 100, 'fail'],
  ['1-2', 119, 'manual'],
  ['1-1', 120, 'pass'],
  ['1-1', undefined, 'incomplete'],
])('on route %s, a brace that yields at 100 kN with a joint of %s kN is %s', (route, jointStrengthKN, status) => {
  const members = [{ name: 'm', storey: '1F', kind: 'brace', yieldKN: 100, jointStrengthKN }];
  expect(resultOf(building('steel', route, { members }), 'n593-braces/main/@m').status).toBe(status);
});

test.each(['order-82-2', 'order-82-6.2b'])('%s binds timber over RC beyond 500 m²', (clause) => {
  const both = { driftMm: 16, eccentricityRatio: 0.16 };
  const storeys = [storey('2F', { structure: 'timber', both }), storey('1F')];
  const design = (floorAreaM2) => draft('1', storeys, { part: { floorAreaM2 } });
  expect(resultOf(design(500), clause).status).toBe('not_applicable');
  expect(resultOf(design(501), `${clause}/main/2F/x`).status).toBe('fail');
  expect(resultOf(design(501), `${clause}/main/1F/x`).status).toBe('incomplete');
});

test.each([
  ['rc', '1', 20, 21.5],
  ['steel', '1-1', 9, 10.5],
  ['steel', '1-3', 16, 17.5],
])('%s on route %s, declared at %d m, is doubted with storeys over %d m', (structure, route, heightM, stacked) => {
  const status = (more) => {
    const design = draft(route, [storey('1F', { structure, heightM: stacked + more })], {
      part: { ...small, heightM },
    });
    return resultOf(design, 'n593-size/main/x').status;
  };
  expect([status(0), status(0.01)]).toEqual(['pass', 'manual']);
});
