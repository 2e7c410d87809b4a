import { cantilevers, L, Q, TUBE } from '../testing/cases.js';
import {
  analysed,
  box,
  brace,
  ES,
  expectNear,
  h,
  HEIGHT,
  rectangle,
  ring,
  rod,
  SPAN,
  steel,
  table,
} from '../testing/models.js';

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
