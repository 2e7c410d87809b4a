import { building, thrice, withOpinion } from '../../../../libs/calc/src/clauses/second-opinion/testing/opinions.js';
import { isAnalysed, oursOf, profilesOf, rulesOf, worstOf } from './profile.js';

function profileOf(symbol, design, ours) {
  const { results } = withOpinion(design, ours);
  const own = results.filter(({ subject }) => subject.part === 'main');
  return profilesOf(design.parts[0], own).find(({ measure }) => measure.symbol === symbol);
}

const inX = ({ readings }) => readings.filter(({ direction }) => direction === 'x');

test('our drift is drawn beside the declared one, which keeps its own status', () => {
  const profile = profileOf('angle', building('2', thrice({ driftMm: 10 })), [{}, { driftMm: 25 }]);
  expect(inX(profile).map(({ state, value, ours }) => [state, value, ours])).toEqual([
    ['pass', 1 / 400, { value: 1 / 400, alert: false }],
    ['pass', 1 / 400, { value: 1 / 160, alert: true }],
    ['pass', 1 / 400, { value: 1 / 400, alert: false }],
  ]);
  expect(worstOf(oursOf(profile))).toMatchObject({ storey: '2F', value: 1 / 160 });
});

test('a figure that the route does not limit is drawn too, with no limit and no verdict', () => {
  const profile = profileOf(
    'Re',
    building('1-1', thrice({ eccentricityRatio: 0.1 })),
    thrice({ eccentricityRatio: 0.3 }),
  );
  expect(inX(profile)[0]).toMatchObject({ state: 'computed', value: 0.1, ours: { value: 0.3, alert: true } });
  expect(rulesOf(profile)).toEqual([]);
});

test('a figure that a clause took from the analysis is told from a declared one', () => {
  const profile = profileOf('angle', building('2', [{ driftMm: 10 }], { analysis: { figures: 'analysed' } }));
  expect(inX(profile).map((reading) => isAnalysed(reading, profile.measure))).toEqual([false, true, true]);
});
