import { cantilevers, PINNED, SHALLOW, TUBE } from '../testing/cases.js';
import {
  analysed,
  beam,
  box,
  expectNear,
  girder,
  HEIGHT,
  post,
  rectangle,
  rod,
  slab,
  SPAN,
} from '../testing/models.js';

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
