import { aroundLimit, calculated, draft, near, resultOf, storey } from '../../testing/designs.js';

const steel = (name, fields = {}) => storey(name, { structure: 'steel', ...fields });
const heavySnow = { site: { snow: { heavyArea: true } } };

describe('T and Rt', () => {
  test.each([
    [2, 25, 0.5, 1],
    [2, 30, 0.6, 1],
    [2, 45, 0.9, 0.95],
    [1, 40, 0.8, 0.8],
    [1, 50, 1, 0.64],
    [3, 60, 1.2, 0.95],
  ])('on soil %i at %i m are %f s and %f', (soilClass, heightM, T, Rt) => {
    const design = draft('3', undefined, { site: { soilClass }, part: { heightM } });
    expect(resultOf(design, 'n1793-2/main').values).toEqual(near({ T, Rt }));
  });

  test.each([
    ['all steel, under a parapet', [steel('2F'), steel('1F')], 0.3],
    ['steel over concrete', [steel('2F'), storey('1F')], 0.23],
    [
      'a steel penthouse and basement',
      [steel('PH', { kind: 'penthouse' }), storey('1F'), steel('B', { kind: 'basement' })],
      0.2,
    ],
  ])('at 10 m with %s', (_, storeys, T) => {
    expect(resultOf(draft('3', storeys, { part: { heightM: 10 } }), 'n1793-2/main').values).toMatchObject(near({ T }));
  });

  test.each([
    [0.9, 0.9],
    [0.5, 0.75],
  ])('a studied Rt of %f counts as %f and is left to a person', (rt, Rt) => {
    const design = draft('3', undefined, { part: { provisos: { studiedRt: { rt, reason: '固有値解析' } } } });
    expect(resultOf(design, 'n1793-2/main')).toMatchObject({ status: 'manual', values: { Rt } });
  });

  test('a height far below that of the storeys is pointed out', () => {
    const design = draft('3', [storey('2F'), storey('1F')], { part: { heightM: 3 } });
    expect(resultOf(design, 'n1793-2/main').status).toBe('manual');
  });
});

describe('storey shear', () => {
  // h = 25 m gives T = 0.5 s and 2T/(1+3T) = 0.4. The top storey carries a quarter: Ai = 1 + (2 - 0.25) × 0.4 = 1.7.
  const basement = (name, depthM) => storey(name, { kind: 'basement', depthM, weightKN: 2000 });
  const storeys = [
    storey('PH', { kind: 'penthouse', weightKN: 100 }),
    storey('2F', { weightKN: 900 }),
    storey('1F', { weightKN: 3000 }),
    basement('B1', 4),
    basement('B2', 30),
  ];
  const design = draft('3', storeys, { site: { z: 0.9 }, part: { heightM: 25 } });

  test.each([
    ['n1793-3/main/2F', { Ai: 1.7 }],
    ['order-88.1/main/2F/x', { W: 1000, Ci: 0.306, Qi: 306 }],
    ['order-88.1/main/1F/y', { W: 4000, Ci: 0.18, Qi: 720 }],
    ['order-88.4/main/B1/x', { k: 0.081, Qi: 882 }],
    ['order-88.4/main/B2/x', { k: 0.045, Qi: 972 }],
  ])('%s', (id, values) => {
    expect(resultOf(design, id).values).toEqual(near(values));
  });

  test('0.35 of the snow joins the weight only in a heavy-snow area', () => {
    const snowy = [storey('2F', { snowKN: 200 }), storey('1F')];
    expect(resultOf(draft('3', snowy), 'order-88.1/main/1F/x').values.W).toBe(2000);
    expect(resultOf(draft('3', snowy, heavySnow), 'order-88.1/main/1F/x').values.W).toBe(2070);
  });

  test('is incomplete in a heavy-snow area with snow on no storey', () => {
    const result = resultOf(draft('3', [storey('2F'), storey('1F')], heavySnow), 'order-88.1/main/1F/x');
    expect(result).toMatchObject({ status: 'incomplete', missing: ['parts[0].storeys[0].snowKN'] });
  });

  test('Ai does not wait for the soil class, which only Rt needs', () => {
    expect(resultOf(draft('3', undefined, { site: { soilClass: undefined } }), 'n1793-3/main/1F').status).toBe(
      'computed',
    );
  });

  test('names every missing field behind Ai and Rt, and keeps what is known', () => {
    const gappy = draft('3', [storey('2F'), storey('1F', { weightKN: undefined })], { site: { soilClass: undefined } });
    const { missing, values } = resultOf(gappy, 'order-88.1/main/2F/x');
    expect(missing).toEqual(['parts[0].storeys[1].weightKN', 'site.soilClass']);
    expect(values).toEqual({ W: 1000 });
  });
});

