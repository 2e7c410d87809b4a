import type { Field } from '../../design/field.js';
import type { Storey } from '../../design/storey.js';
import { ADVICE, clause, directions, when, type DirectionScope, type PartScope } from '../../engine/index.js';
import { firstKnown, holdWithin, type Bound } from './bounds.js';
import { stated } from './sizes.js';

interface Layout {
  readonly name: string | undefined;
  readonly field: Field<Pick<Storey, 'elements' | 'massCentreM'>>;
}

const layoutsOf = ({ storeys, field }: PartScope): Layout[] =>
  [
    ...storeys.map((storey) => ({ name: storey.subject.storey, field: storey.field })),
    { name: '免震層 (isolation)', field: field.at('isolation') },
  ].filter((layout) => layout.field.value?.elements);

const SPREAD: Bound = {
  symbol: 'spread',
  side: 'most',
  unit: 'm',
  figure: { ja: '耐震要素（elements）の両端の距離', en: 'distance between the outermost elements' },
  limit: { ja: '建築物の幅に 10 % と 1 m を加えた値', en: "the building's width with 10 % and 1 m added" },
  hint: {
    ja: '要素が平面の外にあると、ねじり剛性が過大になり、偏心率が過小になります。',
    en: 'Elements outside the plan overstate the torsional stiffness, which lowers the eccentricity ratio.',
  },
};

const OFF_CENTRE: Bound = {
  symbol: 'offset',
  side: 'most',
  unit: 'm',
  figure: {
    ja: '重心と耐震要素の両端の中央との距離',
    en: 'distance from the centre of mass to the middle of the elements',
  },
  limit: { ja: '平面の形で説明できる値', en: 'what the shape of a plan explains' },
  hint: {
    ja: '重心を剛心に寄せると、偏心率が過小になります。',
    en: 'A centre of mass that is moved towards the centre of rigidity lowers the eccentricity ratio.',
  },
};

/** The centroid of a triangle lies a sixth of its width off the middle. A tower on a podium takes it a little further. */
const MOST_OFFSET = 0.25;

export const crossElements = clause({
  ...ADVICE,
  id: 'cross-elements',
  title: { ja: '耐震要素・重心と平面の整合', en: 'Elements and the centre of mass against the plan' },
  each: directions,
  applies: [
    when(
      ({ part }: DirectionScope) => layoutsOf(part).length > 0,
      '耐震要素（elements）の入力がありません。',
      'No elements are listed.',
    ),
  ],
  work(sheet, { part, direction }) {
    const width = sheet.need(part.field.at('widthM').at(direction)) ?? NaN;
    const layouts = layoutsOf(part).map(({ name, field }) => {
      const places = (sheet.need(field.at('elements')) ?? []).flatMap((element) => element[`${direction}M`] ?? []);
      const [from, to] = [Math.min(...places), Math.max(...places)];
      const offset = Math.abs(stated(sheet, field.at('massCentreM').at(direction)) - (from + to) / 2);
      return { name, spread: to - from, offset };
    });
    holdWithin(sheet, SPREAD, ...layouts.map(({ name, spread }) => ({ name, value: spread, limit: 1.1 * width + 1 })));
    holdWithin(
      sheet,
      OFF_CENTRE,
      ...layouts.map(({ name, spread, offset }) => {
        // Elements that gather in a core say less of where the plan lies.
        const plan = firstKnown(Math.max(width, spread), spread);
        return { name, value: offset, limit: MOST_OFFSET * plan + (plan - spread) / 2 };
      }),
    );
  },
});
