import { aroundLimit, calculated, draft, resultOf, storey } from '../../testing/designs.js';
import { BEAM, BOX, COLUMN, figure, H400, ofMember, PIPE, row, rows, SUGI, withMember } from '../../testing/members.js';

const outcome = ({ status, alert }) => (alert ? 'alert' : status);
const evidence = [{ clauses: ['order-82.3', 'order-82-4'], document: 'a.pdf' }];
const Z = (200 * 400 ** 3 - 192 * 374 ** 3) / 12 / 200;
const PIPE_RADIUS = Math.hypot(210, 190) / 4;
const lengths = (length) => ({ bucklingLengthM: length, minorBucklingLengthM: length });
const along = (moments) => Object.entries(moments).flatMap(([at, momentKNm]) => rows(BEAM, { momentKNm }, at));

describe('what fails for every value of a missing input fails under evidence', () => {
  const check = (member, section) => outcome(ofMember('order-82.3', member, section, { evidence }));

  describe.each([
    [0.999, 'manual'],
    [1.001, 'fail'],
  ])('at %d of the best case it is %s', (factor, expected) => {
    test('without lb', () => {
      expect(check({ kind: 'beam', forces: along({ middle: { G: (factor * 235 * Z) / 1.5e6 } }) }, H400)).toBe(
        expected,
      );
    });

    test('without buckling lengths', () => {
      const forces = [row('axialKN', { G: (factor * 0.235 * Math.PI * 2000) / 1.5 })];
      expect(check({ kind: 'brace', forces }, PIPE)).toBe(factor > 1 ? 'fail' : 'alert');
    });

    test("without a tube's radius", () => {
      const forces = [row('axialKN', { G: (-factor * 0.235 * 13_824) / 1.5 })];
      expect(check({ kind: 'brace', ...lengths(3), forces }, { ...BOX, radiusMm: undefined })).toBe(expected);
    });
  });

  test('where another row lacks the case; and the blank is pointed out', () => {
    const column = (Kx) => {
      const forces = rows(COLUMN, { axialKN: { Kx: undefined }, momentKNm: { Kx } });
      return check({ kind: 'column', ...lengths(3), forces }, BOX);
    };
    expect([column(100), column(400)]).toEqual(['alert', 'fail']);
  });

  test.each([
    [116, 'manual'],
    [117, 'alert'],
  ])('without lb, %d kN·m on a span that bears 116.8 unbraced is %s', (G, expected) => {
    expect(check({ kind: 'beam', spanM: 6, forces: along({ middle: { G } }) }, H400)).toBe(expected);
  });

  test.each([
    ['shearKN', 'manual'],
    ['momentKNm', 'alert'],
  ])('a middle with no row of %s is %s', (force, expected) => {
    const forces = along({ end: {}, middle: {} }).filter((one) => one.at === 'end' || one.force !== force);
    const clause = force === 'shearKN' ? 'order-82.3.shear' : 'order-82.3';
    expect(outcome(ofMember(clause, { kind: 'beam', unbracedLengthM: 2, forces }, H400, { evidence }))).toBe(expected);
  });

  test('a case that is left to the report throughout raises no alert', () => {
    const forces = rows(BEAM, { momentKNm: { Kx: undefined }, shearKN: { Kx: undefined } });
    expect(check({ kind: 'beam', unbracedLengthM: 2, forces }, H400)).toBe('manual');
  });

  test("a beam's design shear without its gravity load", () => {
    const status = (strength) => {
      const forces = [row('shearKN', { G: undefined, Kx: 100, strength })];
      return ofMember('n1791-3.shear', { kind: 'beam', forces }, undefined, { route: '2-1' }).status;
    };
    expect([status(199), status(200)]).toEqual(['fail', 'incomplete']);
  });
});

