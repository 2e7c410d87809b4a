import { CLAUSES } from '../index.js';
import { aroundLimit, calculated, draft, near, resultOf, storey } from '../../testing/designs.js';
import { HEAVY } from '../../testing/members.js';

/** 100 t. */
const level = (name, both = {}, more = {}) =>
  storey(name, { weightKN: 980.665, both: { bd: 1, bs: 1, damageLimitKN: 1e4, ultimateKN: 1e4, ...both }, ...more });

const design = (parameters = {}, storeys = [level('1F')], { part = {}, ...more } = {}) => {
  const x = { tdS: 0.3, tsS: 1, fh: 0.8, gsDamage: 1.5, gsSafety: 2.025, ...parameters };
  return draft('limit-strength', storeys, { part: { limitStrength: { x, y: x }, ...part }, ...more });
};
const at = (id, ...args: Parameters<typeof design>) => resultOf(design(...args), `${id}/x`);

test.each([
  [0.1, 1.24, 6.2],
  [0.16, 1.6, 8],
  [0.63, 1.6, 8],
  [0.64, 1.6, 8],
  [2, 0.512, 2.56],
])('at %d s the spectra give %d and %d m/s²', (period, damage, safety) => {
  const args = [{ tdS: period, tsS: period, gsSafety: 2 }, [level('1F', { bd: 0.9, bs: 0.7 })], { site: { z: 1.2 } }];
  expect(at('order-82-5.3/main/1F', ...args).values).toMatchObject(near({ Pdi: damage * 100 * 0.9 * 1.2 * 1.5 }));
  expect(at('order-82-5.5/main/1F', ...args).values).toMatchObject(near({ Psi: safety * 100 * 0.7 * 0.8 * 1.2 * 2 }));
});

test.each(aroundLimit('fail', 'pass'))('a capacity of %d times the force is a %s', (factor, status) => {
  const storeys = [level('1F', { damageLimitKN: 240 * factor, ultimateKN: 829.44 * factor })];
  expect([3, 5].map((item) => at(`order-82-5.${item}/main/1F`, {}, storeys).status)).toEqual([status, status]);
});

test('forces add up from the top, with a penthouse and with snow in a heavy-snow area', () => {
  const penthouse = level('PH', { damageLimitKN: undefined, ultimateKN: undefined }, { kind: 'penthouse' });
  const storeys = [penthouse, level('2F', {}, { snowKN: 980.665 }), level('1F', { bd: 0.5 })];
  const results = (site) => ['PH', '2F', '1F'].map((name) => at(`order-82-5.3/main/${name}`, {}, storeys, { site }));
  expect(results(HEAVY)).toMatchObject([
    { status: 'manual', values: near({ Qdi: 240 }) },
    { status: 'pass', values: near({ mi: 135, Qdi: 564 }) },
    { status: 'pass', values: near({ Pdi: 120, ai: 1.2, Qdi: 684 }) },
  ]);
  expect(results({})[2].values).toMatchObject(near({ Qdi: 600 }));
});

test('a penthouse that states one capacity cannot leave out another', () => {
  const penthouse = level('PH', {}, { kind: 'penthouse', x: { bd: 1, bs: 1 } });
  const statuses = [3, 5].map((item) => at(`order-82-5.${item}/main/PH`, {}, [penthouse, level('1F')]).status);
  expect(statuses).toEqual(['incomplete', 'incomplete']);
});

test('a storey lacks the B of a storey above it, but not its capacity', () => {
  const lower = (both) => at('order-82-5.5/main/1F', {}, [level('2F', both), level('1F')]);
  expect(lower({ bs: undefined })).toMatchObject({ status: 'incomplete', missing: ['parts[0].storeys[0].x.bs'] });
  expect(lower({ ultimateKN: undefined }).status).toBe('pass');
});

test.each(['tsS', 'fh'])('without %s, evidence does not help', (name) => {
  const evidence = [{ clauses: ['order-82-5.5'], document: 'a.pdf' }];
  expect(at('order-82-5.5/main/1F', { [name]: undefined }, undefined, { evidence }).status).toBe('incomplete');
});

describe('Gs', () => {
  test.each([
    [1, 0.576, 1.5],
    [1, 0.6, 1.44],
    [1, 0.64, 1.35],
    [1, 3, 1.35],
    [2, 0.64, 1.5],
    [2, 0.8, 1.875],
    [2, 0.9, 2.025],
    [3, 0.1, 1.5],
    [3, 1.1, 2.578125],
    [3, 1.2, 2.7],
  ])('on soil %d at %d s is %d where none is given', (soilClass, tsS, Gs) => {
    const args = [{ tsS, gsSafety: undefined }, undefined, { site: { soilClass } }];
    const expected = { values: near({ Gs }), source: { grade: 'secondary' } };
    expect(at('n1457-gs.safety/main', ...args)).toMatchObject({ status: 'computed', ...expected });
    expect(at('order-82-5.5/main/1F', ...args)).toMatchObject({ status: 'pass', ...expected });
  });

  test.each(aroundLimit('manual', 'pass'))('given at %d times that is %s, apart from the storey', (factor, status) => {
    expect(at('n1457-gs.damage/main', { gsDamage: 1.5 * factor }).status).toBe(status);
    expect(at('order-82-5.3/main/1F', { gsDamage: 1.5 * factor }).status).toBe('pass');
  });

  test('needs the soil class', () => {
    const result = at('order-82-5.3/main/1F', { gsDamage: undefined }, undefined, { site: { soilClass: undefined } });
    expect(result).toMatchObject({ status: 'incomplete', missing: ['site.soilClass'] });
  });
});

