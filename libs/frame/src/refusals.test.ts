import fc from 'fast-check';
import { LIMITS, prepare } from './index.js';
import { beam, buildings, column, expectNear, fixed, HINGES, pinned, SECTION, solved } from './testing/frames.js';

const { EIy: EI } = SECTION;

describe('a direction that nothing touches', () => {
  /** A simple beam of length 10 on the skew, in two halves without torsion. */
  const skew = (kink = 0) => ({
    nodes: [
      [0, 0, 0],
      [3 + kink, 4, 0],
      [6, 8, 0],
      [50, 50, 50],
    ],
    beams: [beam(0, 1), beam(1, 2)],
    supports: pinned(0, 2),
  });
  const down = { nodal: [{ node: 1, force: [0, 0, -1] }] };

  test('is no mechanism, about a skew axis or at a loose node', () => {
    const solution = solved(skew(), down);
    expectNear(solution.displacement(1)[2], -1000 / (48 * EI));
    expect(solution.displacement(3)).toEqual([0, 0, 0, 0, 0, 0]);
  });

  test('stays so where rounding has kinked the beam, and what holds it is a reaction', () => {
    const solution = solved(skew(0.001), { lines: [0, 1].map((index) => ({ beam: index, start: [0, 0, -1] })) });
    expectNear(solution.displacement(1)[2], (-5 * 10_000) / (384 * EI), { part: 1e-4 });
    expectNear(Math.hypot(...solution.reaction(1)), (12.5 * 2 * 0.0008) / 5, { part: 1e-2 });
  });

  test('but a real corner between beams without torsion is a hinge', () => {
    expect(prepare(skew(1))).toMatchObject({ status: 'mechanism', node: 1, freedom: 'uz' });
  });

  test('is a mechanism under a load or a mass', () => {
    const twisted = prepare(skew()).solve({ nodal: [{ node: 1, force: [0, 0, 0], moment: [1, 0, 0] }] });
    expect(twisted).toMatchObject({ status: 'mechanism', node: 1, freedom: 'ry' });
    expectNear(twisted.direction, [0, 0, 0, 0.6, 0.8, 0]);
    const loose = { status: 'mechanism', node: 3, freedom: 'uz' };
    expect(prepare(skew()).solve({ nodal: [{ node: 3, force: [0, 0, 1] }] })).toMatchObject(loose);
    expect(prepare({ ...skew(), masses: [{ node: 3, mass: [0, 0, 1] }] }).modes(1)).toMatchObject(loose);
  });

  test('can be the twist of a floor on one column', () => {
    const solver = prepare({
      nodes: [
        [0, 0, 0],
        [0, 0, 3],
        [5, 0, 3],
      ],
      beams: [column(0, 1), beam(1, 2)],
      floors: [{ nodes: [1, 2], centre: [2, 0] }],
      supports: fixed(0),
    });
    expectNear(solver.solve({ floors: [{ floor: 0, force: [1, 0] }] }).floorDisplacement(0), [9 / EI, 0, 0]);
    expect(solver.solve({ floors: [{ floor: 0, force: [0, 1] }] })).toMatchObject({
      status: 'mechanism',
      node: 2,
      freedom: 'uy',
    });
    expect(solver.solve({ nodal: [{ node: 2, force: [0, 1, 0] }] })).toMatchObject({ status: 'mechanism', node: 2 });
    expect(solver.solve({ nodal: [{ node: 1, force: [0, 1, 0] }] }).status).toBe('solved');
  });

  test('can be the tip of a hinged cantilever, which its span load finds', () => {
    const solver = prepare({
      nodes: [
        [0, 0, 0],
        [2, 0, 0],
      ],
      beams: [beam(0, 1, { aboutY: HINGES })],
      supports: fixed(0),
    });
    expect(solver.solve({ lines: [{ beam: 0, start: [0, 0, -1] }] })).toMatchObject({
      status: 'mechanism',
      node: 1,
      freedom: 'uz',
    });
  });
});

