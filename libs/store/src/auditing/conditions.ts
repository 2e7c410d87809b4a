import type { Day } from '#kernel';
import type { Reach } from '#review';
import { searchWords } from '../projections/work-lists.js';

/** Every field that is given must hold. Those from `clause` on must hold for one and the same result. */
export interface DecisionFilter {
  readonly decisionId?: string;
  readonly body?: string;
  readonly firm?: string;
  readonly designer?: string;
  readonly reviewer?: string;
  readonly from?: Day;
  readonly to?: Day;
  readonly kind?: string;
  readonly route?: string;
  readonly engineVersion?: string;
  readonly outcome?: string;
  readonly standing?: string;
  readonly alerts?: 'some' | 'none';
  readonly q?: string;
  readonly clause?: string;
  readonly status?: string;
  readonly ratioAbove?: number;
  readonly ratioBelow?: number;
  readonly value?: string;
  readonly valueAbove?: number;
  readonly valueBelow?: number;
}

export type Scope = Pick<Reach, 'firmId' | 'bodyIds'>;

/** Collects a statement's values, so that none of them is ever part of its text. */
export class Parameters {
  readonly values: unknown[] = [];

  add(value: unknown): string {
    return `$${this.values.push(value)}`;
  }

  /** The conditions whose value is given, with `?` standing for it. */
  given(...conditions: readonly (readonly [string, unknown])[]): string[] {
    return conditions.flatMap(([text, value]) => {
      if (value === undefined) return [];
      const name = this.add(value);
      return [text.replaceAll('?', () => name)];
    });
  }
}

/** The named value of the result `r`, or null. Looking for the name first spares most results the parsing. */
export function valueOf(name: string, parameters: Parameters): string {
  return `CASE WHEN strpos(r.figures, ${parameters.add(`${JSON.stringify(name)}:`)}) > 0
               THEN (r.figures::json ->> ${parameters.add(name)}::text)::float8 END`;
}

/** On the result `r`. Empty where the filter does not ask about results. */
export function resultConditions(filter: DecisionFilter, parameters: Parameters): string[] {
  const conditions = parameters.given(
    ['r.clause = ?', filter.clause],
    ['r.status = ?', filter.status],
    ['r.ratio > ?', filter.ratioAbove],
    ['r.ratio < ?', filter.ratioBelow],
  );
  if (filter.value === undefined) return conditions;
  const value = valueOf(filter.value, parameters);
  const bounds = parameters.given([`${value} > ?`, filter.valueAbove], [`${value} < ?`, filter.valueBelow]);
  return [...conditions, ...(bounds.length > 0 ? bounds : [`${value} IS NOT NULL`])];
}

const startOf = (day: Day): Date => new Date(`${day}T00:00:00+09:00`);

/** On the decision `d`. */
export function decisionConditions(filter: DecisionFilter, parameters: Parameters): string[] {
  const conditions = parameters.given(
    ['d.id = ?', filter.decisionId],
    ['d.body_id = ?', filter.body],
    ['d.firm_id = ?', filter.firm],
    ['(d.designer_id = ? OR d.signer_id = ?)', filter.designer],
    ['(d.reviewer_id = ? OR d.concurrer_id = ?)', filter.reviewer],
    ['d.decided_at >= ?', filter.from && startOf(filter.from)],
    ["d.decided_at < ?::timestamptz + interval '24 hours'", filter.to && startOf(filter.to)],
    ['d.kind = ?', filter.kind],
    ["EXISTS (SELECT FROM unnest(d.routes) AS route WHERE ? IN (route, split_part(route, '-', 1)))", filter.route],
    ['d.engine_version = ?', filter.engineVersion],
    ['d.outcome = ?', filter.outcome],
    ['d.standing = ?', filter.standing],
    ["(d.alert_count > 0) = (? = 'some')", filter.alerts],
    ...searchWords(filter.q ?? '').map((word) => ['strpos(d.search_text, ?) > 0', word] as const),
  );
  const ofResult = resultConditions(filter, parameters);
  if (ofResult.length === 0) return conditions;
  // OFFSET keeps this a probe for each decision. As a join, it could parse every result of every draft.
  const probe = `SELECT FROM clause_results r WHERE r.run_id = d.run_id AND ${ofResult.join(' AND ')} OFFSET 0`;
  // Most runs have no result of a given status, which this finds out without taking their blocks apart.
  const glance = 'EXISTS (SELECT FROM result_blocks WHERE run_id = d.run_id AND ? = ANY (statuses) OFFSET 0)';
  return [...conditions, ...parameters.given([glance, filter.status]), `EXISTS (${probe})`];
}

/** The column that bounds a scope, and its values. */
export function ownersOf({ firmId, bodyIds }: Scope): { column: string; ids: readonly string[] } {
  return firmId === null ? { column: 'd.body_id', ids: bodyIds } : { column: 'd.firm_id', ids: [firmId] };
}

/** The FROM and WHERE of every decision that matches within a scope. */
export function allMatching(scope: Scope, filter: DecisionFilter, parameters: Parameters): string {
  const { column, ids } = ownersOf(scope);
  const conditions = [`${column} = ANY (${parameters.add(ids)})`, ...decisionConditions(filter, parameters)];
  return `FROM decisions d WHERE ${conditions.join(' AND ')}`;
}
