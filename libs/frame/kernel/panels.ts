// AssemblyScript: src/sparse/kernel.ts again, on tiles of 4 × 4 with two rows to a register. Each sum keeps its order and
// every product is rounded before it is added, so the two agree bit for bit. A `usize` is an address or a size in bytes.

/** One column of a strip. */
const COLUMN: usize = 32;

function at(index: i32): usize {
  return (<usize>index) << 3;
}

/** Takes four sums from the rows whose starts are listed at `rows`, in the column that is listed at `column`. */
function scatter(rows: usize, column: usize, upper: v128, lower: v128): void {
  const along = load<i32>(column);
  const a = at(load<i32>(rows) + along);
  const b = at(load<i32>(rows, 4) + along);
  const c = at(load<i32>(rows, 8) + along);
  const d = at(load<i32>(rows, 12) + along);
  store<f64>(a, load<f64>(a) - f64x2.extract_lane(upper, 0));
  store<f64>(b, load<f64>(b) - f64x2.extract_lane(upper, 1));
  store<f64>(c, load<f64>(c) - f64x2.extract_lane(lower, 0));
  store<f64>(d, load<f64>(d) - f64x2.extract_lane(lower, 1));
}

function minusProduct(from: v128, a: v128, b: v128): v128 {
  return f64x2.sub(from, f64x2.mul(a, b));
}

function plusProduct(to: v128, a: v128, b: v128): v128 {
  return f64x2.add(to, f64x2.mul(a, b));
}

export function update(
  targetRows: usize,
  targetColumns: usize,
  offset: i32,
  width: i32,
  depth: i32,
  height: i32,
  from: i32,
  to: i32,
): void {
  for (let i = from & -4; i < height; i += 4) {
    for (let j = from & -4; j < to && j <= i; j += 4) {
      let u0 = f64x2.splat(0),
        u1 = u0,
        u2 = u0,
        u3 = u0,
        l0 = u0,
        l1 = u0,
        l2 = u0,
        l3 = u0;
      let b = at(offset + j * width);
      for (let a = at(offset + i * width), end = a + COLUMN * depth; a != end; a += COLUMN, b += COLUMN) {
        const upper = v128.load(a);
        const lower = v128.load(a, 16);
        const b0 = v128.load64_splat(b);
        u0 = plusProduct(u0, upper, b0);
        l0 = plusProduct(l0, lower, b0);
        const b1 = v128.load64_splat(b, 8);
        u1 = plusProduct(u1, upper, b1);
        l1 = plusProduct(l1, lower, b1);
        const b2 = v128.load64_splat(b, 16);
        u2 = plusProduct(u2, upper, b2);
        l2 = plusProduct(l2, lower, b2);
        const b3 = v128.load64_splat(b, 24);
        u3 = plusProduct(u3, upper, b3);
        l3 = plusProduct(l3, lower, b3);
      }
      const rows = targetRows + 4 * i;
      const columns = targetColumns + 4 * j;
      if (j >= from) scatter(rows, columns, u0, l0);
      if (j + 1 >= from && j + 1 < to) scatter(rows, columns + 4, u1, l1);
      if (j + 2 >= from && j + 2 < to) scatter(rows, columns + 8, u2, l2);
      if (j + 3 < to) scatter(rows, columns + 12, u3, l3);
    }
  }
}

/** Finishes the tile on the diagonal, whose earlier strips of columns are already taken off. */
function factoriseTile(tile: usize): void {
  for (let j = 0; j < 4; j++) {
    for (let i = j; i < 4; i++) {
      let rest = load<f64>(tile + at(4 * j + i));
      for (let k = 0; k < j; k++) rest -= load<f64>(tile + at(4 * k + i)) * load<f64>(tile + at(4 * k + j));
      store<f64>(tile + at(4 * j + i), i == j ? sqrt(rest) : rest / load<f64>(tile + at(5 * j)));
    }
  }
}

/** Finishes two rows of a tile below the diagonal one. */
function solvePair(pair: usize, diagonal: usize): void {
  const x0 = f64x2.div(v128.load(pair), v128.load64_splat(diagonal));
  let x1 = minusProduct(v128.load(pair, 32), x0, v128.load64_splat(diagonal, 8));
  let x2 = minusProduct(v128.load(pair, 64), x0, v128.load64_splat(diagonal, 16));
  let x3 = minusProduct(v128.load(pair, 96), x0, v128.load64_splat(diagonal, 24));
  x1 = f64x2.div(x1, v128.load64_splat(diagonal, 40));
  x2 = minusProduct(x2, x1, v128.load64_splat(diagonal, 48));
  x3 = minusProduct(x3, x1, v128.load64_splat(diagonal, 56));
  x2 = f64x2.div(x2, v128.load64_splat(diagonal, 80));
  x3 = minusProduct(x3, x2, v128.load64_splat(diagonal, 88));
  v128.store(pair, x0);
  v128.store(pair, x1, 32);
  v128.store(pair, x2, 64);
  v128.store(pair, f64x2.div(x3, v128.load64_splat(diagonal, 120)), 96);
}

function subtract(column: usize, upper: v128, lower: v128): void {
  v128.store(column, f64x2.sub(v128.load(column), upper));
  v128.store(column, f64x2.sub(v128.load(column, 16), lower), 16);
}

export function eliminate(offset: i32, width: i32, height: i32): void {
  for (let j = 0; j < width; j += 4) {
    for (let i = j; i < height; i += 4) {
      // The same loop as in `update`: a function could not give back eight registers.
      let u0 = f64x2.splat(0),
        u1 = u0,
        u2 = u0,
        u3 = u0,
        l0 = u0,
        l1 = u0,
        l2 = u0,
        l3 = u0;
      let a = at(offset + i * width);
      let b = at(offset + j * width);
      for (const end = a + COLUMN * j; a != end; a += COLUMN, b += COLUMN) {
        const upper = v128.load(a);
        const lower = v128.load(a, 16);
        const b0 = v128.load64_splat(b);
        u0 = plusProduct(u0, upper, b0);
        l0 = plusProduct(l0, lower, b0);
        const b1 = v128.load64_splat(b, 8);
        u1 = plusProduct(u1, upper, b1);
        l1 = plusProduct(l1, lower, b1);
        const b2 = v128.load64_splat(b, 16);
        u2 = plusProduct(u2, upper, b2);
        l2 = plusProduct(l2, lower, b2);
        const b3 = v128.load64_splat(b, 24);
        u3 = plusProduct(u3, upper, b3);
        l3 = plusProduct(l3, lower, b3);
      }
      subtract(a, u0, l0);
      subtract(a + COLUMN, u1, l1);
      subtract(a + 2 * COLUMN, u2, l2);
      subtract(a + 3 * COLUMN, u3, l3);
      if (i == j) factoriseTile(a);
      else {
        solvePair(a, b);
        solvePair(a + 16, b);
      }
    }
  }
}
