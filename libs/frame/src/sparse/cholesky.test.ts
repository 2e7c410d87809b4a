import fc from 'fast-check';
import { scatter } from '../vectors.js';
import { Cholesky } from './cholesky.js';
import { plainKernel } from './kernel.js';
import { WIDEST } from './panels.js';
import { blockPattern, ownersOf } from './pattern.js';
import { simdKernel } from './simd-kernel.js';
import { analyse } from './symbolic.js';

/** A positive definite matrix with blocks of the given sizes, in which each group of blocks is coupled. */
function matrixOf(sizes, groups) {
  const blocks = new Int32Array(sizes.length + 1);
  sizes.forEach((size, i) => (blocks[i + 1] = blocks[i] + size));
  const pattern = blockPattern(blocks, groups.length, (group, visit) =>
    groups[group].forEach((block) => visit(blocks[block % sizes.length])),
  );
  const columns = ownersOf(pattern.starts);
  const values = scatter()(columns.length).map((value, slot) => (pattern.rows[slot] === columns[slot] ? 0.1 : value));
  values.forEach((value, slot) => {
    if (pattern.rows[slot] === columns[slot]) return;
    for (const unknown of [pattern.rows[slot], columns[slot]]) values[pattern.starts[unknown]] += Math.abs(value);
  });
  const times = (x) => {
    const product = new Float64Array(x.length);
    pattern.rows.forEach((row, slot) => {
      product[row] += values[slot] * x[columns[slot]];
      if (row !== columns[slot]) product[columns[slot]] += values[slot] * x[row];
    });
    return product;
  };
  return { pattern, values, times, size: blocks.at(-1) };
}

const matrices = fc
  .tuple(
    fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1, maxLength: 70, size: 'max' }),
    fc.array(fc.array(fc.nat(), { maxLength: 4 }), { maxLength: 100, size: 'max' }),
  )
  .map(([sizes, groups]) => matrixOf(sizes, groups));

/** Blocks of three on a cube, coupled along its edges. */
function cube(side) {
  const cells = Array.from({ length: side ** 3 }, (_, cell) => cell);
  const edges = [1, side, side * side].flatMap((step) =>
    cells.filter((cell) => Math.floor(cell / step) % side > 0).map((cell) => [cell - step, cell]),
  );
  return matrixOf(
    cells.map(() => 3),
    edges,
  );
}

const distance = (a, b) => a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);

/** The bytes of the whole lower triangle of L, and of a solution. */
function bytesBy(makeKernel, { pattern, values, size }) {
  const symbolic = analyse(pattern);
  let kernel;
  const factor = new Cholesky(symbolic, (...sizes) => (kernel = makeKernel(...sizes)));
  expect(factor.factorise(values)).toBeUndefined();
  const lower = symbolic.panels.flatMap(({ offset, end, width }) =>
    [...kernel.values.subarray(offset, end)].filter((_, at) => {
      const row = 4 * Math.floor(at / (4 * width)) + (at % 4);
      return row >= Math.floor(at / 4) % width;
    }),
  );
  return Buffer.from(Float64Array.from([...lower, ...factor.solve(scatter()(size))]).buffer);
}

test('it solves any positive definite matrix, and again with other values', () => {
  const solves = ({ pattern, values, times, size }) => {
    const factor = new Cholesky(analyse(pattern));
    const x = scatter()(size);
    for (const scale of [1, 3]) {
      factor.factorise(values.map((value) => value * scale));
      expect(distance(factor.solve(times(x).map((value) => value * scale)), x)).toBeLessThan(1e-11);
    }
  };
  fc.assert(fc.property(matrices, solves), { seed: 1924, numRuns: 30 });
  solves(cube(7));
});

test('the WebAssembly kernel equals the plain one bit for bit', () => {
  expect(simdKernel(8, 4).eliminate.toString()).toContain('[native code]');
  const agrees = (matrix) => bytesBy(simdKernel, matrix).equals(bytesBy(plainKernel, matrix));
  fc.assert(fc.property(matrices, agrees), { seed: 1950, numRuns: 30 });
  const large = cube(7);
  expect(analyse(large.pattern).panels.some(({ width }) => width === WIDEST)).toBe(true);
  expect(agrees(large)).toBe(true);
});

test('the wanted unknowns come out exactly as in a whole solution', () => {
  const { pattern, values, size } = cube(4);
  const factor = new Cholesky(analyse(pattern));
  factor.factorise(values);
  const b = scatter()(size);
  const whole = factor.solve(b);
  for (let unknown = 0; unknown < size; unknown += 7) expect(factor.solve(b, [unknown])[unknown]).toBe(whole[unknown]);
});

test.each([
  ['plain', plainKernel],
  ['WebAssembly', simdKernel],
])('a pivot that is not positive gives a motion without energy (%s)', (_, kernel) => {
  const finds = ({ pattern, values, times, size }, choice) => {
    values[pattern.starts[choice % size]] = -1;
    const x = new Cholesky(analyse(pattern), kernel).factorise(values);
    return times(x).reduce((sum, force, i) => sum + force * x[i], 0) < 0;
  };
  fc.assert(fc.property(matrices, fc.nat(), finds), { seed: 1981, numRuns: 15 });
});

test('the order leaves a cube under half the entries of its band', () => {
  const { pattern, size } = cube(14);
  expect(analyse(pattern).entries).toBeLessThan((size * 3 * 14 * 14) / 2);
});

test.each([
  [2300, 'operations'],
  [4000, 'entries'],
])('%d blocks that are coupled at random are refused for their %s', (count, what) => {
  const blocks = Int32Array.from({ length: count + 1 }, (_, block) => 6 * block);
  const others = scatter()(5 * count).map((draw) => Math.floor(Math.abs(draw) * count));
  const pattern = blockPattern(blocks, others.length, (pair, visit) =>
    [pair % count, others[pair]].forEach((block) => visit(6 * block)),
  );
  expect(analyse(pattern)).toMatchObject({ status: 'too-large', what });
});
