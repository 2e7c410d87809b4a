import { resultOf } from '../../testing/designs.js';
import { building, outcome, thrice, withOpinion } from './testing/opinions.js';

const lowest = (clause, ...opinion) => withOpinion(...opinion).get(`${clause}/main/1F/x`);

describe('cross-drift', () => {
  const RELIEF = { provisos: { drift120: { reason: 'ALC panels' } } };
  test.each([
    ['2', 8, 10, {}, 'pass'],
    ['2', 7.99, 10, {}, 'alert'],
    ['2', 30, 10, {}, 'pass'],
    ['2', 20, 21, {}, 'pass'],
    ['2', 20, 21.01, {}, 'alert'],
    ['2', 20.1, 24, {}, 'pass'],
    ['1-1', 20, 24, {}, 'pass'],
    ['1-1', 7, 10, {}, 'alert'],
    ['2', 30, 35, RELIEF, 'pass'],
    ['2', 30, 35.1, RELIEF, 'alert'],
    ['2', 20, 24, RELIEF, 'manual'],
    ['1-3', 20, 24, RELIEF, 'alert'],
  ])('on route %s, %d mm against our %d mm with %j is %s', (route, declared, ours, part, expected) => {
    const result = lowest(
      'cross-drift',
      building(route, thrice({ driftMm: declared }), part),
      thrice({ driftMm: ours }),
    );
    expect(outcome(result)).toBe(expected);
    expect(result.values).toMatchObject({ delta: declared, deltaAnalysed: ours });
  });

  test.each([
    [7, 'give 7 mm, so they could explain it'],
    [7.5, 'give 7.5 mm, so they cannot explain it'],
  ])('says whether a stiffest drift of %d mm explains 7 mm', (stiffestDriftMm, words) => {
    const { reason } = lowest('cross-drift', building('2', thrice({ driftMm: 7 })), thrice({ stiffestDriftMm }));
    expect(reason.en).toContain('7 mm is 70 % of our 10 mm');
    expect(reason.en).toContain(words);
    expect(reason.en).toContain("not the law's");
  });

  test.each([
    [10, 14],
    [14, 10],
  ])('takes the worse of %d mm and, in the negative sense, %d mm', (driftMm, negative) => {
    const ours = thrice({ driftMm, negative: { driftMm: negative } });
    const result = lowest('cross-drift', building('2', thrice({ driftMm: 10 })), ours);
    expect([outcome(result), result.values.deltaAnalysed]).toEqual(['alert', 14]);
  });

  test('runs on a stated figure in both uses, and on a drift at the centre', () => {
    const design = building('2', thrice({ centreDriftMm: 7 }), { analysis: { figures: 'analysed' } });
    expect(outcome(lowest('cross-drift', design))).toBe('alert');
  });

  test('is neither a pass nor incomplete where the analysis has no such figure', () => {
    const result = lowest('cross-drift', building('2', thrice({ driftMm: 7 })), thrice({ driftMm: undefined }));
    expect([outcome(result), result.missing]).toEqual(['manual', []]);
  });
});

describe('cross-eccentricity', () => {
  test.each([
    ['2', 0, 0.15, 'pass'],
    ['2', 0.1, 0.151, 'alert'],
    ['2', 0.14, 0.1575, 'pass'],
    ['2', 0.14, 0.158, 'alert'],
    ['3', 0.14, 0.158, 'alert'],
    ['1-1', 0.14, 0.158, 'pass'],
    ['3', 0.2, 0.25, 'pass'],
    ['3', 0.2, 0.251, 'alert'],
  ])('on route %s, %d against our %d is %s', (route, declared, ours, expected) => {
    const design = building(route, thrice({ eccentricityRatio: declared }));
    expect(outcome(lowest('cross-eccentricity', design, thrice({ eccentricityRatio: ours })))).toBe(expected);
  });

  test('holds the Re of the elements against ours, even where ours could have been taken', () => {
    const elements = [0, 10].map((at) => ({ xM: at, yM: at, kxKNPerMm: 5, kyKNPerMm: 5 }));
    const design = building('2', [], { analysis: { figures: 'analysed' } }, { elements, massCentreM: { x: 5, y: 5 } });
    const result = lowest('cross-eccentricity', design, thrice({ eccentricityRatio: 0.3 }));
    expect(result).toMatchObject({ alert: true, values: { Re: 0, ReAnalysed: 0.3 } });
  });
});

/** The drifts under which the lowest of three equal storeys has this Rs. */
const driftsFor = (rs, name) => [5, 5, (5 * (3 / rs - 1)) / 2].map((drift) => ({ [name]: drift }));

test.each([
  ['2', 1, 0.6, 'pass'],
  ['2', 0.7, 0.59, 'alert'],
  ['2', 0.62, 0.57, 'pass'],
  ['2', 0.62, 0.569, 'alert'],
  ['1-1', 0.62, 0.569, 'pass'],
  ['3', 0.5, 0.4, 'pass'],
  ['3', 0.5, 0.399, 'alert'],
])('cross-stiffness on route %s, %d against our %d, is %s', (route, declared, ours, expected) => {
  const design = building(route, driftsFor(declared, 'driftMm'));
  const result = lowest('cross-stiffness', design, driftsFor(ours, 'centreDriftMm'));
  expect(outcome(result)).toBe(expected);
  expect(result.values).toEqual({ Rs: expect.closeTo(declared, 9), RsAnalysed: expect.closeTo(ours, 9) });
});

test.each([
  [0.5, 0.65, 'pass'],
  [0.5, 0.66, 'alert'],
  [1, 1.2, 'pass'],
  [0, 0.05, 'pass'],
  [0, 0.06, 'alert'],
])('cross-brace-share, %d against our %d, is %s', (declared, ours, expected) => {
  const design = building('2', thrice({ braceShare: declared }));
  expect(outcome(lowest('cross-brace-share', design, thrice({ braceShare: ours })))).toBe(expected);
});

describe('a declared drift at the centre of mass', () => {
  const design = (greatest, centre) =>
    building(
      '2',
      greatest.map((driftMm, index) => ({ driftMm, centreDriftMm: centre[index] })),
    );

  test('gives Rs, and is then needed of every storey', () => {
    expect(resultOf(design([10, 10, 12], [9, 9, 9]), 'order-82-6.2a/main/1F/x').values.Rs).toBeCloseTo(1);
    expect(resultOf(design([10, 10, 12], [9, 9]), 'order-82-6.2a/main/3F/x')).toMatchObject({
      status: 'incomplete',
      missing: ['parts[0].storeys[2].x.centreDriftMm'],
    });
  });

  test.each([
    ['is a little less throughout', [10, 10, 12], [9, 9, 10], '1F', 'pass'],
    ['is understated in a soft storey', [5, 5, 15], [5, 5, 9], '1F', 'alert'],
    ['is overstated in the others', [5, 5, 15], [9, 9, 15], '3F', 'alert'],
    ['only just decides', [5, 5, 10.4], [5, 5, 9.9], '1F', 'manual'],
  ])('that %s', (_, greatest, centre, name, expected) => {
    expect(outcome(resultOf(design(greatest, centre), `cross-centre-drift/main/${name}/x`))).toBe(expected);
  });
});