describe.each(aroundLimit('pass', 'fail'))('a drift of %d times its limit', (factor, status) => {
  test(`at the damage limit is a ${status}`, () => {
    expect(at('order-82-5.drift/main/1F', {}, [level('1F', { driftMm: 15 * factor })]).status).toBe(status);
  });

  test('of a claimed 1/120 is never a pass', () => {
    const part = { provisos: { drift120: { reason: '外装が追従する' } } };
    const result = at('order-82-5.drift/main/1F', {}, [level('1F', { driftMm: 25 * factor })], { part });
    expect(result.status).toBe(status === 'pass' ? 'manual' : 'fail');
  });

  test(`at the safety limit is a ${status}, but timber beyond it is left to a person`, () => {
    const of = (structure) =>
      at('n1457-drift/main/1F', {}, [level('1F', { safetyDriftMm: 40 * factor }, { structure })]);
    expect([of('steel').status, of('timber').status]).toEqual([status, status === 'pass' ? 'pass' : 'manual']);
  });
});

describe('the declared parameters', () => {
  // One mass of 100 t: 240 kN at 5.47 mm gives 0.3 s, and 1,000 kN at 253.3 mm gives 1 s.
  const SOUND = { damageLimitKN: 300, ultimateKN: 1000, driftMm: 5.4713, safetyDriftMm: 253.303 };
  const judged = (parameters, both = {}) =>
    at('n1457-parameters/main', parameters, [level('1F', { ...SOUND, ...both })]);

  test('are listed for a person, with the periods that the drifts imply', () => {
    const { status, values, reason } = judged({});
    expect(status).toBe('manual');
    expect(values).toMatchObject({ TdImplied: expect.closeTo(0.3, 4), TsImplied: expect.closeTo(1, 4) });
    expect(reason.en).toMatch(/^Td, Ts, Bdi/);
  });

  test('imply the period of the first mode of two equal storeys', () => {
    const phi = (Math.sqrt(5) - 1) / 2;
    const stiffness = 1e5;
    const drift = (shear) => (1000 * shear) / stiffness;
    const storeys = [level('2F', { driftMm: drift(240) }), level('1F', { bd: phi, driftMm: drift(240 * (1 + phi)) })];
    const TdImplied = (2 * Math.PI * Math.sqrt(100 / stiffness)) / phi;
    expect(at('n1457-parameters/main', {}, storeys).values).toMatchObject(near({ TdImplied }));
  });

  test.each([
    [{ tsS: 1.3 }, {}, 'Ts (1.3 s) does not agree with the 1 s'],
    [{ tdS: 0.2 }, {}, 'Td (0.2 s) does not agree with the 0.3 s'],
    [{ fh: 0.49 }, {}, 'Fh (0.49) is outside'],
    [{ fh: 1.01 }, {}, 'Fh (1.01) is outside'],
    [{}, { bs: 0.69 }, 'mean of Bsi'],
    [{}, { damageLimitKN: 1001 }, 'greater at the damage limit'],
  ])('%j with %j are pointed out', (parameters, both, words) => {
    expect(judged(parameters, both)).toMatchObject({
      status: 'manual',
      alert: true,
      reason: { en: expect.stringContaining(words) },
    });
  });

  test('fail where Ts is shorter than Td', () => {
    expect([0.29, 0.3].map((tsS) => judged({ tsS }).status)).toEqual(['fail', 'manual']);
  });
});

test('each basement adds k times its weight to the shear of the damage limit', () => {
  const basement = (name, depthM) => storey(name, { kind: 'basement', depthM });
  const storeys = [level('1F'), basement('B1', 4), basement('B2', 30)];
  expect(at('order-82-5.4.force/main/B1', {}, storeys).values).toEqual(near({ k: 0.09, Qi: 330 }));
  expect(at('order-82-5.4.force/main/B2', {}, storeys).values).toEqual(near({ k: 0.05, Qi: 380 }));
});

test('storey figures and evidence for the rest reach a pass', () => {
  const evidence = [{ clauses: CLAUSES.map(({ id }) => id), document: 'a.pdf' }];
  expect(
    [{}, { evidence }].map(
      (more) => calculated(design({}, undefined, { part: { floorAreaM2: 100 }, ...more })).verdict,
    ),
  ).toEqual(['incomplete', 'pass']);
});
