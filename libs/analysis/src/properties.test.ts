import fc from 'fast-check';
import { parseModel, regularModel } from '#intake';
import { ownWeights } from '#model';
import { analyse } from './index.js';
import { requestFor } from './testing/models.js';

const mm = (min, max) => fc.integer({ min: min / 50, max: max / 50 }).map((steps) => 50 * steps);
const spans = fc.array(mm(4000, 8000), { minLength: 2, maxLength: 3 });
const concrete = (min, max) => fc.record({ width: mm(min, max), depth: mm(500, 900) });
const bays = fc.uniqueArray(fc.record({ along: fc.constantFrom('x', 'y'), line: fc.nat(2), span: fc.nat(1) }), {
  maxLength: 3,
  selector: JSON.stringify,
});
const H = { shape: 'H', sizes: [500, 200, 10, 16, 13], grade: 'SN400B' };
const storeys = fc.record(
  {
    height: mm(3000, 4500),
    column: fc.oneof(concrete(500, 900), fc.constant({ ...H, sizes: [400, 400, 13, 21, 22] })),
    girder: fc.oneof(concrete(300, 500), fc.constant(H)),
    slab: fc.constant(150),
    beams: fc.record({ section: fc.constant(H), perBay: fc.integer({ min: 1, max: 2 }) }),
    walls: fc.record({ bays, thickness: mm(100, 250), opening: fc.tuple(mm(500, 2500), mm(500, 2000)) }),
    braces: fc.record({
      bays,
      section: fc.constant({ shape: 'pipe', sizes: [140, 5], grade: 'STK400' }),
      tensionOnly: fc.boolean(),
    }),
  },
  { requiredKeys: ['height', 'column', 'girder'] },
);
const models = fc
  .record({
    spansX: spans,
    spansY: spans,
    storeys: fc.array(storeys, { minLength: 1, maxLength: 3 }),
    foundationGirder: concrete(400, 600),
  })
  .map((building) => parseModel(Buffer.from(regularModel(building))).model);

const WEIGHT = 12_000;
const always = (seed, holds) => fc.assert(fc.property(models, holds), { seed, numRuns: 6, endOnFailure: true });

function analysed(model, options = {}) {
  const answer = analyse(model, requestFor(model, { weightKN: WEIGHT, ...options }));
  expect(answer.reason).toBeUndefined();
  return answer;
}

/** The same model with each node moved, and each column turned with it. */
function moved(model, move, turnDeg = 0) {
  const nodes = new Map(model.nodes.map((node) => [node, { ...node, ...move(node) }]));
  const members = model.members.map((member) => ({
    ...member,
    nodes: member.nodes.map((node) => nodes.get(node)),
    ...(member.start && {
      start: { ...member.start, node: nodes.get(member.start.node) },
      end: { ...member.end, node: nodes.get(member.end.node) },
      via: member.via.map((node) => nodes.get(node)),
      rotateDeg: member.rotateDeg + (member.kind === 'Column' ? turnDeg : 0),
    }),
  }));
  return { ...model, members };
}

const close = (value) =>
  typeof value === 'number'
    ? expect.closeTo(value, 3)
    : Array.isArray(value)
      ? value.map(close)
      : typeof value === 'object'
        ? Object.fromEntries(Object.entries(value).map(([key, each]) => [key, close(each)]))
        : value;

const forcesIn = ({ members }, name) => Object.fromEntries(members.map(({ id, cases }) => [id, cases[name]]));
const figuresOf = ({ periodsS, storeys }) => ({ periodsS, storeys: storeys.map(({ x, y }) => ({ x, y })) });

test('moving the model and reordering its members changes nothing', () => {
  always(1, (model) => {
    const other = moved(model, ({ x, y }) => ({ x: x + 123_456, y: y - 7890 }));
    const [first, second] = [analysed(model), analysed({ ...other, members: other.members.toReversed() })];
    expect(figuresOf(second)).toEqual(close(figuresOf(first)));
    for (const name of ['Kx', 'L']) expect(forcesIn(second, name)).toEqual(close(forcesIn(first, name)));
  });
});

test('turning the model by 90° makes X into Y', () => {
  always(2, (model) => {
    const [first, turned] = [analysed(model), analysed(moved(model, ({ x, y }) => ({ x: -y, y: x }), 90))];
    const drifts = ({ driftMm, centreDriftMm, wallShare, braceShare }) => [
      driftMm,
      centreDriftMm,
      wallShare,
      braceShare,
    ];
    expect(turned.periodsS).toEqual(close(first.periodsS));
    expect(turned.storeys.map(({ y }) => drifts(y))).toEqual(close(first.storeys.map(({ x }) => drifts(x))));
    expect(forcesIn(turned, 'Ky')).toEqual(close(forcesIn(first, 'Kx')));
    expect(forcesIn(turned, 'L')).toEqual(close(forcesIn(first, 'L')));
  });
});

test('the top storey carries its own weight and its own shear', () => {
  always(3, (model) => {
    const answer = analysed(model);
    const [floor, roof] = model.levels.slice(-2).map(({ z }) => z);
    const crossing = model.members.filter(({ bottom, top }) => bottom === floor && top === roof);
    const sum = (name, kinds, figure) =>
      crossing.reduce((total, { key, kind }) => {
        const forces = forcesIn(answer, name)[key];
        return total + (forces && kinds.includes(kind) ? figure(forces) : 0);
      }, 0);
    expect(sum('L', ['Column', 'Wall'], ({ axialKN }) => axialKN)).toBeCloseTo(WEIGHT, 2);
    const { wallShare, braceShare, shearKN } = answer.storeys[0].y;
    expect(sum('Ky', ['Column'], ({ start }) => start.shearKN[1])).toBeCloseTo(
      (1 - wallShare - braceShare) * shearKN,
      2,
    );
  });
});

test("all weight arrives at the lowest storey, where the members' own outweighs the design's", () => {
  always(4, (model) => {
    const forces = forcesIn(analysed(model, { weightKN: 1 }), 'L');
    const [ground, first] = model.levels.map(({ z }) => z);
    let [above, carried] = [0, 0];
    for (const [{ key, kind, bottom, top }, weightKN] of ownWeights(model)) {
      above += bottom >= first ? weightKN : top === first ? weightKN / 2 : 0;
      if (bottom === ground && top === first && kind !== 'Brace') carried += forces[key]?.axialKN ?? 0;
    }
    expect(carried).toBeCloseTo(above, 2);
  });
});

test('the answer is plain JSON, the same each time, with progress that only rises', () => {
  always(5, (model) => {
    const done = [];
    const answer = analyse(model, requestFor(model, { weightKN: WEIGHT, driftStated: true }), (progress) =>
      done.push(progress.done),
    );
    expect(JSON.parse(JSON.stringify(analysed(model, { driftStated: true })))).toStrictEqual(answer);
    expect(done).toEqual([...new Set(done)].sort());
    for (const { x } of answer.storeys) expect(x.stiffestDriftMm).toBeLessThanOrEqual(x.driftMm);
  });
});
