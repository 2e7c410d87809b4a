import type { Text } from '../text.js';
import type { Source } from './result.js';
import type { Scope, SiteScope } from './scopes.js';
import type { Sheet } from './sheet.js';

/** One thing that must be so for a clause to apply, and what to say where it is not. */
export interface Condition<S extends Scope> {
  holds(scope: S): boolean;
  readonly otherwise: Text;
}

export interface Clause<S extends Scope = Scope, Value extends string = string> {
  readonly id: string;
  readonly cite: string;
  readonly title: Text;
  readonly source: Source;
  /** From this day, and before that one. A clause whose text changed is listed once for each text, under one id. */
  readonly inForce?: { readonly from?: string; readonly before?: string };
  /**
   * Only a `check` or `advice` can pass, and only a `figure` can be `computed`. Advice is not law: where a check would
   * fail or be incomplete, it is left to a person. `either` is a figure, and a check where the design gives its own.
   */
  readonly kind: 'check' | 'advice' | 'figure' | 'either' | 'manual';
  /** Lets a document stand in for missing input. Never for a storey-level clause. */
  readonly acceptsEvidence?: boolean;
  /** The clause that this one was split off. Evidence that names it covers this one too. */
  readonly partOf?: string;
  each(site: SiteScope): readonly S[];
  readonly applies: readonly Condition<NoInfer<S>>[];
  /** The symbols that the result reports under `values`, and that other clauses may use. */
  readonly values?: readonly Value[];
  /** Fills in the sheet. It returns no status: that follows from what stands on the sheet. */
  work(sheet: Sheet, scope: S): void;
}

export const clause = <S extends Scope, const Value extends string = never>(
  definition: Clause<S, Value>,
): Clause<S, Value> => definition;

export const primary = (asOf: string): Source => ({ grade: 'primary', asOf });

export const SECONDARY: Source = { grade: 'secondary' };

/** 建築基準法施行令, as published by e-Gov. */
export const THE_ORDER = primary('2025-12-01');

/** What a cross-check says of itself. A question that rests on no law takes it too, with the kind `manual`. */
export const ADVICE = { cite: '参考（法令の規定ではない）', source: { grade: 'none' }, kind: 'advice' } as const;

export const isInForce = ({ inForce }: Clause, day: string): boolean =>
  day >= (inForce?.from ?? day) && (inForce?.before === undefined || day < inForce.before);
