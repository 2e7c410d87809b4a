// Newton's method on the potential energy, which is convex. A linear case takes one step.
import type { LoadCase } from './frame.js';
import { lineMinimum } from './line-search.js';
import type { Loading } from './loading.js';
import { mechanismOf } from './mechanism.js';
import type { Mechanism, Unsettled } from './solution.js';
import { type State, stateAt } from './state.js';
import { same, type Stiffness } from './stiffness.js';
import type { Structure } from './structure.js';
import { forcesOnUnknowns } from './unknowns.js';
import { addAt, greatest, inner } from './vectors.js';

export interface Equilibrium extends State {
  readonly status: 'balanced';
  readonly residual: number;
}

const INEXTENSIBLE = 10_000;

/**
 * The part of its stiffness that a slack or omitted truss keeps in the matrix, so that there is always a next step.
 * It keeps none in the forces. So it cannot hold a load, and the answer is that of the frame without it.
 */
const GUIDE = 1e-6;

const BALANCED = 1e-10;
/** A step whose work is this small a part of the loads' only chases rounding, as it must beside very stiff members. */
const NEGLIGIBLE_WORK = 1e-20;
const MOST_STEPS = 200;

function axialFactors(
  { elements, firstTruss, firstWall }: Structure,
  { inextensible, omittedTrusses = [] }: LoadCase,
): Float64Array {
  const factors = new Float64Array(elements.length).fill(1);
  for (const beam of inextensible?.beams ?? []) factors[beam] = INEXTENSIBLE;
  for (const wall of inextensible?.walls ?? []) factors[firstWall + wall] = INEXTENSIBLE;
  for (const truss of omittedTrusses) factors[firstTruss + truss] = 0;
  return factors;
}

export function equilibrium(
  structure: Structure,
  stiffness: Stiffness,
  loads: LoadCase,
  { forces, scale }: Loading,
): Equilibrium | Mechanism | Unsettled {
  const { unknowns } = structure;
  const factors = axialFactors(structure, loads);
  const ties = new Set(structure.tensionOnly.filter((index) => factors[index] !== 0));
  const isLinear = ties.size === 0 && !factors.includes(0);
  const axial = (index: number, elongation: number): number =>
    elongation <= 0 && ties.has(index) ? 0 : factors[index]!;

  const applied = forcesOnUnknowns(unknowns, forces);
  const x = new Float64Array(unknowns.count);
  let state: State | undefined;
  let unbalanced = applied;
  let afterFullStep: Float64Array | undefined;
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    // At first nothing says which ties are taut, and each has half its stiffness.
    const tangent = factors.map(
      (factor, index) =>
        (state ? axial(index, state.elongations[index]!) : factor * stiffness.standardFactors[index]!) || GUIDE,
    );
    const step = stiffness.factorised(tangent)?.solve(unbalanced);
    if (!step) break;
    const work = inner(step, unbalanced);
    const isNegligible = work <= NEGLIGIBLE_WORK * Math.abs(inner(x, applied));

    let length =
      isLinear || isNegligible
        ? 1
        : lineMinimum(structure, { factors, ties, elongations: state?.elongations }, step, work);
    // Once a full step has balanced all that the members can, only the guides are left to go against.
    if (!same(tangent, afterFullStep)) length = Math.min(length, 1);
    if (length === Infinity) return mechanismOf(structure, step);
    afterFullStep = length === 1 ? tangent : undefined;

    addAt(x, 0, step, length);
    state = stateAt(structure, x, forces, axial);
    unbalanced = forcesOnUnknowns(unknowns, state.unbalanced);
    const residual = greatest(unbalanced) / (scale || 1);
    if (!Number.isFinite(residual)) break;
    if (residual <= BALANCED || isNegligible) return { status: 'balanced', ...state, residual };
  }
  return { status: 'unsettled' };
}
