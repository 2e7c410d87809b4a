import { aroundLimit, calculated, draft, resultOf, storey } from '../../testing/designs.js';
import {
  along,
  BOX,
  COLUMN,
  H400,
  lengths,
  ofMember,
  outcome,
  PIPE,
  row,
  rows,
  SUGI,
  withMember,
} from '../../testing/members.js';

const evidence = [{ clauses: ['order-82-4'], document: 'a.pdf' }];
const PIPE_RADIUS = Math.hypot(210, 190) / 4;

describe('slenderness', () => {
  const results = (clause, ...design) =>
    calculated(withMember(...design)).results.filter((one) => one.clause === clause);
  const pushed = [row('axialKN', { Kx: -1 })];

  describe.each(aroundLimit('pass', 'fail'))('at %d of the limit is %s', (factor, status) => {
    test.each([
      ['order-65', 'column', PIPE, 200 * PIPE_RADIUS],
      ['order-65', 'brace', PIPE, 250 * PIPE_RADIUS],
      ['order-65', 'beam', { ...PIPE, grade: 'SUS304A' }, 250 * PIPE_RADIUS],
      ['order-43.6', 'column', SUGI, (150 * 120) / Math.sqrt(12)],
    ])('%s, in a %s', (clause, kind, section, mm) => {
      const member = { kind, bucklingLengthM: 1, minorBucklingLengthM: (factor * mm) / 1000, forces: pushed };
      expect(results(clause, member, section).map((one) => one.status)).toEqual([status]);
    });
  });

  test.each([
    ['prescriptive', 'fail'],
    ['1-1', 'fail'],
    ['2', 'fail'],
    ['limit-strength', 'not_applicable'],
    ['isolation', 'not_applicable'],
  ])('on route %s, a slender column with one length is %s', (route, status) => {
    expect(results('order-65', { kind: 'column', bucklingLengthM: 20 }, PIPE, { route })[0].status).toBe(status);
  });

  test.each([
    [{ kind: 'brace', ...lengths(30), tensionOnly: true, forces: pushed }, 'not_applicable'],
    [{ ...lengths(30), forces: [row('axialKN', { G: -10, Wx: 9 })] }, 'not_applicable'],
    [{ kind: 'column' }, 'manual'],
  ])('%j is %s', (member, status) => {
    expect(results('order-65', member, PIPE).map(outcome)).toEqual([status]);
  });
});

describe('the factor on tubes', () => {
  const stated = rows(COLUMN, { momentKNm: { Kx: 100, allowLong: 80, allowShort: 120 } }, 'bottom');

  test.each([
    ['1-1', 'STKR490', 'fail'],
    ['2', 'STKR490', 'fail'],
    ['1-1', 'BCP235', 'pass'],
    ['1-1', 'SS400', 'pass'],
    ['1-1', undefined, 'incomplete'],
  ])('on route %s with stated capacities and the grade %s gives %s', (route, grade, status) => {
    const more = { route, storey: { both: { braceShare: 0 } } };
    expect(ofMember('order-82.3', { kind: 'column', forces: stated }, { shape: 'other', grade }, more).status).toBe(
      status,
    );
  });

  test.each([
    [['top'], 'incomplete'],
    [['柱頭', '中央'], 'incomplete'],
    [['top', 'bottom'], 'pass'],
  ])('on route 2 with forces at %j gives %s', (places, status) => {
    const column = { kind: 'column', ...lengths(3), forces: places.flatMap((at) => rows(COLUMN, {}, at)) };
    const more = { route: '2', storey: { both: { braceShare: 0 } } };
    expect(ofMember('order-82.3', column, BOX, more).status).toBe(status);
  });
});

describe('width-thickness', () => {
  const box = (ratio) => ({ ...BOX, thicknessMm: 300 / ratio });
  const web = (ratio) => ({ ...H400, webMm: 374 / ratio });

  test.each([
    ['1-3', 'column', box(33), 'pass'],
    ['1-3', 'column', box(33.01), 'fail'],
    ['1-3', 'beam', web(71), 'pass'],
    ['1-3', 'beam', web(71.01), 'fail'],
    ['1-2', 'column', box(33), 'pass'],
    ['1-2', 'column', box(33.01), 'alert'],
    ['1-2', 'column', box(48.01), 'fail'],
    ['1-2', 'beam', web(60.01), 'alert'],
    ['1-2', 'beam', { shape: 'other' }, 'manual'],
  ])('on route %s, a %s of %j is %s', (route, kind, section, expected) => {
    expect(outcome(ofMember('n593-width-thickness', { kind }, section, { route }))).toBe(expected);
  });

  test.each([
    [10, []],
    [10.1, ['fail']],
  ])('binds a joist whose seismic moment is %d %% of that from gravity: %j', (Kx, statuses) => {
    const design = withMember({ kind: 'joist', forces: along({ end: { G: 100, Kx } }) }, web(90), { route: '2' });
    const results = calculated(design).results.filter(({ id }) => id === 'n1791-2.4/main/@m');
    expect(results.map(({ status }) => status)).toEqual(statuses);
  });
});

