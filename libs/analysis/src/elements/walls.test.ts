import { Q, TWO, twoStoreys } from '../testing/cases.js';
import { analysed, EC, expectNear, GC, h, HEIGHT, rectangle, ring, SPAN, table, wall } from '../testing/models.js';

describe('shear walls on all four sides', () => {
  const walled = (more = {}, thickness = 200) => [
    ...table(),
    ...ring(rectangle([0, 0, 0], SPAN, SPAN), (a, b) => wall(a, b, HEIGHT, thickness, more)),
  ];
  const height = HEIGHT - 400;
  // The closed form of κ for an I-section, which pairs with t times the distance between the columns' centres.
  const [xi, eta] = [5400 / 6600, 200 / 600];
  const kappa =
    (3 * (1 + xi) * (eta + xi * (1 - eta) * ((15 / 8) * (1 - xi ** 2) ** 2 - xi ** 4 * eta))) /
    (5 * (1 - xi ** 3 * (1 - eta)) ** 2);
  const inShear = ((Q / 2) * height * kappa) / (GC * 200 * SPAN);

  test('take all the shear, since their columns are pinned', () => {
    const { x, forces } = analysed(walled());
    expectNear(x.wallShare, 1);
    expect(forces('Column:1', 'Kx').start).toEqual({ shearKN: [0, 0], momentKNm: [0, 0] });
    const { start, end } = forces('Wall:1', 'Kx');
    expect([start.shearKN, end.shearKN]).toEqual([
      [100, 0],
      [100, 0],
    ]);
    expectNear(start.momentKNm[1] - end.momentKNm[1], (100 * height) / 1000);
  });

  test.each([
    ['cracking', {}, { crackedWallFactor: 0.25 }, 0.25],
    ['an opening', { openings: [{ x: 2000, y: 1000, width: 1500, height: 1296 }] }, {}, 1 - 1.25 * 0.3],
  ])('%s lowers the shear stiffness of the I-section alone', (_, more, assumptions, factor) => {
    expectNear(
      analysed(walled(more), assumptions).x.driftMm - analysed(walled()).x.driftMm,
      inShear * (1 / factor - 1),
    );
  });

  test.each([
    ['r0 = 0.4', walled({ openings: [{ x: 1000, y: 1000, width: 2400, height: 1440 }] }), true],
    ['r0 over 0.4', walled({ openings: [{ x: 1000, y: 1000, width: 2410, height: 1440 }] }), false],
    ['t = 120', walled({}, 120), true],
    ['t = 119', walled({}, 119), false],
    ['a slit', walled({ slits: { left: true } }), false],
  ])('with %s', (_, members, qualifies) => {
    expect(analysed(members).x.wallShare > 0).toBe(qualifies);
  });
});

describe('walls that are no shear walls', () => {
  const bare = analysed(table());
  const inBothFrames = (make) => [...table(), ...[0, SPAN].flatMap(make)];

  test('袖壁 join their columns by parallel axes', () => {
    const cantilevers = table({ girders: h(200, 100, 6, 8), ofGirders: { pinned: 'start end' } });
    const wings = [0, SPAN].flatMap((y) => [
      wall([0, y, 0], [1300, y], HEIGHT, 150),
      wall([4700, y, 0], [SPAN, y], HEIGHT, 150),
    ]);
    const { x, y, said } = analysed([...cantilevers, ...wings]);
    const [own, wing] = [600 * 600, 150 * 1000];
    const inertia = 600 ** 4 / 12 + (150 * 1000 ** 3) / 12 + ((own * wing) / (own + wing)) * 800 ** 2;
    expectNear(x.driftMm, 50_000 * (3900 ** 3 / (3 * EC * inertia) + (1.2 * 3900) / (GC * (own + wing))));
    expectNear(y.driftMm, analysed(cantilevers).y.driftMm);
    expect(said).toMatch(/stiffen the concrete columns.*\(4:/);
  });

  test('a wall with a large opening acts as the 袖壁 and 垂れ壁 around it', () => {
    const opened = (width) =>
      analysed(
        inBothFrames((y) =>
          wall([0, y, 0], [SPAN, y], HEIGHT, 150, { openings: [{ x: 3000 - width / 2, y: 0, width, height: 2600 }] }),
        ),
      );
    const [narrow, wide] = [opened(3000), opened(5400)];
    expect([narrow.x.wallShare, wide.x.wallShare]).toEqual([0, 0]);
    expect(narrow.x.driftMm).toBeLessThan(0.25 * wide.x.driftMm);
    expect(wide.x.driftMm).toBeLessThan(0.7 * bare.x.driftMm);
  });

  test('a 腰壁 shortens the columns above it, unless slits part them', () => {
    const withSpandrels = (slits) =>
      analysed([...twoStoreys, ...[0, SPAN].map((y) => wall([0, y, HEIGHT], [SPAN, y], 1200, 150, { slits }))], {
        heights: TWO,
      });
    const drifts = [
      withSpandrels({}),
      withSpandrels({ left: true, right: true }),
      analysed(twoStoreys, { heights: TWO }),
    ].map(({ storeys }) => storeys[0].x.driftMm);
    expect(drifts[0]).toBeLessThan(0.7 * drifts[1]);
    expect(drifts[1]).toBeLessThan(drifts[2]);
  });

  test('a wall that is slit all round is only weight', () => {
    const slits = { top: true, bottom: true, left: true, right: true };
    const { x, isWhole } = analysed(
      inBothFrames((y) => wall([0, y, 0], [SPAN, y], HEIGHT, 180, { slits, isMarkedShear: true })),
    );
    expectNear(x.driftMm, bare.x.driftMm);
    expect(isWhole).toBe(true);
  });

  test('a marked shear wall that stands in no frame is said to be left out', () => {
    const { isWhole, notes } = analysed([
      ...table(),
      wall([2000, 3000, 0], [4000, 3000], HEIGHT, 180, { isMarkedShear: true }),
    ]);
    expect([isWhole, notes[0].en]).toEqual([
      false,
      expect.stringMatching(/marked as shear walls count only as weight.*\(1: Wall:1 M\)/),
    ]);
  });
});
