import { axesOf, barNamed, nameOfPlace } from './index.js';

const point = (x, y, z = 0) => ({ x, y, z });
const rounded = ({ x, y, z }) => [x, y, z].map((value) => Math.round(value * 1e6) / 1e6 + 0);

test.each([
  ['Column', point(0, 0, 4), 0, [1, 0, 0], [0, 1, 0]],
  ['Column', point(0, 0, 4), 90, [0, 1, 0], [-1, 0, 0]],
  ['Girder', point(0, 6), 0, [-1, 0, 0], [0, 0, 1]],
  ['Girder', point(6, 0), 90, [0, 0, 1], [0, -1, 0]],
  ['Brace', point(4, 0, 3), 0, [0, 1, 0], [-0.6, 0, 0.8]],
  ['Brace', point(0, 0, 3), 0, [1, 0, 0], [0, 1, 0]],
])('a %s to %j, turned by %d degrees, has its width and depth', (kind, node, rotateDeg, width, depth) => {
  const axes = axesOf({ kind, start: { node: point(0, 0) }, end: { node }, rotateDeg });
  expect([rounded(axes.width), rounded(axes.depth)]).toEqual([width, depth]);
});

test('a place is named by the nearest lines that cross, and its distance from them', () => {
  const straight = (name, x, y, angleDeg) => ({ kind: 'straight', name, x, y, angleDeg });
  const levels = [{ name: '2FL', z: 4000 }];
  const gridLines = [straight('Y1', 0, 0, 0), straight('Y2', 0, 100, 180), straight('X2', 6000, 0, 270)];
  expect(nameOfPlace({ gridLines, levels }, point(4500, 130, 4000.2))).toBe('X2-1500, Y2+30, 2FL');
  const radial = (name, angleDeg) => ({ ...straight(name, 0, 0, angleDeg), kind: 'radial' });
  const round = [radial('R1', 0), radial('R3', 180), { kind: 'arc', name: 'A', x: 0, y: 0, radius: 9000 }];
  expect(nameOfPlace({ gridLines: round, levels }, point(-9500, 0, 3000))).toBe('A+500, R3, 2FL-1000');
  expect(nameOfPlace({ gridLines: gridLines.slice(0, 2), levels: [] }, point(1, 2, 3))).toBe('x=1, y=2, z=3');
});

test.each([
  ['D25', 506.7],
  ['UHD13', 126.7],
  ['D10D13', (71.33 + 126.7) / 2],
  ['R9', 63.6],
  ['U12.6', 124.7],
])('the bar %s has %d mm²', (name, area) => {
  expect(barNamed(name).areaMm2).toBeCloseTo(area, 1);
});

test.each(['D1', 'D', 'D13@200', ''])('"%s" is no bar', (name) => {
  expect(barNamed(name)).toBeUndefined();
});
