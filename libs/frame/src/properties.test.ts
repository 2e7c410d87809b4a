import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { deform } from './elements/element.js';
import { prepare } from './index.js';
import { structureOf } from './structure.js';
import { buildings, crookedBuilding, expectNear, lengthOf, solved, turning, UP } from './testing/frames.js';
import { cross, minus, plus, scatter, times, unit, ZERO } from './vectors.js';

const always = (seed, holds) => fc.assert(fc.property(buildings, holds), { seed, numRuns: 12 });
const periods = (frame) =>
  prepare(frame)
    .modes(3)
    .modes.map(({ period }) => period);

/** Every element's forces, in its own axes. */
const forcesOf = (frame, solution) => ({
  beams: frame.beams.map((_, i) => Object.values(solution.beamEndForces(i))),
  trusses: frame.trusses.map((_, i) => solution.trussForce(i)),
  walls: frame.walls.map((_, i) => Object.values(solution.wallForces(i)).slice(0, 4)),
});
const expectSame = (a, b) => expectNear(Object.values(a), Object.values(b), { part: 1e-7 });

test('a rigid-body turn strains nothing, with rigid zones and warped walls', () => {
  always(1, ({ frame, draw }) => {
    const [shift, turn] = [0, 1].map(() => [draw(), draw(), draw()]);
    const u = Float64Array.from(frame.nodes.flatMap((point) => [...plus(shift, cross(turn, point)), ...turn]));
    const strains = structureOf({ ...frame, supports: [] }).elements.map((element) => {
      const v = new Float64Array(element.count);
      deform(element, u, v);
      return Math.max(...v.map(Math.abs));
    });
    expect(Math.max(...strains)).toBeLessThan(1e-13);
  });
});

test('reactions balance the loads, in force and in moment', () => {
  always(2, ({ frame, loads }) => {
    const { nodes, beams, floors } = frame;
    const solution = solved(frame, loads);
    const on = (index, at) =>
      plus(nodes[beams[index].start], times(unit(minus(nodes[beams[index].end], nodes[beams[index].start])), at));
    const acting = [
      ...loads.nodal.map(({ node, force, moment }) => [nodes[node], force, moment]),
      ...loads.floors.map(({ floor, force, torque }) => [
        [...floors[floor].centre, nodes[floors[floor].nodes[0]][2]],
        [...force, 0],
        [0, 0, torque],
      ]),
      ...loads.points.map(({ beam, at, force }) => [on(beam, at), force]),
      // A trapezoid is two triangles, each with its weight at a third.
      ...loads.lines.flatMap(({ beam, from, to, start, end }) => [
        [on(beam, (2 * from + to) / 3), times(start, (to - from) / 2)],
        [on(beam, (from + 2 * to) / 3), times(end, (to - from) / 2)],
      ]),
      ...frame.supports.map(({ node }) => [
        nodes[node],
        solution.reaction(node).slice(0, 3),
        solution.reaction(node).slice(3),
      ]),
    ];
    const force = acting.reduce((sum, [, f]) => plus(sum, f), ZERO);
    const moment = acting.reduce((sum, [point, f, m = ZERO]) => plus(sum, plus(m, cross(point, f))), ZERO);
    expectNear([force, moment], [ZERO, ZERO], { scale: 1 });
  });
});

test('turning and moving the whole changes no force and no period', () => {
  always(3, ({ frame, loads, draw }) => {
    const turn = turning(frame.floors.length > 0 ? UP : [draw(), draw(), draw()], 3 * draw());
    const move = (point) => plus(turn(point), [40, -7, 2]);
    const inPlan = (change, pair) => change([...pair, 0]).slice(0, 2);
    const moved = {
      ...frame,
      nodes: frame.nodes.map(move),
      beams: frame.beams.map((beam) => ({ ...beam, zAxis: turn(beam.zAxis) })),
      floors: frame.floors.map((floor) => ({ ...floor, centre: inPlan(move, floor.centre) })),
    };
    const turned = {
      nodal: loads.nodal.map((load) => ({ ...load, force: turn(load.force), moment: turn(load.moment) })),
      floors: loads.floors.map((load) => ({ ...load, force: inPlan(turn, load.force) })),
      points: loads.points.map((load) => ({ ...load, force: turn(load.force) })),
      lines: loads.lines.map((load) => ({ ...load, start: turn(load.start), end: turn(load.end) })),
    };
    expectSame(forcesOf(moved, solved(moved, turned)), forcesOf(frame, solved(frame, loads)));
    expectNear(periods(moved), periods(frame));
  });
});

