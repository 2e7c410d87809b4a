import { type Element, MOST_DEFORMATIONS, MOST_DISPLACEMENTS } from './elements/element.js';
import { blockPattern, type Pattern } from './sparse/pattern.js';
import type { Structure } from './structure.js';
import type { Unknowns } from './unknowns.js';

/** Where the stiffness matrix can have entries, whatever the elements' stiffness. */
export function stiffnessPattern({ elements, unknowns: { blocks, shares } }: Structure): Pattern {
  return blockPattern(blocks, elements.length, (index, visit) => {
    for (const node of elements[index]!.nodes) for (const { unknown } of shares[node]!) visit(unknown);
  });
}

/** K = Σ (B T)ᵀ k (B T), with each element's k as `stiffnessOf` gives it. An element for which it gives none is skipped. */
export function assemble(
  { elements, unknowns }: Structure,
  pattern: Pattern,
  stiffnessOf: (element: Element, index: number) => readonly number[] | undefined,
  values = new Float64Array(pattern.rows.length),
): Float64Array {
  elements.forEach((element, index) => {
    const k = stiffnessOf(element, index);
    if (k) addElement(pattern, values, element.count, k, transform(element, unknowns));
  });
  return values;
}

// One element's unknowns in rising order, and the columns of its B T and one of k B T. They are reused for speed.
const own = new Int32Array(MOST_DISPLACEMENTS);
const columns = new Float64Array(MOST_DISPLACEMENTS * MOST_DEFORMATIONS);
const forces = new Float64Array(MOST_DEFORMATIONS);

/**
 * Fills `own` and `columns`, and gives their number. Two nodes on one floor share a column, so that the stiffness of a
 * girder in the floor's plane cancels before it can drown the columns'.
 */
function transform({ nodes, count, compatibility }: Element, { shares }: Unknowns): number {
  let size = 0;
  for (const node of nodes) {
    for (const { unknown } of shares[node]!) {
      let at = size;
      while (at > 0 && own[at - 1]! > unknown) at--;
      if (at > 0 && own[at - 1] === unknown) continue;
      for (let i = size++; i > at; i--) own[i] = own[i - 1]!;
      own[at] = unknown;
    }
  }
  columns.fill(0, 0, size * count);
  for (let i = 0; i < nodes.length; i++) {
    let column = 0;
    for (const { unknown, shape } of shares[nodes[i]!]!) {
      while (own[column] !== unknown) column++;
      for (let j = 0; j < 6; j++) {
        const share = shape[j]!;
        if (share === 0) continue;
        for (let row = 0; row < count; row++)
          columns[column * count + row]! += compatibility[6 * (row * nodes.length + i) + j]! * share;
      }
    }
  }
  return size;
}

function addElement(
  { starts, rows }: Pattern,
  values: Float64Array,
  count: number,
  k: readonly number[],
  size: number,
): void {
  for (let j = 0; j < size; j++) {
    for (let row = 0; row < count; row++) {
      let sum = 0;
      for (let m = 0; m < count; m++) sum += k[row * count + m]! * columns[j * count + m]!;
      forces[row] = sum;
    }
    for (let i = j, slot = starts[own[j]!]!; i < size; i++) {
      let sum = 0;
      for (let row = 0; row < count; row++) sum += columns[i * count + row]! * forces[row]!;
      while (rows[slot] !== own[i]) slot++;
      values[slot]! += sum;
    }
  }
}
