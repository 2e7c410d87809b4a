import { calculated, draft, resultOf, storey } from '../../testing/designs.js';
import { simple } from '../../testing/doubts.js';
import {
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

const evidence = [{ clauses: ['order-82.3', 'order-82.4'], document: 'a.pdf' }];

describe('under evidence', () => {
  const sound = {
    storey: '1F',
    kind: 'beam',
    section: 's',
    spanM: 7,
    unbracedLengthM: 2,
    deflectionMm: 9,
    forces: simple(80),
  };
  const sections = [
    { name: 's', ...H400 },
    { name: 'ungraded', ...H400, grade: undefined },
  ];
  const first = (clause, ...edits) => {
    const members = edits.map((edit, index) => ({ name: `g${index}`, ...sound, ...edit }));
    return outcome(resultOf(draft('3', undefined, { part: { sections, members }, evidence }), `${clause}/main/@g0`));
  };
  const without = (test) => ({ forces: sound.forces.filter((one) => !test(one)) });

  test.each([
    ['order-82.3', { section: undefined }],
    ['order-82.3', { section: 'ungraded' }],
    ['order-82.3', { forces: sound.forces.map((one) => ({ ...one, Kx: undefined })) }],
    ['order-82.3.shear', without(({ force }) => force === 'shearKN')],
    ['order-82.4', { spanM: undefined }],
    ['order-82.4', { deflectionMm: undefined }],
  ])('%s points out one member that lacks what its fellows give, and not a list that does (%#)', (clause, edit) => {
    expect([first(clause, edit, {}, {}), first(clause, edit, edit, edit)]).toEqual(['alert', 'manual']);
  });

  test('a member that is left wholly to the report, or lists no shear in its middle, raises no alert', () => {
    expect(first('order-82.3', { forces: undefined, section: undefined }, {}, {})).toBe('manual');
    const noShear = without(({ at, force }) => at === 'middle' && force === 'shearKN');
    expect(first('order-82.3.shear', noShear, {}, {})).toBe('manual');
  });

  test.each([
    [0.999, 'manual'],
    [1.001, 'fail'],
  ])('with no F, %d of what the grade names is %s', (factor, expected) => {
    const forces = [row('axialKN', { G: (-factor * 0.295 * 13_824) / 1.5 })];
    const member = { kind: 'brace', ...lengths(3), forces };
    expect(outcome(ofMember('order-82.3', member, { ...BOX, grade: 'BCR295' }, { evidence }))).toBe(expected);
  });
});

describe('a steel column with stated capacities', () => {
  const check = (route, Kx, section, more = {}) => {
    const forces = rows(COLUMN, { momentKNm: { Kx, allowLong: 100, allowShort: 140 } }, 'bottom');
    const options = { route, storey: { both: { braceShare: 0 } }, ...more };
    return outcome(ofMember('order-82.3', { kind: 'column', forces }, { shape: 'other', ...section }, options));
  };

  test.each([
    ['1-1', ['pass', 'incomplete', 'fail']],
    ['2', ['pass', 'incomplete', 'fail']],
    ['3', ['pass', 'pass', 'fail']],
  ])('needs a grade on route %s only where the factor on tubes would decide', (route, expected) => {
    expect([100, 101, 141].map((Kx) => check(route, Kx, {}))).toEqual(expected);
  });

  test('is pointed out where evidence stands in for that grade', () => {
    expect(check('1-1', 101, {}, { evidence })).toBe('alert');
  });

  test.each([
    [{ grade: 'JIS G 3466 STKR400' }, 'fail'],
    [{ grade: 'STKR400', thicknessMm: 6 }, 'fail'],
    [{ grade: 'STKR400', thicknessMm: 4.5 }, 'pass'],
  ])('of %j is %s', (section, expected) => {
    expect(check('1-1', 101, section)).toBe(expected);
  });
});

test.each([
  [{ G: 0 }, 'fail'],
  [{ G: -10, Kx: 11 }, 'fail'],
  [{ G: -10, Kx: 9 }, 'not_applicable'],
])('a column beyond 200 in slenderness with %j is %s', (cells, expected) => {
  const design = withMember({ kind: 'column', ...lengths(15), forces: [row('axialKN', cells)] }, PIPE);
  expect(calculated(design).results.find(({ clause }) => clause === 'order-65').status).toBe(expected);
});

test.each([
  ['isolation-prescriptive', 'fail'],
  ['isolation', 'not_applicable'],
])('on the route %s, a timber column beyond 150 in slenderness is %s', (route, expected) => {
  const design = withMember({ kind: 'column', ...lengths(5.3) }, SUGI, { route });
  expect(calculated(design).results.find(({ clause }) => clause === 'order-43.6').status).toBe(expected);
});

describe('C is held to the moments', () => {
  const beam = (fields) =>
    outcome(ofMember('order-82.3', { kind: 'beam', unbracedLengthM: 6, momentGradient: 1.7, ...fields }, H400));

  test('whatever the places are called', () => {
    const forces = simple(130).map((one) => ({ ...one, at: one.at === 'end' ? 'support' : 'worst' }));
    expect([beam({ spanM: 6, forces }), beam({ spanM: 6, forces: forces.toReversed() })]).toEqual(['fail', 'fail']);
  });

  test('with no span, where the shear shows that lb is all of it', () => {
    expect([beam({ forces: simple(130) }), beam({ forces: simple(130, 43) })]).toEqual(['alert', 'pass']);
  });
});

describe('what nothing contradicts is shown in a question:', () => {
  const asked = (design, clause = 'order-82.2') => resultOf(design, `${clause}/main`).reason.en;

  test.each([
    [{ kind: 'brace', count: 8 }, 'braces 8'],
    [{ kind: 'brace', spanM: 1 }, 'shorter than their storey m'],
    [{ kind: 'other' }, 'taken as no column or beam m'],
    [{ kind: 'beam', roof: true }, 'whose balance is not compared m'],
    [{ kind: 'column', forces: rows(COLUMN) }, 'columns with no dead load m'],
    [{ kind: 'column', forces: rows(COLUMN) }, 'no cold-formed tube m'],
    [{ kind: 'column', forces: rows(COLUMN) }, 'no seismic axial force 1F'],
    [{ kind: 'beam', forces: simple(9) }, 'no seismic force m'],
    [{ kind: 'joist', forces: simple(9) }, 'no snow m'],
    [{ kind: 'beam', forces: [row('shearKN', { mechanism: 77 })] }, 'Qy 77 kN'],
  ])('%#', (member, text) => {
    const site = { snow: { depthCm: 30 } };
    expect(asked(withMember(member, { shape: 'other' }, { site }))).toContain(text);
  });

  test('joints, cladding and the take-down', () => {
    const loads = {
      dead: [{ name: 'slab', volumeM3: 9, unitWeightKNPerM3: 2.4 }],
      live: [{ name: 'store', use: 'dwelling', areaM2: 80 }],
    };
    const joints = [{ name: 'J', storey: '1F', direction: 'x', columnMomentsKNm: 900, beamMomentsKNm: 388 }];
    const cladding = [{ name: 'W', zone: 'wall', glass: 'toughened', paneMm: 6, allowSuctionNPerM2: 2500 }];
    const design = draft('3', [storey('1F', { loads })], { part: { joints, cladding }, evidence });
    expect(asked(design)).toContain('J (1F x) 900 / 388');
    expect(asked(design, 'order-82-4')).toContain('W (wall, – / 2500 N/m², toughened 6 mm)');
    expect(asked(design, 'order-84')).toContain('slab 2.4 kN/m³');
    expect(asked(design, 'order-85')).toContain('1F store (dwelling, 80 m²)');
  });
});
