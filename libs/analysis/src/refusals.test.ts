import { analyse, MOST_MEMBERS } from './index.js';
import {
  analysed,
  attempt,
  box,
  brace,
  column,
  concrete,
  girder,
  h,
  HEIGHT,
  modelOf,
  rectangle,
  requestFor,
  ring,
  rod,
  slab,
  SPAN,
  table,
  wall,
} from './testing/models.js';

const hinged = table({
  columns: box(300, 12),
  girders: h(400, 200, 8, 13),
  ofColumns: { pinned: 'start' },
  ofGirders: { pinned: 'start end' },
});
const diagonal = ([x, y], [toX, toY], section = box(200, 9)) => brace([x, y, 0], [toX, toY, HEIGHT], section);
const inX = [0, SPAN].map((y) => diagonal([0, y], [SPAN, y]));
const inY = [0, SPAN].map((x) => diagonal([x, 0], [x, SPAN]));

describe('a mechanism is named by its node, grid lines and direction', () => {
  test.each([
    ['Y', inX],
    ['X', inY],
  ])('a frame that nothing braces along %s', (axis, braces) => {
    const { status, reason } = attempt([...hinged, ...braces]);
    expect(status).toBe('refused');
    expect(reason.en).toMatch(
      new RegExp(`mechanism.*: node \\S+/4000 \\(X\\d, Y\\d, 2FL\\) is free to move along ${axis}\\.`),
    );
    expect(reason.ja).toContain(`${axis} 方向`);
  });

  test('rods that hold in one sense only', () => {
    const { reason } = attempt([...hinged, ...inY, ...[0, SPAN].map((y) => diagonal([0, y], [SPAN, y], rod(30)))]);
    expect(reason.en).toMatch(/mechanism in the case KxNeg: .* along X/);
  });

  test('a cantilever with a pin at its root', () => {
    const { reason } = attempt([
      ...table(),
      girder([0, 0, HEIGHT], [-2000, 0, HEIGHT], concrete(300, 600), { pinned: 'start' }),
    ]);
    expect(reason.en).toMatch(/node -2000\/0\/4000 \(X1-2000, Y1, 2FL\) is free to move vertically/);
  });

  test('a storey without its columns', () => {
    const { reason } = attempt([...table(), ...table({ at: [0, 0, HEIGHT] }).slice(4)], {
      heights: [0, HEIGHT, 2 * HEIGHT],
    });
    expect(reason.en).toMatch(/mechanism.*3FL/);
  });
});

test('a strut that holds up a cantilever carries long-term load, and that is said', () => {
  const propped = [
    girder([0, 0, HEIGHT], [-2000, 0, HEIGHT], concrete(300, 600), { pinned: 'start' }),
    brace([0, 0, 2500], [-2000, 0, HEIGHT], box(100, 6)),
  ];
  const { forces, said } = analysed([...table(), ...propped]);
  expect(forces('Brace:1').axialKN).toBeGreaterThan(4);
  expect(said).toMatch(/without its braces/);
});

describe('storeys that do not match the levels', () => {
  const model = modelOf([...table(), ...table({ at: [0, 0, HEIGHT] })], [0, HEIGHT, 2 * HEIGHT]);
  const request = requestFor(model);
  const [upper, lower] = request.storeys;

  test.each([
    ['one too few', [lower], 'The design has 1 (1F 4 m), and the model 2 (2F 4 m, 1F 4 m).'],
    ['one too many', [{ ...upper, name: 'PH', kind: 'penthouse' }, upper, lower], 'The design has 3 (PH 4 m, '],
    ['of another height', [upper, { ...lower, heightM: 2.9 }], '(2F 4 m, 1F 2.9 m)'],
  ])('%s', (_, storeys, words) => {
    expect(analyse(model, { ...request, storeys })).toMatchObject({
      status: 'refused',
      reason: { en: expect.stringContaining(words) },
    });
  });

  test('as many, but with a basement where the model has a penthouse', () => {
    const levels = model.levels.with(1, { ...model.levels[1], kind: 'penthouse' });
    const { reason } = analyse({ ...model, levels }, { ...request, storeys: [upper, { ...lower, kind: 'basement' }] });
    expect(reason.en).toContain('do not match');
  });

  test("a height between girders' centres is analysed, with a note", () => {
    const { status, notes } = analyse(model, { ...request, storeys: [upper, { ...lower, heightM: 4.5 }] });
    expect([status, notes[0].en]).toEqual(['analysed', expect.stringMatching(/more than 2 %.*\(1: 1F\)/)]);
  });
});

test('a building of walls and slabs alone is refused', () => {
  const walls = ring(rectangle([0, 0, 0], SPAN, SPAN), (a, b) => wall(a, b, HEIGHT, 180));
  expect(attempt([...walls, slab(rectangle([0, 0, HEIGHT], SPAN, SPAN))]).reason.en).toMatch(
    /No column, girder or brace.*above 1F/,
  );
});

test('a model beyond the limit is refused before it is looked at', () => {
  const model = modelOf(table());
  const { reason } = analyse({ ...model, members: Array(MOST_MEMBERS + 1) }, requestFor(model));
  expect(reason.en).toContain('100001 members, and the limit is 100000');
});

test("a column without a section and the model's own omissions are marked as load left out", () => {
  const model = modelOf([...table(), column([3000, 0, 0], [3000, 0, HEIGHT], undefined)]);
  const omission = (key, bearsLoad) => ({ key, name: 'D1', bearsLoad, reason: { ja: `${key}。`, en: `${key}.` } });
  const { status, notes } = analyse(
    { ...model, omissions: [omission('Joint:1', false), omission('Damper:1', true)] },
    requestFor(model),
  );
  expect(status).toBe('analysed');
  expect(notes.filter(({ loadLeftOut }) => loadLeftOut).map(({ en }) => en)).toEqual([
    'Damper:1 (1: Damper:1 D1).',
    expect.stringContaining('left out of the frame (1: Column:5 M)'),
  ]);
});

test('members that outweigh the storey keep their weight in the long-term case alone', () => {
  const { forces, said, x } = analysed(table(), { weightKN: 100 });
  expect(forces('Column:1').axialKN).toBeGreaterThan(80);
  expect([x.shearKN, forces('Column:1', 'Kx').start.shearKN[0], said]).toEqual([
    20,
    5,
    expect.stringMatching(/outweigh/),
  ]);
});
