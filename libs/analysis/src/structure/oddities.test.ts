import { STEEL, TWO, twoStoreys } from '../testing/cases.js';
import { concreteNamed } from '#model';
import {
  analysed,
  beam,
  box,
  brace,
  column,
  concrete,
  expectNear,
  girder,
  h,
  HEIGHT,
  post,
  rectangle,
  rod,
  slab,
  SPAN,
  table,
  wall,
} from '../testing/models.js';

const C = concrete(600, 600);
const G = concrete(400, 800);
const isSlab = ({ kind }) => kind === 'Slab';

/** Square bays at these places, each with a slab, that share their columns and girders. */
function floorOn(bays) {
  const members = bays.flatMap(([i, j]) => table({ at: [i * SPAN, j * SPAN, 0] }));
  return [...new Map(members.map((each) => [String(each.nodes.map(({ id }) => id).sort()), each])).values()];
}
const ELL = floorOn([
  [0, 0],
  [1, 0],
  [2, 0],
  [0, 1],
  [1, 1],
]);

describe('one building, drawn in two ways', () => {
  test.each(['anticlockwise', 'clockwise'])('one slab for a whole floor, %s, acts as a slab for each bay', (sense) => {
    const outline = [
      [0, 0],
      [3, 0],
      [3, 1],
      [2, 1],
      [2, 2],
      [0, 2],
    ].map(([i, j]) => [i * SPAN, j * SPAN, HEIGHT]);
    const deadEnd = beam([SPAN, 3000, HEIGHT], [SPAN + 500, 3000, HEIGHT], h(100, 50, 3, 3));
    const whole = slab(sense === 'clockwise' ? outline.toReversed() : outline);
    const [one, each] = [[...ELL.filter((member) => !isSlab(member)), whole], ELL].map((members) =>
      analysed([...members, deadEnd], { weightKN: 3000 }),
    );
    expectNear(one.x.driftMm, each.x.driftMm, 0.002);
    for (let id = 1; id <= 11; id++)
      expectNear(one.forces(`Column:${id}`).axialKN, each.forces(`Column:${id}`).axialKN, 0.03);
  });

  test.each([1200, 2000, 2800])('columns that are divided at %d mm drift as whole ones do', (at) => {
    const divided = twoStoreys.flatMap((member) => {
      if (member.kind !== 'Column') return member;
      const { x, y, z } = member.start.node;
      return [column([x, y, z], [x, y, z + at], C), column([x, y, z + at], [x, y, z + HEIGHT], C)];
    });
    const [whole, parts] = [twoStoreys, divided].map((members) => analysed(members, { heights: TWO }).storeys);
    for (const index of [0, 1]) expectNear(parts[index].x.driftMm, whole[index].x.driftMm);
  });
});

describe('a roof without a slab', () => {
  const RIDGE = HEIGHT + 1000;
  const rafters = [0, SPAN].flatMap((y) =>
    [0, 2 * SPAN].flatMap((x) => [
      column([x, y, 0], [x, y, HEIGHT], STEEL.columns),
      girder([x, y, HEIGHT], [SPAN, y, RIDGE], STEEL.girders),
    ]),
  );
  const rods = [0, 2 * SPAN].flatMap((x) =>
    [0, SPAN].map((y) => brace([x, y, HEIGHT], [SPAN, SPAN - y, RIDGE], rod(20))),
  );
  const shed = (strut) => [
    ...rafters,
    ...rods,
    ...[
      [0, HEIGHT],
      [SPAN, RIDGE],
      [2 * SPAN, HEIGHT],
    ].map(([x, z]) => strut([x, 0, z], [x, SPAN, z], h(200, 100, 6, 8), { pinned: 'start end' })),
  ];
  const driftOf = (members) => analysed(members, { weightKN: 100 }).y.driftMm;

  test('stands as well with secondary beams for struts as with girders', () => {
    expectNear(driftOf(shed(beam)), driftOf(shed(girder)), 0.08);
  });

  test("has its columns' drift, and not that of a pinned post under a rafter", () => {
    const prop = post([3000, 0, 0], [3000, 0, HEIGHT + 500], box(100, 4), { pinned: 'start end' });
    expectNear(driftOf([...shed(girder), prop]), driftOf(shed(girder)), 0.02);
  });
});

test('a large opening does not make a wall stiffer', () => {
  const driftWith = (openings) =>
    analysed(
      [
        ...twoStoreys,
        ...[0, SPAN].flatMap((y) => [0, HEIGHT].map((z) => wall([0, y, z], [SPAN, y], HEIGHT, 180, { openings }))),
      ],
      { heights: TWO },
    ).storeys[0].x.driftMm;
  expect(driftWith([{ x: 300, y: 800, width: 2300, height: 1900 }])).toBeGreaterThan(driftWith([]));
});

describe('what is analysed as drawn', () => {
  const panel = () => wall([0, 0, 0], [SPAN, 0], HEIGHT, 180);
  const lowered = (z) => table({ ofGirders: { offset: { x: 0, y: 0, z } } });
  const ofConcrete = (name) => table({ ofColumns: { concrete: concreteNamed(name) } });
  const withSlabs = (count) => [...ELL.filter((member) => !isSlab(member)), ...ELL.filter(isSlab).slice(0, count)];
  const annex = [column([9000, 0, 1500], [9000, 0, HEIGHT], C), girder([SPAN, 0, HEIGHT], [9000, 0, HEIGHT], G)];
  const ramp = slab([
    [0, 0, 0],
    [SPAN, 0, HEIGHT],
    [SPAN, SPAN, HEIGHT],
    [0, SPAN, 0],
  ]);

  test.each([
    ['a post inside a column', [...table(), post([0, 0, 0], [0, 0, HEIGHT], C)], false, /overlap.*too stiff/],
    [
      'girders that overlap in part',
      [...table(), girder([-900, 0, HEIGHT], [900, 0, HEIGHT], G)],
      false,
      /overlap.*too stiff/,
    ],
    ['a wall drawn twice', [...table(), panel(), panel()], false, /overlap.*too stiff/],
    ['a slab drawn twice', [...table(), slab(rectangle([0, 0, HEIGHT], SPAN, SPAN))], true, /both weighed/],
    ['a slab at 4 columns of 11', withSlabs(1), false, /under half of the columns/],
    ['slabs at 6 columns of 11', withSlabs(2), true, /^/],
    ['girders 700 mm down', lowered(-700), false, /shorten a storey/],
    ['girders 500 mm down', lowered(-500), true, /only in the mean height/],
    ['Fc240', ofConcrete('FC240'), false, /above Fc120/],
    ['Fc120', ofConcrete('FC120'), true, /^$/],
    ['a storey above the highest level', twoStoreys, true, /beyond the highest/],
    ['a column that ends in the air', [...table(), ...annex], true, /stand on the ground there/],
    ['a ramp', [...table(), ramp], true, /from one level to another/],
  ])('with %s', (_, members, isWhole, words) => {
    expect(analysed(members, { weightKN: 3000 })).toMatchObject({ isWhole, said: expect.stringMatching(words) });
  });
});