describe('C0', () => {
  const c0Of = (route, structure, c0, site = {}) =>
    resultOf(draft(route, [storey('1F', { structure })], { site, part: { c0 } }), 'order-88.2/main/x');

  describe.each([
    ['3', 'rc', {}, 0.2],
    ['2', 'steel', {}, 0.2],
    ['1-1', 'steel', {}, 0.3],
    ['1', 'timber', { softGroundArea: true }, 0.3],
    ['1', 'timber', { softGroundArea: false, soilClass: 3 }, 0.2],
  ])('on route %s in %s at %j', (route, structure, site, least) => {
    test.each(aroundLimit('fail', 'pass'))(`at %d of ${least} is %s`, (factor, status) => {
      expect(c0Of(route, structure, least * factor, site).status).toBe(status);
    });

    test('defaults to the least, and shows that as a default', () => {
      const { inputs } = c0Of(route, structure, undefined, site);
      expect(inputs).toContainEqual({ origin: 'default', path: 'parts[0].c0', symbol: 'C0', value: least });
    });
  });

  test('is left to a person where the designation of the ground is unknown', () => {
    expect(c0Of('1', 'timber', 0.2, { soilClass: 3 }).status).toBe('manual');
    expect(c0Of('1', 'timber', 0.3, { soilClass: 3 }).status).toBe('pass');
  });

  test('is at least 0.3 on route 1-3', () => {
    expect([0.3, 0.299].map((c0) => c0Of('1-3', 'steel', c0).status)).toEqual(['pass', 'fail']);
  });
});

describe('drift', () => {
  const claim = { provisos: { drift120: { reason: '外装は変形に追従する' } } };
  const drift = (driftMm, part = {}, route = '2') =>
    resultOf(draft(route, [steel('1F', { heightM: 2.9, both: { driftMm } })], { part }), 'order-82-2/main/1F/x');

  test.each(aroundLimit('pass', 'fail'))('at %d of 1/200 is %s', (factor, status) => {
    expect(drift(14.5 * factor).status).toBe(status);
  });

  test.each([
    [14.5, 'pass'],
    [14.51, 'manual'],
    [2900 / 120, 'manual'],
    [24.17, 'fail'],
  ])('of %f mm with 1/120 claimed is %s', (driftMm, status) => {
    expect(drift(driftMm, claim).status).toBe(status);
  });

  test('a claim shows both limits and its reason', () => {
    const { working, reason } = drift(20, claim);
    expect(working.slice(1)).toMatchObject([
      { comparison: 'angle <= 1 / 200', holds: false, waived: true },
      { comparison: 'angle <= 1 / 120', holds: true },
    ]);
    expect(reason.ja).toContain('外装は変形に追従する');
  });

  test('has no relief on route 1-3', () => {
    expect(drift(20, claim, '1-3').status).toBe('fail');
  });

  test('of a penthouse is checked only where it is given', () => {
    const design = draft('2', [steel('PH', { kind: 'penthouse', x: { driftMm: 30 } }), steel('1F')]);
    const results = calculated(design).results.filter(({ id }) => id.startsWith('order-82-2/main/PH'));
    expect(results.map(({ id, status }) => [id, status])).toEqual([['order-82-2/main/PH/x', 'fail']]);
  });
});