test('renumbering nodes and elements changes no force and no period', () => {
  always(4, ({ frame, loads, draw }) => {
    const keys = frame.nodes.map(draw);
    const order = [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
    const to = (node) => order.indexOf(node);
    const ofNode = (item) => ({ ...item, node: to(item.node) });
    const ofEnds = (item) => ({ ...item, start: to(item.start), end: to(item.end) });
    const ofNodes = (item) => ({ ...item, nodes: item.nodes.map(to) });
    const ofBeam = (load) => ({ ...load, beam: frame.beams.length - 1 - load.beam });
    const other = {
      nodes: order.map((node) => frame.nodes[node]),
      beams: frame.beams.map(ofEnds).reverse(),
      trusses: frame.trusses.map(ofEnds),
      walls: frame.walls.map(ofNodes),
      floors: frame.floors.map(ofNodes),
      supports: frame.supports.map(ofNode),
      masses: frame.masses.map(ofNode),
    };
    const found = forcesOf(
      other,
      solved(other, {
        ...loads,
        nodal: loads.nodal.map(ofNode),
        points: loads.points.map(ofBeam),
        lines: loads.lines.map(ofBeam),
      }),
    );
    expectSame({ ...found, beams: found.beams.reverse() }, forcesOf(frame, solved(frame, loads)));
    expectNear(periods(other), periods(frame));
  });
});

test('a load on a span acts as one on a node that divides the beam there', () => {
  always(5, ({ frame, draw }) => {
    const index = frame.beams.length - 1;
    const { start, end, aboutY, aboutZ, segments } = frame.beams[index];
    const two = [segments[0], frame.beams[0].segments[0]].map((segment) => ({ ...segment, GJ: 9 }));
    const whole = { ...frame.beams[index], segments: two };
    const share = two[0].length / (two[0].length + two[1].length);
    const at = share * lengthOf(frame, index);
    const [force, line] = [0, 1].map(() => [draw(), draw(), draw()]);
    const node = frame.nodes.length;
    const part = (side, segment) => ({
      ...whole,
      segments: [segment],
      aboutY: { [side]: aboutY[side] },
      aboutZ: { [side]: aboutZ[side] },
    });
    const divided = solved(
      {
        ...frame,
        nodes: [...frame.nodes, plus(frame.nodes[start], times(minus(frame.nodes[end], frame.nodes[start]), share))],
        beams: [
          ...frame.beams.slice(0, -1),
          { ...part('start', two[0]), end: node },
          { ...part('end', two[1]), start: node },
        ],
      },
      { nodal: [{ node, force }], lines: [index, index + 1].map((beam) => ({ beam, start: line })) },
    );
    const loaded = solved(
      { ...frame, beams: frame.beams.with(index, whole) },
      { points: [{ beam: index, at, force }], lines: [{ beam: index, start: line }] },
    );
    expectNear(
      [loaded.beamEndForces(index).start, loaded.beamForces(index, at), loaded.beamEndForces(index).end],
      [divided.beamEndForces(index).start, ...Object.values(divided.beamEndForces(index + 1))],
    );
  });
});

test('a case is not affected by those solved before it', () => {
  always(6, ({ frame, loads }) => {
    const solver = prepare(frame);
    solver.solve({ nodal: loads.nodal, inextensible: { beams: [0] } });
    expect(solver.modes(2)).toEqual(prepare(frame).modes(2));
    expect(forcesOf(frame, solver.solve(loads))).toEqual(forcesOf(frame, solved(frame, loads)));
  });
});

test('the answer has the same bytes on every machine; if they must change, raise ANALYSIS_VERSION', () => {
  const next = scatter();
  const hash = createHash('sha256');
  for (let count = 0; count < 4; count++) {
    const { frame, loads } = crookedBuilding(() => next(1)[0]);
    hash.update(JSON.stringify([forcesOf(frame, solved(frame, loads)), periods(frame)]));
  }
  expect(hash.digest('hex')).toBe('19faeb77712478b1f681ca80b4da3bbf4be71196131de8543961afba62512a8b');
});
