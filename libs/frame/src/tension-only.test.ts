import fc from 'fast-check';
import { prepare } from './index.js';
import { buildings, column, draws, expectNear, fixed, pinned, SECTION, solved } from './testing/frames.js';
import { dot, minus, unit } from './vectors.js';

const tie = (start, end, EA = 100) => ({ start, end, EA, tensionOnly: true });
const strut = (start, end) => ({ start, end, EA: 900 });

/** A pin-jointed bay 4 wide and 3 high. The ties come first. */
const bay = (...ties) => ({
  nodes: [
    [0, 0, 0],
    [4, 0, 0],
    [0, 0, 3],
    [4, 0, 3],
  ],
  trusses: [...ties, strut(0, 2), strut(1, 3), strut(2, 3)],
  supports: pinned(0, 1),
});
const crossed = bay(tie(0, 3), tie(1, 2));
const pushed = (sideways, down = 0) => ({
  nodal: [
    { node: 2, force: [sideways, 0, -down] },
    { node: 3, force: [0, 0, -down] },
  ],
});
const tieForces = (solution) => [solution.trussForce(0), solution.trussForce(1)];

test('each sense of the load finds its own tie', () => {
  expectNear(tieForces(solved(crossed, pushed(4))), [5, 0]);
  expectNear(tieForces(solved(crossed, pushed(-4))), [0, 5]);
});

test.each([4, 4e-3, 4e-6])('a weight that first slackens both ties makes no mechanism of a push of %d', (push) => {
  expectNear(tieForces(solved(crossed, pushed(push, 100))), [1.25 * push, 0], { scale: 10 });
});

test('ties that all stay slack make no mechanism while nothing pushes', () => {
  const solution = solved(crossed, pushed(0, 100));
  expect(tieForces(solution)).toEqual([0, 0]);
  expectNear(solution.displacement(2), [0, 0, -300 / 900, 0, 0, 0], { part: 1e-6 });
});

test.each([4, 0.01])('a single tie that is pushed by %d is a mechanism', (push) => {
  const solver = prepare(bay(tie(0, 3)));
  expect(solver.solve(pushed(-push, 100))).toMatchObject({ status: 'mechanism', node: 2, freedom: 'ux' });
  expectNear(solver.solve(pushed(push, 100)).trussForce(0), 1.25 * push, { scale: 10 });
});

test('a slack tie lends nothing even to a far softer frame', () => {
  const frame = {
    nodes: [
      [0, 0, 0],
      [0, 0, 3],
      [4, 0, 3],
    ],
    beams: [column(0, 1)],
    trusses: [tie(1, 2, 1e8)],
    supports: fixed(0, 2),
  };
  expectNear(solved(frame, { nodal: [{ node: 1, force: [1, 0, 0] }] }).displacement(1)[0], 27 / (3 * SECTION.EIy));
});

test('omitted trusses carry nothing, and the sway that they free is a mechanism only if it is driven', () => {
  const solver = prepare(bay(strut(0, 3), strut(1, 2)));
  expect(solver.solve(pushed(0, 100)).trussForce(0)).toBeLessThan(-1);
  const solution = solver.solve({ ...pushed(0, 100), omittedTrusses: [0, 1] });
  expectNear([0, 1, 2].map(solution.trussForce), [0, 0, -100]);
  expect(solver.solve({ ...pushed(1, 100), omittedTrusses: [0, 1] })).toMatchObject({
    status: 'mechanism',
    freedom: 'ux',
  });
});

test('a tie has half its stiffness in the periods', () => {
  const periodOf = (...ties) =>
    prepare({ ...bay(...ties), masses: [{ node: 2, mass: [3, 0, 0] }] }).modes(1).modes[0].period;
  expectNear(periodOf(tie(0, 3, 1800), tie(1, 2, 1800)), periodOf(strut(0, 3), strut(1, 2)));
});

/** The conditions that, with equilibrium, define the answer: a tie's force is EA / L times its stretch, if it has any. */
function expectTiesObeyed({ nodes, trusses }, solution) {
  const expected = trusses.map(({ start, end, EA, tensionOnly }) => {
    const span = minus(nodes[end], nodes[start]);
    const force =
      (EA / Math.hypot(...span)) * dot(unit(span), minus(solution.displacement(end), solution.displacement(start)));
    return tensionOnly ? Math.max(force, 0) : force;
  });
  expectNear(
    trusses.map((_, index) => solution.trussForce(index)),
    expected,
    { scale: 1 },
  );
}

test('in any frame, the answer is that of the linear frame without the slack ties', () => {
  const agrees = ({ frame, loads }) => {
    const solution = solved(frame, loads);
    expectTiesObeyed(frame, solution);
    const taut = frame.trusses.filter((_, index) => solution.trussForce(index) !== 0);
    const linear = solved({ ...frame, trusses: taut.map((truss) => ({ ...truss, tensionOnly: false })) }, loads);
    expectNear(...[solution, linear].map(({ displacement }) => frame.nodes.map((_, node) => displacement(node))));
  };
  fc.assert(fc.property(buildings, agrees), { seed: 7, numRuns: 20 });
});

test('a pin-jointed tower with crossed ties on every face stands under any weight and push', () => {
  const stands = (draw, storeys, weight, across) => {
    const plan = [
      [0, 0],
      [6, 0],
      [6, 4],
      [0, 4],
    ];
    const nodes = Array.from({ length: storeys + 1 }, (_, level) => plan.map((point) => [...point, 3 * level])).flat();
    const upper = [...nodes.keys()].slice(4);
    const beside = (node) => (node % 4 === 3 ? node - 3 : node + 1);
    const trusses = upper.flatMap((node) => [
      strut(node - 4, node),
      tie(node - 4, beside(node), 60 + 50 * draw()),
      tie(beside(node) - 4, node, 60 + 50 * draw()),
    ]);
    const floors = upper
      .filter((node) => node % 4 === 0)
      .map((node) => ({ nodes: [node, node + 1, node + 2, node + 3], centre: [3, 2] }));
    const frame = { nodes, trusses, floors, supports: pinned(0, 1, 2, 3) };
    const loads = {
      nodal: upper.map((node) => ({ node, force: [0, 0, -weight] })),
      floors: floors.map((_, floor) => ({ floor, force: [1 + draw(), across * draw()] })),
    };
    expectTiesObeyed(frame, solved(frame, loads));
  };
  const towers = [draws, fc.integer({ min: 1, max: 12 }), fc.constantFrom(0, 1, 100), fc.constantFrom(0, 1)];
  fc.assert(fc.property(...towers, stands), { seed: 8, numRuns: 20 });
});
