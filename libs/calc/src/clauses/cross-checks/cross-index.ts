import { ADVICE, clause, countedStoreys, directions, onRoutes } from '../../engine/index.js';
import { holdWithin, type Bound } from './bounds.js';
import { stated } from './sizes.js';

/** Is falls towards the ground as the weight gathers. Few lowest storeys reach 4, even with walls all round. */
const [MOST_AT_GROUND, EACH_STOREY_UP, MOST_OVER_UPPER] = [4, 1.5, 2.5];

const INDEX: Bound = {
  symbol: 'Is',
  side: 'most',
  unit: '',
  figure: { ja: 'Is', en: 'Is' },
  limit: {
    ja: '上の階の Is と実在の建築物から見込まれる最大値',
    en: 'the most that the storey above and real buildings suggest',
  },
};

export const crossIndex = clause({
  ...ADVICE,
  id: 'cross-index',
  title: { ja: 'Is の妥当性', en: 'Plausibility of Is' },
  each: directions,
  applies: [onRoutes('diagnosis')],
  work(sheet, { part, direction }) {
    const storeys = countedStoreys(part);
    const indices = storeys.map(({ field }) => stated(sheet, field.at(direction).at('is')));
    const readings = storeys.map(({ subject }, index) => ({
      name: subject.storey,
      value: indices[index] ?? NaN,
      limit: Math.min(
        MOST_AT_GROUND + EACH_STOREY_UP * (storeys.length - index - 1),
        MOST_OVER_UPPER * (indices[index - 1] || Infinity),
      ),
    }));
    holdWithin(sheet, INDEX, ...readings);
  },
});
