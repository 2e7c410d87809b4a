import { prepare } from './index.js';
import { beam, column, expectNear, fixed, HINGES, PIN, pinned, SECTION, solved } from './testing/frames.js';

const { EA, EIy: EI, EIz } = SECTION;
const [L, P, w, GA] = [6, 5, 2, 40];
const line = [
  [0, 0, 0],
  [L, 0, 0],
];
const cantilever = (more) => ({ nodes: line, beams: [beam(0, 1, more)], supports: fixed(0) });
const clamped = (more) => ({ ...cantilever(more), supports: fixed(0, 1) });
const atTip = (force, moment?) => ({ nodal: [{ node: 1, force, moment }] });
const uniform = { lines: [{ beam: 0, start: [0, 0, -w] }] };
const tipDrop = (more) => -solved(cantilever(more), atTip([0, 0, -P])).displacement(1)[2];

/** The hogging moments at the two nodes. */
function hogging(more, loads) {
  const { start, end } = solved(clamped(more), loads).beamEndForces(0);
  return [start[4], end[4]];
}

describe('a cantilever', () => {
  test('stretches, twists, bends and shears on both axes', () => {
    const solution = solved(
      cantilever({ segments: [{ ...SECTION, GJ: 11, GAy: GA, GAz: 2 * GA }] }),
      atTip([1, 2, 3], [4, 0, 0]),
    );
    expectNear(solution.displacement(1), [
      L / EA,
      2 * (L ** 3 / (3 * EIz) + L / GA),
      3 * (L ** 3 / (3 * EI) + L / (2 * GA)),
      (4 * L) / 11,
      (-3 * L ** 2) / (2 * EI),
      (2 * L ** 2) / (2 * EIz),
    ]);
    expectNear(solution.beamForces(0, 2), [1, 2, 3, 4, -3 * (L - 2), 2 * (L - 2)]);
    expectNear(solution.reaction(0), [-1, -2, -3, -4, 3 * L, -2 * L]);
    expectNear(solution.beamNodeForces(0).start, solution.reaction(0));
  });

  test('bends only between its rigid zones, and carries the outer one round', () => {
    const [a, b] = [1, 1.5];
    const aboutY = { start: { rigid: a }, end: { rigid: b } };
    expectNear(
      tipDrop({ aboutY, segments: [{ ...SECTION, GAz: GA }] }),
      P * (((L - a) ** 3 - b ** 3) / (3 * EI) + (L - a - b) / GA),
    );
    expectNear(tipDrop({ aboutZ: aboutY }), (P * L ** 3) / (3 * EI));
    expectNear(solved(cantilever({ aboutY }), atTip([P, 0, 0])).displacement(1)[0], (P * L) / EA);
  });

  test('turns on a spring at its root, in the beam or in the support', () => {
    const expected = P * (L ** 3 / (3 * EI) + L ** 2 / 50);
    expectNear(tipDrop({ aboutY: { start: { spring: 50 } } }), expected);
    const sprung = solved(
      { ...cantilever({}), supports: [{ node: 0, fixed: [...PIN, 'rz'], springs: { ry: 50 } }] },
      atTip([0, 0, -P]),
    );
    expectNear(-sprung.displacement(1)[2], expected);
    expectNear(sprung.reaction(0), [0, 0, P, 0, -P * L, 0]);
  });

  test('with a stepped section', () => {
    const segments = [
      { ...SECTION, EIy: 3 * EI },
      { ...SECTION, length: 2 },
    ];
    expectNear(tipDrop({ segments }), P * ((L ** 3 - 4 ** 3) / (9 * EI) + 4 ** 3 / (3 * EI)));
  });

  test('under a uniform load', () => {
    const solution = solved(cantilever({ segments: [{ ...SECTION, GAz: GA }] }), uniform);
    expectNear(-solution.displacement(1)[2], (w * L ** 4) / (8 * EI) + (w * L ** 2) / (2 * GA));
  });
});

describe('fixed-end moments', () => {
  const ramps = (a) => ({
    lines: [
      { beam: 0, to: a, start: [0, 0, 0], end: [0, 0, -w] },
      { beam: 0, from: a, to: L - a, start: [0, 0, -w] },
      { beam: 0, from: L - a, start: [0, 0, -w], end: [0, 0, 0] },
    ],
  });

  test.each([
    ['uniform', uniform, (w * L ** 2) / 12, (w * L ** 2) / 8],
    ['triangular', ramps(L / 2), (5 * w * L ** 2) / 96, (w * L ** 2) / 12],
    ['trapezoidal', ramps(2), (w * (L ** 2 - 8 + 8 / L)) / 12, (w * (3 * L ** 2 - 16)) / 24],
  ])('of a %s load', (_, loads, C, M0) => {
    expectNear(hogging({}, loads), [C, C]);
    expectNear(solved(clamped({}), loads).beamForces(0, L / 2)[4], C - M0);
  });

  test('of a point load, across and along', () => {
    const loads = { points: [{ beam: 0, at: 2, force: [3, 0, -P] }] };
    expectNear(hogging({}, loads), [(P * 2 * 16) / L ** 2, (P * 4 * 4) / L ** 2]);
    expectNear(
      [1, 2, 3].map((at) => solved(clamped({}), loads).beamForces(0, at)[0]),
      [2, -1, -1],
    );
  });

  test('beside a pin, with shear deformation', () => {
    const phi = (12 * EI) / (GA * L ** 2);
    const propped = { aboutY: { end: { pinned: true } }, segments: [{ ...SECTION, GAz: GA }] };
    expectNear(hogging(propped, uniform), [(w * L ** 2) / (2 * (4 + phi)), 0]);
  });

  test('between springs', () => {
    const C = (w * L ** 2) / 12 / (1 + (2 * EI) / (50 * L));
    expectNear(hogging({ aboutY: { start: { spring: 50 }, end: { spring: 50 } } }, uniform), [C, C]);
  });

  test.each([false, true])('with loaded rigid zones (hinged: %s)', (hinged) => {
    const zone = { rigid: 1, pinned: hinged };
    const C = (hinged ? 0 : (w * 16) / 12) + (w * 4) / 2 + w / 2;
    expectNear(hogging({ aboutY: { start: zone, end: zone } }, uniform), [C, C]);
  });

  test('are none without bending stiffness', () => {
    expectNear(hogging({ segments: [{ ...SECTION, EIy: 0 }] }, uniform), [0, 0], { scale: w });
  });
});

