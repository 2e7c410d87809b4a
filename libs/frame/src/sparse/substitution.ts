import { type Panel, rowOffset, STRIP } from './panels.js';

/** One panel's part in L y = b, which turns b into y. */
export function forward(values: Float64Array, panel: Panel, x: Float64Array): void {
  const { first, columns, width, rows } = panel;
  let isZero = true;
  for (let i = 0; i < columns; i++) {
    const row = rowOffset(panel, i);
    let rest = x[first + i]!;
    for (let j = 0; j < i && !isZero; j++) rest -= values[row + STRIP * j]! * x[first + j]!;
    x[first + i] = rest / values[row + STRIP * i]!;
    isZero &&= rest === 0;
  }
  if (isZero) return;
  for (let i = 0; i < rows.length; i += STRIP) {
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let j = 0, at = rowOffset(panel, width + i); j < columns; j++, at += STRIP) {
      const y = x[first + j]!;
      a += values[at]! * y;
      b += values[at + 1]! * y;
      c += values[at + 2]! * y;
      d += values[at + 3]! * y;
    }
    x[rows[i]!]! -= a;
    if (i + 1 < rows.length) x[rows[i + 1]!]! -= b;
    if (i + 2 < rows.length) x[rows[i + 2]!]! -= c;
    if (i + 3 < rows.length) x[rows[i + 3]!]! -= d;
  }
}

/** One panel's part in Lᵀ x = y, which turns y into x. Only its first `columns` are solved for. */
export function backward(values: Float64Array, panel: Panel, x: Float64Array, columns = panel.columns): void {
  const { first, width, rows } = panel;
  for (let i = 0; i < rows.length; i += STRIP) {
    const a = x[rows[i]!]!;
    const b = i + 1 < rows.length ? x[rows[i + 1]!]! : 0;
    const c = i + 2 < rows.length ? x[rows[i + 2]!]! : 0;
    const d = i + 3 < rows.length ? x[rows[i + 3]!]! : 0;
    for (let j = 0, at = rowOffset(panel, width + i); j < columns; j++, at += STRIP) {
      x[first + j]! -= values[at]! * a + values[at + 1]! * b + (values[at + 2]! * c + values[at + 3]! * d);
    }
  }
  for (let i = panel.columns - 1; i >= 0; i--) {
    const row = rowOffset(panel, i);
    if (i < columns) x[first + i]! /= values[row + STRIP * i]!;
    const solved = x[first + i]!;
    for (let j = 0; j < i && j < columns; j++) x[first + j]! -= values[row + STRIP * j]! * solved;
  }
}
