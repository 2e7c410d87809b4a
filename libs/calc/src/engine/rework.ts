import { evaluate } from './formula.js';
import { compileComparison, type Relation } from './limits.js';
import type { ComparisonStep, Numbers } from './result.js';

// For a page that draws a result: its recorded working is evaluated again, so that no limit is written a second time.

/** The formula over these terms, or nothing where one of them is unknown. */
export function reworked(formula: string, terms: Numbers): number | undefined {
  const value = evaluate(formula, (name) => terms[name] ?? NaN);
  return Number.isFinite(value) ? value : undefined;
}

/** The formulas on the two sides of a comparison. */
export function sidesOf({ comparison }: ComparisonStep): { left: string; relation: Relation; right: string } {
  const { left, relation, right } = compileComparison(comparison);
  return { left: left.text, relation, right: right.text };
}