describe('a wall', () => {
  const [l, h] = [5, 3];
  const section = { EA: 4000, EI: 9000, GA: 700 };
  const nodes = [
    [0, 0, 0],
    [0, l, 0],
    [0, l, h],
    [0, 0, h],
  ];
  const wall = {
    nodes,
    walls: [{ nodes: [0, 1, 2, 3], ...section }],
    supports: pinned(0, 1),
    floors: [{ nodes: [2, 3], centre: [0, 0] }],
  };

  test('is a cantilever that bends and shears', () => {
    const solution = solved(wall, { floors: [{ floor: 0, force: [0, P] }] });
    expectNear(solution.floorDisplacement(0)[1], P * (h ** 3 / (3 * section.EI) + h / section.GA));
    const { axial, shear, bottomMoment, topMoment, corners } = solution.wallForces(0);
    expectNear([axial, shear, bottomMoment, topMoment], [0, P, P * h, 0]);
    expectNear(corners, [
      [0, -P / 2, (-P * h) / l],
      [0, -P / 2, (P * h) / l],
      [0, P / 2, 0],
      [0, P / 2, 0],
    ]);
  });

  test('shortens, unless it is inextensible', () => {
    const nodal = [2, 3].map((node) => ({ node, force: [0, 0, -P] }));
    const drop = (-2 * P * h) / section.EA;
    expectNear(solved(wall, { nodal }).displacement(2)[2], drop);
    const stiff = solved(wall, { nodal, inextensible: { walls: [0] } });
    expectNear(stiff.displacement(2)[2], drop / 10_000);
    expectNear(stiff.wallForces(0).axial, -2 * P);
  });
});

describe('towers of four cantilevers under a rigid floor', () => {
  const corners = [
    [-2, -2],
    [2, -2],
    [2, 2],
    [-2, 2],
  ];
  const k = (3 * EI) / 27;
  const feet = [0, 20].flatMap((east) => corners.map(([x, y]) => [east + x, y]));
  const towers = {
    nodes: [0, 3].flatMap((z) => feet.map((foot) => [...foot, z])),
    beams: feet.map((_, i) => column(i, i + 8, { segments: [{ ...SECTION, EIz: EI }] })),
    supports: fixed(...feet.keys()),
    floors: [
      { nodes: [8, 9, 10, 11], centre: [0, 0], mass: [7, 7], rotaryInertia: 10 },
      { nodes: [12, 13, 14, 15], centre: [20, 1] },
    ],
  };

  test('sway and twist each by itself', () => {
    const solution = solved(towers, { floors: [{ floor: 1, force: [P, 0] }] });
    const twist = -P / (32 * k);
    expectNear(solution.floorDisplacement(1), [P / (4 * k) - twist, 0, twist]);
    expect(solution.floorDisplacement(0)).toEqual([0, 0, 0]);
  });

  test('have two equal periods, and no more modes than masses', () => {
    const { modes } = prepare(towers).modes(5);
    const periods = [7 / (4 * k), 7 / (4 * k), 10 / (32 * k)].map((ratio) => 2 * Math.PI * Math.sqrt(ratio));
    expectNear(
      modes.map(({ period }) => period),
      periods,
    );
    expectNear(modes[0].massShare[0] + modes[1].massShare[0], 1);
    expect(prepare({ ...towers, floors: [] }).modes(3).modes).toEqual([]);
  });
});

test('a chain of 60 equal masses and springs has the periods of theory', () => {
  const levels = Array.from({ length: 60 }, (_, i) => i);
  const { modes } = prepare({
    nodes: [-1, ...levels].map((i) => [0, 0, i]),
    trusses: levels.map((i) => ({ start: i, end: i + 1, EA })),
    masses: levels.map((i) => ({ node: i + 1, mass: [0, 0, 2] })),
    supports: pinned(0),
  }).modes(4);
  const theory = [1, 3, 5, 7].map((odd) => Math.PI / (Math.sqrt(EA / 2) * Math.sin((odd * Math.PI) / 242)));
  expectNear(
    modes.map(({ period }) => period),
    theory,
  );
});

test('a girder on columns that do not shorten is one on rigid supports', () => {
  const frame = {
    nodes: [0, 3].flatMap((z) => [0, L, 2 * L].map((x) => [x, 0, z])),
    beams: [beam(3, 4), beam(4, 5), ...[0, 1, 2].map((i) => column(i, i + 3, { aboutY: { end: HINGES.end } }))],
    supports: fixed(0, 1, 2),
  };
  const lines = [0, 1].map((index) => ({ beam: index, start: [0, 0, -w] }));
  const middle = (more) => -solved(frame, { lines, ...more }).beamEndForces(3).start[0];
  expectNear(middle({ inextensible: { beams: [2, 3, 4] } }), 1.25 * w * L, { part: 1e-6 });
  expect(middle({})).toBeLessThan(1.248 * w * L);
});