describe('C', () => {
  const beam = (moments, more = {}, route = '3') =>
    ofMember(
      route === '3' ? 'order-82.3' : 'order-82-5.1',
      { kind: 'beam', spanM: 6, unbracedLengthM: 6, momentGradient: 2, forces: along(moments), ...more },
      H400,
      { route },
    );
  const SIMPLE = { left: {}, middle: { G: 130 }, right: {} };

  test.each(['3', 'limit-strength'])('is 1 where the largest moment is inside the length, on route %s', (route) => {
    expect(beam(SIMPLE, {}, route)).toMatchObject({ status: 'fail', ratio: beam(SIMPLE, { momentGradient: 1 }).ratio });
  });

  test('is found for each combination', () => {
    const result = beam({ left: { Kx: 200 }, middle: { G: 50 }, right: { Kx: -200 } });
    expect([outcome(result), result.governing.at, figure(result, 'Cm')]).toEqual(['pass', 'left', undefined]);
  });

  test('follows the end moments', () => {
    expect(figure(beam({ left: { Kx: 100 }, right: { Kx: 50 } }), 'Cm')).toBeCloseTo(1.3, 9);
  });

  test.each([
    [1.85, 'pass'],
    [1.86, 'alert'],
  ])('of %d in a simple beam braced at its middle is %s', (momentGradient, expected) => {
    expect(outcome(beam(SIMPLE, { unbracedLengthM: 3, momentGradient }))).toBe(expected);
  });

  test("stands where a column's shear shows that its moments are reversed", () => {
    const column = (shear) => {
      const at = (place) => rows(COLUMN, { momentKNm: { Kx: 60 }, shearKN: { Kx: shear } }, place);
      const member = { kind: 'column', ...lengths(3), unbracedLengthM: 3, momentGradient: 2.3 };
      return outcome(ofMember('order-82.3', { ...member, forces: [...at('top'), ...at('bottom')] }, H400));
    };
    expect([column(40), column(0)]).toEqual(['pass', 'alert']);
  });
});

test.each([
  [{ Wx: 50, WxNeg: 0 }, 'alert'],
  [{ Ky: -20, KyNeg: 41 }, 'alert'],
  [{ Ky: -20, KyNeg: 40 }, 'pass'],
  [{ G: 50 }, 'alert'],
  [{ Wx: -50, WxNeg: 0 }, 'pass'],
  [{ G: 2, Kx: 50 }, 'pass'],
])('a tension-only brace with %j is %s', (cells, expected) => {
  const brace = { kind: 'brace', tensionOnly: true, forces: [row('axialKN', cells)] };
  expect(outcome(ofMember('order-82.3', brace, PIPE))).toBe(expected);
});

describe.each([
  [0.999, 'pass'],
  [1.001, 'alert'],
])('at %d of the limit is %s:', (factor, expected) => {
  test.each([
    ['G', 1.5],
    ['Kx', 1],
  ])('shear with bending under %s', (load, safety) => {
    // 0.8 F and 0.6 F / √3 at the edge of the web.
    const [I, F] = [Z * 200, (factor * 235) / safety];
    const [M, Q] = [(0.8 * F * I) / 187 / 1e6, (((0.6 * F) / Math.sqrt(3)) * I * 8) / (200 * 13 * 193.5) / 1e3];
    const forces = rows(BEAM, { momentKNm: { [load]: M }, shearKN: { [load]: Q } });
    expect(outcome(ofMember('order-82.3', { kind: 'beam', unbracedLengthM: 0, forces }, H400))).toBe(expected);
  });

  test.each([
    [{ ...BOX, thicknessMm: 3 }, 3564, (4 * Math.PI ** 2 * 205_000) / (12 * 0.91) / 98 ** 2],
    [{ ...PIPE, diameterMm: 600, thicknessMm: 3 }, Math.PI * 3 * 597, (0.114 * 205_000) / 200],
  ])('thin plates of %j', (section, area, buckling) => {
    const forces = [row('axialKN', { Kx: (factor * area * buckling) / 1000 })];
    expect(outcome(ofMember('order-82.3', { kind: 'brace', ...lengths(1), forces }, section))).toBe(expected);
  });
});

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
