import { cantilevers, L, Q, SHALLOW, swayOf, TUBE } from '../testing/cases.js';
import {
  analysed,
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
  GS,
  h,
  HEIGHT,
  rectangle,
  rod,
  slab,
  SPAN,
  table,
} from '../testing/models.js';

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

test('haunches stiffen a girder, and a step more than a slope', () => {
  const ends = concrete(400, 1100).centre;
  const drift = (girders, kind) =>
    analysed(table({ girders, ofGirders: { haunch: { length: 1500, kind } } }), { columnBases: 'pinned' }).x.driftMm;
  const haunched = { ...concrete(400, 800), start: ends, end: ends };
  const drifts = [drift(haunched, 'drop'), drift(haunched, 'slope'), drift(concrete(400, 800), 'slope')];
  expect(drifts[0]).toBeLessThan(drifts[1]);
  expect(drifts[1]).toBeLessThan(0.95 * drifts[2]);
});

test('girders that sit lower than their nodes shorten the columns', () => {
  const sunk = analysed(table({ ofGirders: { offset: { x: 100, y: 100, z: -200 } } }));
  expectNear(sunk.x.driftMm, analysed(table({ height: HEIGHT - 200 }), { heights: [0, HEIGHT - 200] }).x.driftMm);
});

test('a node that lies some millimetres off a column makes no hinge in it', () => {
  const drift = (off) => {
    const strut = brace([off, 0, 500], [SPAN, 0, 0], rod(1), { tensionOnly: false });
    const across = brace([SPAN, SPAN + off, 500], [SPAN, 0, 0], rod(1), { tensionOnly: false });
    const { x, y } = analysed([...table(), strut, across]);
    return x.driftMm + y.driftMm;
  };
  expectNear(drift(9), drift(0), 0.03);
});
