import { analyse } from '../index.js';
import { onColumns, STEEL, TWO, twoStoreys } from '../testing/cases.js';
import {
  analysed,
  beam,
  box,
  brace,
  column,
  concrete,
  expectNear,
  footing,
  girder,
  h,
  HEIGHT,
  modelOf,
  post,
  rectangle,
  requestFor,
  ring,
  slab,
  SPAN,
  table,
} from '../testing/models.js';

describe('floors', () => {
  test('towers that share no slab sway apart, each by its own weight', () => {
    const slim = { columns: concrete(450, 450) };
    const both = analysed([...table(), ...table({ at: [20_000, 0, 0], ...slim })], { weightKN: 2000 });
    const share = onColumns(both, [5, 6, 7, 8]) / 2000;
    expectNear(both.y.driftMm, 2 * share * analysed(table(slim)).y.driftMm);
    expect(both.y.eccentricityRatio).toBeLessThan(1e-9);
    expect(both.said).toMatch(/separate rigid floors/);
  });

  test('a level without a slab lets a softer frame drift further', () => {
    const members = (hasSlab) => [...table({ ...STEEL, hasSlab }), brace([0, 0, 0], [SPAN, 0, HEIGHT], box(200, 9))];
    const open = analysed(members(false));
    expect(open.said).toMatch(/no slab/);
    expectNear(onColumns(open, [1, 2, 3, 4]), 1000);
    expect(open.x.driftMm).toBeGreaterThan(1.3 * analysed(members(true)).x.driftMm);
    expectNear(analysed(members(true), { flexibleFloors: ['1F'] }).x.braceShare, open.x.braceShare, 0.02);
  });

  test('a column that no slab touches moves with the floor that its girders reach', () => {
    const outer = [
      column([9000, 0, 0], [9000, 0, HEIGHT], concrete(600, 600)),
      girder([SPAN, 0, HEIGHT], [9000, 0, HEIGHT], h(200, 100, 6, 8), { pinned: 'start end' }),
    ];
    expect(analysed([...table(), ...outer]).forces('Column:5', 'Ky').start.shearKN[1]).toBeGreaterThan(10);
  });

  test('the two halves of a split level are floors of their own, on short columns', () => {
    const raised = table({ at: [SPAN, 0, 0], height: HEIGHT + 1200 });
    const stubs = [0, SPAN].map((y) => column([SPAN, y, HEIGHT], [SPAN, y, HEIGHT + 1200], concrete(600, 600)));
    const split = analysed([...table(), ...stubs, raised[1], raised[2], ...raised.slice(4)], { weightKN: 2000 });
    expectNear(onColumns(split, [1, 2, 3, 4, 7, 8]), 2000);
    expect(Math.abs(split.forces('Column:5', 'Kx').start.shearKN[0])).toBeGreaterThan(20);
    expect([split.isWhole, split.said]).toEqual([true, expect.stringMatching(/separate rigid floors/)]);
  });

  test('a gable roof spreads under its weight', () => {
    const [eaves, ridge] = [rectangle([0, 0, HEIGHT], SPAN, SPAN), (y) => [3000, y, HEIGHT + 1500]];
    const gable = analysed([
      ...table(STEEL).slice(0, 4),
      ...eaves.map((corner) => girder(corner, ridge(corner[1]), STEEL.girders)),
      ...[
        [eaves[0], eaves[3]],
        [eaves[1], eaves[2]],
      ].flatMap(([a, b]) => [girder(a, b, STEEL.girders), slab([a, ridge(0), ridge(SPAN), b])]),
      beam(ridge(0), ridge(SPAN), STEEL.girders),
    ]);
    expectNear(gable.forces('Column:1').axialKN, 250);
    expectNear(
      Math.abs(gable.forces('Girder:1').start.momentKNm[0]),
      Math.abs(gable.forces('Column:1').end.momentKNm[1]),
    );
    expect(Math.abs(gable.forces('Column:1').start.shearKN[0])).toBeGreaterThan(40);
    expect(gable.said).toMatch(/floor slopes/);
  });

  test('an L-shaped slab is carried whole, about its own centre', () => {
    const outline = [
      [0, 0],
      [SPAN, 0],
      [SPAN, 3000],
      [3000, 3000],
      [3000, SPAN],
      [0, SPAN],
    ].map(([x, y]) => [x, y, HEIGHT]);
    const answer = analysed([...table(STEEL).slice(0, 8), slab(outline)], { weightKN: 10_000 });
    expectNear(onColumns(answer, [1, 2, 3, 4]), 10_000);
    expectNear(answer.massCentreM.x, 2.5, 0.002);
    expectNear(answer.forces('Column:2').axialKN, answer.forces('Column:4').axialKN, 0.01);
  });

  test('a column that passes a level has its share of the drift in each storey', () => {
    const tall = [
      column([9000, 0, 0], [9000, 0, 2 * HEIGHT], box(200, 9)),
      girder([SPAN, 0, 2 * HEIGHT], [9000, 0, 2 * HEIGHT], h(200, 100, 6, 8)),
    ];
    const [plain, atrium] = [twoStoreys, [...twoStoreys, ...tall]].map((members) =>
      analysed(members, { heights: TWO }),
    );
    for (const storey of [0, 1])
      expectNear(
        atrium.storeys[storey].x.driftMm,
        Math.max(plain.storeys[storey].x.driftMm, (plain.storeys[0].x.driftMm + plain.storeys[1].x.driftMm) / 2),
        0.02,
      );
  });
});

