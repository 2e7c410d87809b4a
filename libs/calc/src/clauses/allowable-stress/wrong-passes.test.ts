import {
  along,
  BEAM,
  BOX,
  COLUMN,
  figure,
  H400,
  lengths,
  ofMember,
  outcome,
  PIPE,
  row,
  rows,
} from '../../testing/members.js';

const evidence = [{ clauses: ['order-82.3'], document: 'a.pdf' }];
const Z = (200 * 400 ** 3 - 192 * 374 ** 3) / 12 / 200;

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
