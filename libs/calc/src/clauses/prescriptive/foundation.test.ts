import { draft, resultOf, stack, storey } from '../../testing/designs.js';

/** 2,000 kN above ground. */
const building = (foundation, part = {}, route = '1') =>
  draft(route, stack('rc rc'), { part: { foundation, ...part } });

function outcome(design, id = 'order-93') {
  const { status, alert } = resultOf(design, `${id}/main`);
  return alert ? 'alert' : status;
}

test('with no figures, the ground and the foundation are routine questions', () => {
  expect(['order-38', 'order-93'].map((id) => outcome(building(undefined), id))).toEqual(['manual', 'manual']);
});

test.each([
  ['rock', 1000],
  ['cemented-sand', 500],
  ['hardpan', 300],
  ['dense-gravel', 300],
  ['dense-sand', 200],
  ['sand', 50],
  ['stiff-clay', 100],
  ['clay', 20],
  ['stiff-loam', 100],
  ['loam', 50],
])('%s bears %d kN/m² and no more', (soil, limit) => {
  const outcomes = [limit, limit * 1.001].map((pressureKNPerM2) => outcome(building({ soil, pressureKNPerM2 })));
  expect(outcomes).toEqual(['manual', 'fail']);
});

test.each([
  [{ soil: 'loam', allowableKNPerM2: 50 }, 'manual'],
  [{ soil: 'loam', allowableKNPerM2: 51 }, 'alert'],
  [{ soil: 'loam', allowableKNPerM2: 80, survey: '地盤調査報告書' }, 'manual'],
  [{ soil: 'rock', allowableKNPerM2: 80, pressureKNPerM2: 81 }, 'fail'],
  [{ soil: 'sand', liquefaction: true }, 'alert'],
  [{ soil: 'loam', bearingAreaM2: 40 }, 'manual'],
  [{ soil: 'loam', bearingAreaM2: 39.9 }, 'fail'],
  [{ soil: 'loam', bearingAreaM2: 39.9, pressureKNPerM2: 10 }, 'fail'],
  [{ soil: 'rock', bearingAreaM2: 40, pressureKNPerM2: 50 }, 'manual'],
  [{ soil: 'rock', bearingAreaM2: 40, pressureKNPerM2: 49 }, 'alert'],
  [{ pressureKNPerM2: 50 }, 'incomplete'],
  [{ bearingAreaM2: 40 }, 'incomplete'],
  [{ type: 'piles', pileCount: 4, pileAllowableKN: 500 }, 'manual'],
  [{ type: 'piles', pileCount: 4, pileAllowableKN: 499 }, 'fail'],
  [{ type: 'piles', pileCount: 4 }, 'incomplete'],
])('the bearing of %j is %s', (foundation, expected) => {
  expect(outcome(building(foundation))).toBe(expected);
});

test.each([
  [{ soil: 'clay' }, 100, 'manual'],
  [{ soil: 'clay' }, 99, 'alert'],
  [{ soil: 'clay', type: 'piles' }, 99, 'manual'],
])('%j under a building area of %d m² is %s', (foundation, buildingAreaM2, expected) => {
  expect(outcome(building(foundation, { buildingAreaM2 }))).toBe(expected);
});

test('the widths stand in for a building area that is left out', () => {
  expect([10, 9.9].map((y) => outcome(building({ soil: 'clay' }, { widthM: { x: 10, y } })))).toEqual([
    'manual',
    'alert',
  ]);
});

test('a bearing area far beyond the building is an alert', () => {
  const on = (bearingAreaM2) => outcome(building({ soil: 'clay', bearingAreaM2 }, { buildingAreaM2: 50 }));
  expect([on(150), on(151)]).toEqual(['manual', 'alert']);
});

test.each([
  { type: 'piles', bearingAreaM2: 40 },
  { type: 'raft', pileCount: 4, pileAllowableKN: 500 },
])('%j mixes piles and footings, which needs a calculation', (foundation) => {
  const provisos = { foundationCalculation: { reason: 'パイルド・ラフト' } };
  expect([{}, { provisos }].map((part) => outcome(building(foundation, part), 'order-38'))).toEqual([
    'alert',
    'manual',
  ]);
});

test('the weights that are known can already be too much', () => {
  const storeys = [storey('2F', { weightKN: undefined }), storey('1F')];
  expect(outcome(draft('1', storeys, { part: { foundation: { soil: 'loam', bearingAreaM2: 19 } } }))).toBe('fail');
});

test('the question shows the figure and the survey', () => {
  const design = building({ allowableKNPerM2: 80, survey: 'B-1.pdf' });
  expect(resultOf(design, 'order-93/main').reason.en).toMatch(/80 kN\/m².*B-1\.pdf/);
});

describe.each([
  ['raft', 20],
  ['strip', 30],
  ['pad', 30],
])('a %s foundation', (type, least) => {
  const on = (allowableKNPerM2, ...rest) => outcome(building({ type, allowableKNPerM2 }, ...rest), 'order-38');

  test(`needs ground of ${least} kN/m²`, () => {
    expect([on(least), on(least - 0.1)]).toEqual(['manual', 'fail']);
  });

  test('is spared that by a calculation, or by a route that keeps only durability', () => {
    const provisos = { foundationCalculation: { reason: '沈下の計算' } };
    expect([on(10, { provisos }), on(10, {}, 'limit-strength')]).toEqual(['manual', 'manual']);
  });
});

test("an isolated building's two accounts of its foundation must agree", () => {
  const isolation = { foundation: { type: 'raft', allowableKNPerM2: 60 } };
  const on = (allowableKNPerM2) => outcome(building({ allowableKNPerM2 }, { isolation }, 'isolation'), 'order-38');
  expect([on(60), on(100)]).toEqual(['manual', 'alert']);
});