describe('the design shear', () => {
  test.each([
    ['n1791-3.shear', '2-1', { mechanism: 100, simpleSpan: 35 }, 'pass'],
    ['n1791-3.shear', '2-1', { mechanism: 99, simpleSpan: 35 }, 'alert'],
    ['n1791-3.shear', '2-1', { mechanism: 100, simpleSpan: 34 }, 'alert'],
    ['n593-shear', '1', { mechanism: 0, simpleSpan: 50 }, 'alert'],
  ])('%s on route %s with %j is %s', (clause, route, cap, expected) => {
    const forces = [row('shearKN', { G: 50, Kx: 100, strength: 150, ...cap })];
    expect(outcome(ofMember(clause, { kind: 'beam', forces }, undefined, { route }))).toBe(expected);
  });

  describe('of timber over RC', () => {
    const forces = rows(COLUMN, { shearKN: { Kx: 100, strength: 160 }, minorShearKN: { strength: 160 } });
    const axial = [row('axialKN', { Kx: 10, allowLong: 7, allowShort: 14, allowShortNeg: 14 })];
    const members = [
      { name: 'c', storey: '1F', kind: 'column', forces },
      { name: 'v', storey: '2F', kind: 'brace', yieldKN: 21, jointStrengthKN: 20, forces: axial },
    ];
    const storeys = [storey('2F', { structure: 'timber', both: { braceShare: 1 } }), storey('1F')];
    const failing = (floorAreaM2) =>
      calculated(draft('1', storeys, { part: { floorAreaM2, members } }))
        .results.filter(({ status, subject }) => status === 'fail' && subject.item)
        .map(({ clause }) => clause);

    test('takes n = 2 beyond 500 m², and the braces above take notice 1791', () => {
      expect([failing(500), failing(501)]).toEqual([[], ['order-82.3', 'n593-shear', 'n1791-1.2']]);
    });
  });
});

test("a brace's stated yield force counts beside its section", () => {
  const brace = (yieldKN) =>
    ofMember('n1791-2.2', { kind: 'brace', yieldKN, jointStrengthKN: 2000 }, PIPE, { route: '2' });
  expect([brace(1500).status, brace(2000).status]).toEqual(['pass', 'fail']);
});

test.each([
  [{ glass: 'float', paneMm: 8, paneAreaM2: 1 }, 'pass'],
  [{ glass: 'float', paneMm: 8, paneAreaM2: 1, allowSuctionNPerM2: 200 }, 'fail'],
  [{ glass: 'float', paneMm: 8, paneAreaM2: 1, allowPressureNPerM2: 200 }, 'fail'],
  [{ allowPressureNPerM2: 2000, allowSuctionNPerM2: 2000 }, 'pass'],
  [{ allowPressureNPerM2: 2000, allowSuctionNPerM2: 2000, peakSuctionFactor: 9 }, 'fail'],
  [{ allowPressureNPerM2: 2000, allowSuctionNPerM2: 2000, paneMm: 3 }, 'alert'],
  [{ allowPressureNPerM2: 200, allowSuctionNPerM2: 2000, heightM: undefined }, 'fail'],
  [{ zone: 'other', peakPressureFactor: 0, peakSuctionFactor: 1, allowSuctionNPerM2: 2000 }, 'manual'],
  [{ zone: 'other', peakPressureFactor: 0, peakSuctionFactor: 0.99, allowSuctionNPerM2: 2000 }, 'alert'],
])('cladding with %j is %s', (fields, expected) => {
  const part = { eavesHeightM: 3, cladding: [{ name: 'w', zone: 'wall', heightM: 3, ...fields }] };
  const design = draft('3', undefined, { site: { wind: { roughness: 3 } }, part, evidence });
  expect(outcome(resultOf(design, 'order-82-4/main/@w'))).toBe(expected);
});

test('the question on the list of members shows what only the drawings can confirm', () => {
  const { reason, alert } = resultOf(
    withMember({ kind: 'column', count: 4, innerDiaphragm: true, ...lengths(3.5) }, { ...BOX, effectiveRatio: 0.9 }),
    'order-82.2/main',
  );
  expect(alert).toBeUndefined();
  expect(reason.en).toMatch(/columns in a storey 4; buckling lengths 3.5 m.*sections 0.9; inner diaphragms m/);
});
