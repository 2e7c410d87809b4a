import { aroundLimit, draft, resultOf, storey } from '../../testing/designs.js';

const both = { driftMm: 5, eccentricityRatio: 0.05, wallAreaMm2: 2e6 };
const CLAIM = { timberOverRc: { reason: '第6号イによる' } };

function hybrid(structures, part = {}, { codeDate = '2026-04-01', site = {}, storeys = {} } = {}) {
  const names = structures.split(' ');
  const list = names.map((structure, index) => {
    const name = `${names.length - index}F`;
    return storey(name, { structure, both, fcNPerMm2: 18, columnAreaMm2: 0, ...storeys[name] });
  });
  return draft('1', list, { codeDate, site, part: { eavesHeightM: 6, floorAreaM2: 400, ...part } });
}

const size = (...given) => resultOf(hybrid(...given), 'n593-size/main/x');

describe.each([
  ['timber rc', 2000],
  ['timber rc', 400],
  ['timber timber rc', 400],
  ['timber rc rc', 400],
])('%s of %d m²', (structures, floorAreaM2) => {
  describe.each([
    ['2025-10-27', 'heightM', 13, {}],
    ['2025-10-27', 'eavesHeightM', 9, { heightM: 12 }],
    ['2025-10-28', 'heightM', 16, { eavesHeightM: 15 }],
  ])('on %s', (codeDate, field, limit, rest) => {
    test.each(aroundLimit('pass', 'fail'))(`at %d of a ${field} of ${limit} is %s`, (factor, status) => {
      expect(size(structures, { floorAreaM2, ...rest, [field]: limit * factor }, { codeDate }).status).toBe(status);
    });
  });
});

test.each([
  ['timber src', 'fail'],
  ['rc timber', 'fail'],
  ['steel timber', 'fail'],
  ['timber steel rc', 'fail'],
  ['timber steel', 'manual'],
  ['steel src', 'manual'],
])('%s at 14 m is %s today', (structures, status) => {
  expect(size(structures, { heightM: 14 }).status).toBe(status);
});

test.each([
  ['n593-size/main/x', '第1号〜第4号', '第1号、第2号、第4号〜第6号'],
  ['n593-span/main/x', '第1号、第3号', '第1号、第4号、第5号'],
  ['n593-braces', '第1号イ(4)', '第1号イ(5)'],
])('%s cites the items as numbered on the codeDate', (id, ...items) => {
  const cite = (codeDate) => resultOf(hybrid('steel rc', {}, { codeDate }), id).citation;
  expect(['2025-03-31', '2025-04-01'].map(cite)).toEqual(items.map((item) => `平19国交告第593号${item}`));
});

describe('C0 upstairs, beyond 500 m²', () => {
  const large = (part, site?) => hybrid('timber rc', { floorAreaM2: 501, ...part }, { site });
  const c0 = (...given) => resultOf(large(...given), 'order-88.2/main/x').status;

  test.each(aroundLimit('fail', 'pass'))('at %d of its limit is %s', (factor, status) => {
    expect(c0({ c0: 0.3 * factor })).toBe(status);
    expect(c0({ c0: 0.2, c0Upstairs: 0.3 * factor })).toBe(status);
    expect(c0({ c0: 0.45 * factor }, { softGroundArea: true })).toBe(status);
  });

  test('is 0.3 by default, and leaves the RC storey at 0.2', () => {
    const taken = (name) =>
      resultOf(large({}), `order-88.1/main/${name}/x`).working.find(({ symbol }) => symbol === 'Ci');
    expect(['2F', '1F'].map((name) => taken(name).terms.C0)).toEqual([0.3, 0.2]);
  });

  test('is relieved by engineered timber only of the soft ground, and by a study down to the general case', () => {
    const engineered = { engineeredTimber: { reason: '集成材' } };
    const studied = { studiedVibration: { reason: '応答解析' } };
    expect([0.3, 0.299].map((value) => c0({ c0: value, provisos: engineered }, { softGroundArea: true }))).toEqual([
      'pass',
      'fail',
    ]);
    expect([0.2, 0.199].map((value) => c0({ c0Upstairs: value, provisos: studied }))).toEqual(['manual', 'fail']);
  });

  test('is not asked of 500 m², where a stated one is still used and checked', () => {
    expect(c0({ c0: 0.2, floorAreaM2: 500 })).toBe('pass');
    expect(c0({ c0Upstairs: 0.19, floorAreaM2: 500 })).toBe('fail');
  });
});

test.each([
  [{ floorAreaM2: 500 }, 2000],
  [{ floorAreaM2: 501 }, 1500],
  [{ provisos: CLAIM }, 1500],
])('with %j, the walls must carry %d kN', (part, demand) => {
  expect(resultOf(hybrid('timber rc', part), 'n593-walls/main/1F/x').values.demand).toBeCloseTo(demand);
});

test.each(aroundLimit('pass', 'fail'))('a claim of イ at %d of its limits is %s', (factor, status) => {
  const claimed = (x, part = {}) =>
    hybrid('timber timber rc', { provisos: CLAIM, ...part }, { storeys: { '2F': { x: { ...both, ...x } } } });
  expect(resultOf(claimed({ driftMm: 15 * factor }), 'order-82-2/main/2F/x').status).toBe(status);
  expect(resultOf(claimed({ eccentricityRatio: 0.15 * factor }), 'order-82-6.2b/main/2F/x').status).toBe(status);
  // Of two storeys, one has Rs = 0.6 at 7/3 of the other's drift.
  expect(resultOf(claimed({ driftMm: (35 / 3) * factor }), 'order-82-6.2a/main/2F/x').status).toBe(status);
  expect(resultOf(claimed({}, { widthM: { x: 2.25 / factor } }), 'n593-size/main/x').status).toBe(status);
});
