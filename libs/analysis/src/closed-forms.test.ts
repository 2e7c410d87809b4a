import {
  analysed,
  beam,
  box,
  brace,
  column,
  concrete,
  EC,
  encased,
  ES,
  expectNear,
  filled,
  GC,
  girder,
  GS,
  h,
  HEIGHT,
  post,
  rectangle,
  ring,
  rod,
  slab,
  SPAN,
  steel,
  table,
  wall,
} from './testing/models.js';

const Q = 200_000;
const PINNED = { pinned: 'start end' };
const SHALLOW = h(200, 100, 6, 8);

/** Girders that are pinned leave four cantilevers, which reach to the girders' centres. */
const cantilevers = (columns, more = {}) => table({ columns, girders: SHALLOW, ofGirders: PINNED, ...more });
const L = HEIGHT - 100;
const swayOf = (EI, GA, length = L) => (Q / 4) * (length ** 3 / (3 * EI) + length / GA);

const TUBE = { I: (400 ** 4 - 368 ** 4) / 12, A: 400 ** 2 - 368 ** 2 };
const H = { strong: (200 * 500 ** 3 - 190 * 468 ** 3) / 12, weak: (32 * 200 ** 3 + 468 * 10 ** 3) / 12 };
const STRONG = swayOf(ES * H.strong, GS * 468 * 10);
const WEAK = swayOf(ES * H.weak, (GS * 2 * 200 * 16) / 1.2);