describe('what stands on girders', () => {
  const penthouse = rectangle([2000, 0, 2 * HEIGHT], 2000, SPAN);
  const roof = [...ring(penthouse, (a, b) => girder(a, b, STEEL.girders)), slab(penthouse)];
  const posts = (places) => places.map(([x, y]) => post([x, y, HEIGHT], [x, y, 2 * HEIGHT], box(200, 9)));

  test('a penthouse on posts divides the girders, and its weight reaches the columns', () => {
    const answer = analysed([...table(), ...posts(penthouse), ...roof], { heights: TWO, weightKN: 500 });
    expectNear(answer.forces('Post:1').axialKN, 125);
    expectNear(onColumns(answer, [1, 2, 3, 4]), 1000);
    // The girder has no torsion, so across it the post is pinned.
    expect(answer.forces('Post:1', 'Ky').start.momentKNm[0]).toBe(0);
  });

  test('a secondary beam under a post joins the frame', () => {
    const under = beam([3000, 0, HEIGHT], [3000, SPAN, HEIGHT], concrete(300, 600));
    const upper = beam([3000, 0, 2 * HEIGHT], [3000, SPAN, 2 * HEIGHT], concrete(300, 600));
    const { members, said } = analysed([...twoStoreys, under, upper, ...posts([[3000, 3000]])], { heights: TWO });
    expect(members.map(({ id }) => id).filter((id) => id.startsWith('Beam'))).toEqual(['Beam:1']);
    expect(said).toMatch(/hold up a column.*\(1: Beam:1 M\)/);
  });

  test('a cantilever from the middle of a girder stands on its torsion, and that is said', () => {
    const { forces, said } = analysed([
      ...table(),
      girder([3000, 0, HEIGHT], [3000, -2000, HEIGHT], h(200, 100, 6, 8)),
    ]);
    expectNear(forces('Girder:5').start.momentKNm[0], (2704 * 2000 * 77) / 1e9, 1e-5);
    expect(said).toMatch(/keep their torsion/);
  });

  test('secondary beams rest on each other in order, out to a beam on the tips of two cantilevers', () => {
    const light = h(200, 100, 6, 8);
    const z = HEIGHT;
    const answer = analysed([
      ...table(STEEL),
      beam([3000, 0, z], [3000, -2000, z], light),
      beam([0, -2000, z], [SPAN, -2000, z], light),
      ...[0, SPAN].map((x) => beam([x, 0, z], [x, -2000, z], light)),
    ]);
    expectNear(onColumns(answer, [1, 2, 3, 4]), 1000);
    expect(answer.said).toBe('');
  });
});

describe('levels and storeys', () => {
  const model = modelOf(twoStoreys, TWO);
  const request = requestFor(model);
  const [upper, lower] = request.storeys;

  test('a basement and a penthouse take the shears that they are given', () => {
    const storeys = [
      { ...upper, kind: 'penthouse', shearKN: { x: 300, y: 300 } },
      { ...lower, kind: 'basement', shearKN: { x: 340, y: 360 } },
    ];
    const { members } = analyse(model, { ...request, storeys });
    expect([
      members[0].cases.Kx.start.shearKN[0],
      members[0].cases.Ky.start.shearKN[1],
      members[8].cases.Ky.start.shearKN[1],
    ]).toEqual([85, 90, 75]);
  });

  test('a basement that the model lacks is passed over, and said to be', () => {
    const { storeys, notes } = analyse(model, {
      ...request,
      storeys: [upper, lower, { ...lower, name: 'B1', kind: 'basement' }],
    });
    expect(storeys).toEqual(analyse(model, request).storeys);
    expect(notes).toEqual([
      { ja: expect.stringContaining('B1'), en: expect.stringMatching(/Basements that the model lacks.*B1/) },
    ]);
  });

  test('a level that bounds no storey of the design changes nothing', () => {
    const { storeys, notes } = analyse(modelOf(twoStoreys, [0, 2000, HEIGHT, 2 * HEIGHT]), request);
    expect([storeys, notes[0].en]).toEqual([analyse(model, request).storeys, expect.stringContaining('(1: 2FL)')]);
  });

  test('columns beside a partial basement stand on their own footings', () => {
    const beside = table({ at: [SPAN, 0, HEIGHT] });
    const feet = [0, SPAN].flatMap((y) => [
      footing([2 * SPAN, y, HEIGHT]),
      girder([SPAN, y, HEIGHT], [2 * SPAN, y, HEIGHT], concrete(400, 800)),
    ]);
    const answer = analysed([...twoStoreys, beside[1], beside[2], ...beside.slice(4, 7), beside[8], ...feet], {
      heights: TWO,
      weightKN: 2000,
    });
    expect(onColumns(answer, [1, 2, 3, 4])).toBeLessThan(4000 - onColumns(answer, [9, 10]));
    expect(answer.said).toMatch(/foundation above the lowest level.*\(2:/);
  });
});