describe('a mechanism', () => {
  const portal = (girder) => ({
    nodes: [
      [0, 0, 0],
      [3, 4, 0],
      [0, 0, 3],
      [3, 4, 3],
    ],
    beams: [0, 1]
      .map((i) => column(i, i + 2, { zAxis: [3, 4, 0], aboutY: { start: HINGES.start } }))
      .concat(beam(2, 3, girder)),
    supports: fixed(0, 1),
  });

  test('is named by its node and its direction, whatever the loads', () => {
    const found = prepare(portal({ aboutY: HINGES }));
    expect(found).toMatchObject({ status: 'mechanism', node: 2, freedom: 'uy' });
    expectNear(found.direction, [0.6, 0.8, 0, 0, 0, 0]);
  });

  test.each([1e-7, 1e7])('is not seen in a girder that is %d times as stiff', (factor) => {
    const segments = [{ ...SECTION, EIy: factor * EI }];
    const solution = prepare(portal({ segments })).solve({ nodal: [{ node: 2, force: [0.6, 0.8, 0] }] });
    expectNear(solution.reaction(0)[2], -3 / 5, { part: 1e-6 });
  });

  test('is found in any building that can tip over two pins', () => {
    const tips = ({ frame }) => prepare({ ...frame, floors: [], supports: pinned(0, 1) }).status === 'mechanism';
    fc.assert(fc.property(buildings, tips), { seed: 9, numRuns: 30 });
  });
});

test('too many nodes or elements are refused before anything is read', () => {
  const size = LIMITS.nodes + 1;
  expect(prepare({ nodes: new Array(size) })).toEqual({ status: 'too-large', what: 'nodes', size, limit: size - 1 });
  expect(prepare({ nodes: [], trusses: new Array(LIMITS.elements + 1) })).toMatchObject({ what: 'elements' });
});

describe('bad input is named', () => {
  const sound = {
    nodes: [
      [0, 0, 0],
      [4, 0, 0],
      [4, 0, 3],
      [0, 0, 3],
    ],
    beams: [beam(0, 1)],
    supports: fixed(0),
  };
  const floor = { nodes: [0], centre: [0, 0] };

  test.each([
    [{ nodes: [[0, NaN, 0]] }, 'Node 0 needs finite coordinates.'],
    [{ beams: [beam(0, 9)] }, 'Beam 0 names node 9, which does not exist.'],
    [{ beams: [beam(1, 1)] }, 'Beam 0 has no length.'],
    [{ beams: [beam(0, 3)] }, 'Beam 0 needs a zAxis that does not lie along it.'],
    [{ beams: [beam(0, 1, { segments: [] })] }, 'Beam 0 needs segments with a length.'],
    [{ beams: [beam(0, 1, { segments: [{ ...SECTION, EIz: NaN }] })] }, 'Beam 0 needs EA and GA above 0'],
    [
      { beams: [beam(0, 1, { aboutZ: { start: { rigid: 3 }, end: { rigid: 1 } } })] },
      'Beam 0 is rigid over its whole length.',
    ],
    [{ trusses: [{ start: 0, end: 1, EA: 0 }] }, 'Truss 0 needs EA above 0.'],
    [{ walls: [{ nodes: [0, 1, 3, 2], EA: 1, EI: 1, GA: 1 }] }, 'Wall 0 needs four corners in order around it.'],
    [{ floors: [floor, floor] }, 'Floor 1 shares node 0 with another floor.'],
    [{ floors: [floor] }, 'Support 0 fixes node 0 in the plane of its rigid floor.'],
    [{ supports: fixed(0, 0) }, 'Support 1 is the second at node 0.'],
  ])('in a frame: %#', (change, message) => {
    expect(() => prepare({ ...sound, ...change })).toThrow(message);
  });

  test.each([
    [{ points: [{ beam: 0, at: 4.1, force: [0, 0, 1] }] }, 'Point load 0 lies off beam 0.'],
    [{ lines: [{ beam: 0, from: 3, to: 1, start: [0, 0, 1] }] }, 'Line load 0 ends before it starts.'],
    [{ nodal: [{ node: 1, force: [Infinity, 0, 0] }] }, 'Nodal load 0 needs to be finite.'],
    [{ floors: [{ floor: 0, force: [1, 0] }] }, 'Floor load 0 names floor 0, which does not exist.'],
    [{ omittedTrusses: [2] }, 'Omitted entry 0 names truss 2, which does not exist.'],
  ])('in a case: %#', (loads, message) => {
    expect(() => prepare(sound).solve(loads)).toThrow(message);
  });

  test('in a question', () => {
    expect(() => solved(sound, {}).beamForces(0, 5)).toThrow('5 is off beam 0.');
    expect(() => solved(sound, {}).trussForce(0)).toThrow('There is no truss 0.');
  });
});