describe('four cantilevers under a rigid floor', () => {
  test('concrete bends and shears, and the period is that of one mass', () => {
    const { x, y, periodsS, forces } = analysed(cantilevers(concrete(700, 500)));
    const inY = swayOf((EC * 700 * 500 ** 3) / 12, (GC * 700 * 500) / 1.2);
    expectNear(x.driftMm, swayOf((EC * 500 * 700 ** 3) / 12, (GC * 700 * 500) / 1.2));
    expectNear(y.driftMm, inY);
    expectNear(y.centreDriftMm, inY);
    expectNear(periodsS[0], 2 * Math.PI * Math.sqrt((1e6 / 9806.65) * (inY / Q)));
    // A column's local z lies along Y, and its y along X.
    expect(forces('Column:1', 'Ky')).toEqual({
      axialKN: 0,
      start: { shearKN: [0, 50], momentKNm: [-195, 0] },
      end: { shearKN: [0, 50], momentKNm: [0, 0] },
    });
    expect(forces('Column:1', 'Kx').start).toEqual({ shearKN: [50, 0], momentKNm: [0, 195] });
  });

  test.each([
    ['as drawn', {}, {}, WEAK, STRONG],
    ['rotated by 90°', {}, { rotateDeg: 90 }, STRONG, WEAK],
    ['with the other reference direction', { isTurned: true }, {}, STRONG, WEAK],
    ['rotated by 30°', {}, { rotateDeg: 30 }, 0.75 * WEAK + 0.25 * STRONG, 0.25 * WEAK + 0.75 * STRONG],
  ])('an H %s', (_, ofSection, ofColumns, inX, inY) => {
    const { x, y } = analysed(cantilevers(h(500, 200, 10, 16, ofSection), { ofColumns }));
    expectNear(x.driftMm, inX);
    expectNear(y.driftMm, inY);
  });

  test('SRC and CFT add their steel and their concrete', () => {
    const src = analysed(cantilevers(encased(concrete(700, 700), h(500, 200, 10, 16))));
    expectNear(
      src.y.driftMm,
      swayOf((EC * 700 ** 4) / 12 + (ES - EC) * H.strong, (GC * 700 ** 2) / 1.2 + (GS - GC) * 4680),
    );
    const cft = analysed(cantilevers(filled(box(400, 16))));
    expectNear(cft.x.driftMm, swayOf(ES * TUBE.I + (EC * 368 ** 4) / 12, (GS * TUBE.A) / 2 + (GC * 368 ** 2) / 1.2));
  });

  test('a column whose foot has a larger section is a stepped cantilever', () => {
    const section = { ...concrete(500, 500), start: concrete(700, 700).centre };
    const ofColumns = { haunch: { length: HEIGHT / 2, kind: 'drop' } };
    const [thin, thick] = [500, 700].map((size) => [(EC * size ** 4) / 12, (GC * size ** 2) / 1.2]);
    const wanted = swayOf(...thick) + swayOf(...thin, L / 2) - swayOf(...thick, L / 2);
    expectNear(analysed(cantilevers(section, { ofColumns })).x.driftMm, wanted);
  });

  describe('an exposed base', () => {
    const positions = [-1, 1].flatMap((i) => [-1, 1].map((j) => ({ alongWidth: 270 * i, alongDepth: 270 * j })));
    const on = (bolts) => cantilevers(box(400, 16, { base: { kind: 'exposed', bolts } }));
    const fixed = swayOf(ES * TUBE.I, (GS * TUBE.A) / 2);

    test('is a spring, unless the designer fixes it', () => {
      const members = on({ diameter: 30, length: 600, positions });
      const spring = (ES * 2 * Math.PI * 15 ** 2 * (270 + 200) ** 2) / (2 * 600);
      const { x } = analysed(members, { driftStated: true });
      expectNear(x.driftMm, fixed + ((Q / 4) * L * L) / spring);
      expectNear(x.stiffestDriftMm, fixed);
      expectNear(analysed(members, { columnBases: 'fixed' }).x.driftMm, fixed);
    });

    test('without bolts is fixed, and said to be', () => {
      const { x, said } = analysed(on(undefined));
      expectNear(x.driftMm, fixed);
      expect(said).toMatch(/Exposed bases .* taken as fixed.*\(4: Column:1 M/);
    });
  });

  test('a stiffer pair of columns gives the Re of 令82条の6', () => {
    const top = rectangle([0, 0, HEIGHT], SPAN, SPAN);
    // Equal areas, so that the centre of mass stays in the middle.
    const sizes = [
      [800, 450],
      [800, 450],
      [600, 600],
      [600, 600],
    ];
    const { x, y, massCentreM, rigidityCentreM } = analysed([
      ...top.map(([px, py], index) => column([px, py, 0], [px, py, HEIGHT], concrete(...sizes[index]))),
      ...cantilevers(SHALLOW).slice(4),
    ]);
    const k = (along, across) => Q / 4 / swayOf((EC * across * along ** 3) / 12, (GC * along * across) / 1.2);
    const [near, far] = [2 * k(800, 450), 2 * k(600, 600)];
    const centre = (far * SPAN) / (near + far);
    const torsional = near * centre ** 2 + far * (SPAN - centre) ** 2 + (2 * k(450, 800) + far) * 3000 ** 2;
    expectNear(massCentreM.y, 3);
    expectNear(rigidityCentreM.y, centre / 1000);
    expectNear(x.eccentricityRatio, (3000 - centre) / Math.sqrt(torsional / (near + far)));
    expect(y.eccentricityRatio).toBeLessThan(1e-9);
    const turn = (Q * (3000 - centre)) / torsional;
    expectNear(x.centreDriftMm, Q / (near + far) + turn * (3000 - centre));
    expectNear(x.driftMm, Q / (near + far) + turn * (SPAN - centre));
  });
});

describe('a portal on pins, by virtual work', () => {
  const height = HEIGHT - 400;
  /** Each column takes Q/4, and each girder the moment of that, with its zero at mid-span. */
  function portal({
    inColumn,
    inGirder,
    slabFactor,
    girderEI = (EC * 400 * 800 ** 3) / 12,
    girderGA = (GC * 400 * 800) / 1.2,
  }) {
    const [free, half, ratio] = [height - inColumn, SPAN / 2 - inGirder, (2 * height) / SPAN];
    const ofColumn =
      swayOf((EC * 600 ** 4) / 12, (GC * 600 ** 2) / 1.2, free) + ((Q / 4) * ratio ** 2 * height) / (EC * 600 ** 2);
    return ofColumn + ratio ** 2 * swayOf(slabFactor * girderEI, girderGA, half);
  }

  test.each([
    [{}, { inColumn: 400 - 150, inGirder: 300 - 200, slabFactor: 1.5 }],
    [{ rigidZones: 'ignored' }, { inColumn: 0, inGirder: 0, slabFactor: 1.5 }],
    [
      { rigidZones: 'to-face', concreteSlabOneSide: 1.2 },
      { inColumn: 400, inGirder: 300, slabFactor: 1.2 },
    ],
  ])('with the assumptions %j', (assumptions, wanted) => {
    expectNear(analysed(table(), { columnBases: 'pinned', ...assumptions }).x.driftMm, portal(wanted));
  });

  test('a steel girder is rigid to the face of a concrete column, which has no zone', () => {
    const girderEI = (ES * (300 * 800 ** 3 - 286 * 748 ** 3)) / 12;
    const { x } = analysed(table({ girders: h(800, 300, 14, 26), ofColumns: { pinned: 'start' } }));
    expectNear(x.driftMm, portal({ inColumn: 0, inGirder: 300, slabFactor: 1.3, girderEI, girderGA: GS * 748 * 14 }));
  });

  test('balconies put a slab on both sides of the girders', () => {
    const balconies = [-1000, SPAN].map((y) => slab(rectangle([0, y, HEIGHT], SPAN, 1000), { isCantilever: true }));
    const { x } = analysed([...table(), ...balconies], { columnBases: 'pinned' });
    expectNear(x.driftMm, portal({ inColumn: 250, inGirder: 100, slabFactor: 2 }));
  });
});

describe('braces in a pin-jointed frame', () => {
  const hinged = cantilevers(box(400, 16), { ofColumns: { pinned: 'start' } });
  const base = rectangle([0, 0, 0], SPAN, SPAN);
  const up = ([x, y]) => [x, y, HEIGHT];
  const crossed = (section, more?) =>
    ring(base, (a, b) => [brace(a, up(b), section, more), brace(b, up(a), section, more)]).flat();
  const length = Math.hypot(SPAN, L);

  test('rods go slack, so that one of each pair takes all', () => {
    const { x, forces, said, periodsS } = analysed([...hinged, ...crossed(rod(30))]);
    const pull = ((Q / 2) * length) / SPAN;
    const stretch = ((Q / 2) * length ** 3) / (ES * Math.PI * 225 * SPAN ** 2);
    expectNear(x.driftMm, stretch + ((Q / 2) * L ** 3) / (ES * TUBE.A * SPAN ** 2), 0.01);
    expectNear(x.negative.driftMm, x.driftMm);
    expectNear(x.braceShare, 1);
    expectNear(forces('Brace:1', 'Kx').axialKN, -pull / 1000, 0.01);
    expect(['Kx', 'KxNeg', 'L'].map((name) => Math.sign(forces('Brace:2', name).axialKN))).toEqual([0, -1, 0]);
    expectNear(periodsS[0], 2 * Math.PI * Math.sqrt((1e6 / 9806.65) * (x.driftMm / Q)), 0.01);
    expect(said).toMatch(/slenderness above 1980.*\(8:/);
  });

  const plates = { web: 10, flange: 10, radius: 0, tipRadius: 0, pairing: 'single' };
  test.each([
    ['a single angle, about its weakest axis', steel({ kind: 'angle', depth: 200, width: 200, ...plates }), {}, true],
    ['a channel', steel({ kind: 'channel', depth: 300, width: 90, ...plates }), {}, true],
    ['a pipe of λ = 126 in SN400', steel({ kind: 'pipe', diameter: 165.2, thickness: 5 }), {}, false],
    ['the same pipe in SN490', steel({ kind: 'pipe', diameter: 165.2, thickness: 5 }, { grade: 'STK490' }), {}, true],
    ['a stout tube that is marked', box(300, 12), { tensionOnly: true }, true],
    ['a rod that is marked to take compression', rod(30), { tensionOnly: false }, false],
  ])('%s', (_, section, more, isSlack) => {
    const { x, forces } = analysed([...hinged, ...crossed(section, more)]);
    expect([forces('Brace:2', 'Kx').axialKN === 0, 'negative' in x]).toEqual([isSlack, isSlack]);
  });

  test('a cross that is drawn as four members acts as two', () => {
    const stout = box(200, 9);
    const halves = ring(base, (a, b) =>
      [a, b, up(a), up(b)].map((end) => brace(end, [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2, HEIGHT / 2], stout)),
    );
    expectNear(analysed([...hinged, ...halves.flat()]).x.driftMm, analysed([...hinged, ...crossed(stout)]).x.driftMm);
  });

  test('a single rod in each frame of a rigid-jointed building helps in one sense only', () => {
    const frame = table({ columns: box(300, 12), girders: h(400, 200, 8, 13) });
    const { x } = analysed([...frame, ...[0, SPAN].map((y) => brace([0, y, 0], [SPAN, y, HEIGHT], rod(30)))]);
    expectNear(x.negative.driftMm, analysed(frame).x.driftMm);
    expect([x.driftMm < 0.7 * x.negative.driftMm, x.negative.braceShare]).toEqual([true, 0]);
  });
});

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

describe('the long-term case', () => {
  const simple = cantilevers(box(400, 16));
  const steelKN = (areaMm2, mm) => (areaMm2 * mm * 77) / 1e9;
  const ownGirder = steelKN(2 * 800 + 184 * 6, SPAN);
  const onSlab = 1000 - 4 * ownGirder - 2 * steelKN(TUBE.A, HEIGHT);

  test('a square slab gives each girder a triangle, and each column a quarter', () => {
    const { forces } = analysed(simple);
    expectNear(forces('Girder:1').start.shearKN[1], -(onSlab / 4 + ownGirder) / 2);
    expectNear(forces('Column:1').axialKN, 250);
  });

  test('a take-down replaces the seismic weight, there only', () => {
    const { forces, periodsS } = analysed(simple, { storey: { longTerm: { deadKN: 900, liveKN: 300 } } });
    expectNear(forces('Column:1').axialKN, 300);
    expect(periodsS).toEqual(analysed(simple).periodsS);
  });

  test('a one-way slab loads the two girders across its span', () => {
    const { forces } = analysed([
      ...simple.slice(0, 8),
      slab(rectangle([0, 0, HEIGHT], SPAN, SPAN), { loadDirection: 'oneWay' }),
    ]);
    expectNear(forces('Girder:1').end.shearKN[1], ownGirder / 2);
    expectNear(forces('Girder:2').end.shearKN[1], (onSlab / 2 + ownGirder) / 2);
  });

  test('a secondary beam brings its two trapezoids to girders that share no node with it', () => {
    const halves = [0, 3000].map((x) => slab(rectangle([x, 0, HEIGHT], 3000, SPAN)));
    const { forces, members } = analysed([
      ...simple.slice(0, 8),
      ...halves,
      beam([3000, 0, HEIGHT], [3000, SPAN, HEIGHT], SHALLOW),
    ]);
    const perM2 = (onSlab - ownGirder) / 36;
    expectNear(forces('Girder:1').end.shearKN[1], ((2 * 2.25 + 6.75) * perM2 + 1.5 * ownGirder) / 2);
    expectNear(forces('Girder:2').end.shearKN[1], (6.75 * perM2 + ownGirder) / 2);
    expect(members).toHaveLength(8);
  });

  test('columns do not shorten, so a girder over a slender post has the reactions of two equal spans', () => {
    const props = [0, SPAN].map((y) => post([3000, y, 0], [3000, y, HEIGHT], rod(40), PINNED));
    const oneWay = slab(rectangle([0, 0, HEIGHT], SPAN, SPAN), { loadDirection: 'oneWay', loadAngleDeg: 90 });
    const { forces } = analysed([...simple.slice(0, 8), oneWay, ...props]);
    expectNear(forces('Post:1').axialKN / forces('Girder:1').end.shearKN[1], 10 / 3, 0.02);
  });

  test.each([
    ['girder', girder],
    ['secondary beam', beam],
  ])('a cantilever %s bends its column', (_, make) => {
    const { forces } = analysed([...simple, make([0, 0, HEIGHT], [-2000, 0, HEIGHT], SHALLOW)]);
    expectNear(Math.abs(forces('Column:1').end.momentKNm[1]), ownGirder / 3, 1e-5);
  });
});
