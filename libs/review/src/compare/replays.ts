import { attentionOf, ATTENTIONS, type Attention, type ClauseResult, type Fault, type Text, type Verdict } from '#calc';
import type { RunFailure } from '../events/index.js';
import { gravestFirst } from './revisions.js';

/** Two releases of Node may round a power or a root differently in the last digits. */
const TOLERANCE = 1e-12;
/** What is left where two figures cancel, as in a symmetric plan's eccentricity, is all rounding. */
const FLOOR = 1e-9;

type Named = Pick<ClauseResult, 'id' | 'clause' | 'subject' | 'title'>;

export type Replayed = Named & Pick<ClauseResult, 'status' | 'alert' | 'ratio' | 'values' | 'reason'>;

type Side = Pick<ClauseResult, 'status' | 'alert' | 'values'> & { readonly ratio: number | null };

export interface Difference extends Named {
  readonly before: Side | null;
  readonly after: Side | null;
  /** The replayed result's, where its status or alert changed. A replay keeps no results in which to look it up. */
  readonly reason?: Text;
}

/** The results of one clause that came out alike, and that the recorded run did not have. */
export interface NewCheck extends Pick<ClauseResult, 'clause' | 'title'> {
  readonly outcome: Attention;
  readonly count: number;
}

export interface ReplayTally {
  readonly differenceCount: number;
  readonly statusChangeCount: number;
  /** Absent from the reports of release 0.1.0. */
  readonly newChecks?: readonly NewCheck[];
}

interface AnalysisSide {
  readonly status: string;
  readonly version: string;
}

export const ANALYSIS_OUTCOMES = ['unchanged', 'changed', 'new', 'had-not-finished'] as const;

/** One part's recorded analysis against the replay's own. */
export interface AnalysisReplay {
  readonly part: string;
  readonly outcome: (typeof ANALYSIS_OUTCOMES)[number];
  readonly before: AnalysisSide | null;
  readonly after: AnalysisSide | null;
  /** How many figures differ. */
  readonly changeCount: number;
}

export const REPLAY_STATUSES = ['pending', 'unchanged', 'changed', 'failed'] as const;
export type ReplayStatus = (typeof REPLAY_STATUSES)[number];

/** What a replay found for one decision. */
export interface ReplayReport extends ReplayTally {
  readonly engineVersion: string;
  readonly verdict: Verdict | null;
  readonly analyses?: readonly AnalysisReplay[];
  /** Why the engine does not take the design. */
  readonly refusal: readonly Fault[] | null;
  readonly failure: RunFailure | null;
}

/** Only a design that was calculated again can be unchanged. */
export function replayStatusOf(report: ReplayReport): Exclude<ReplayStatus, 'pending'> {
  const { failure, refusal, differenceCount, analyses = [] } = report;
  if (failure) return 'failed';
  return refusal || differenceCount > 0 || analyses.some(({ outcome }) => outcome === 'changed')
    ? 'changed'
    : 'unchanged';
}

export function sameFigure(then: unknown, now: unknown): boolean {
  if (typeof then !== 'number' || typeof now !== 'number') return then === now;
  return Math.abs(then - now) <= Math.max(FLOOR, TOLERANCE * Math.max(Math.abs(then), Math.abs(now)));
}

/** A newer engine lists its new clauses for every design, so a check that is absent is one that does not apply. */
const outcomeOn = (side: Side | null): Attention => (side ? attentionOf(side) : 'not_applicable');

const changesOutcome = ({ before, after }: Difference): boolean => outcomeOn(before) !== outcomeOn(after);

/** The ratio and the values that differ, where both runs have the result. */
export function changedFigures({ before, after }: Difference): { name: string; was?: number; is?: number }[] {
  if (!before || !after) return [];
  const values = Object.keys({ ...before.values, ...after.values });
  return [
    { name: 'ratio', was: before.ratio ?? undefined, is: after.ratio ?? undefined },
    ...values.map((name) => ({ name, was: before.values[name], is: after.values[name] })),
  ].filter(({ was, is }) => !sameFigure(was, is));
}

const sideOf = (result?: Replayed): Side | null =>
  result
    ? {
        status: result.status,
        ...(result.alert && { alert: true }),
        ratio: result.ratio ?? null,
        values: result.values,
      }
    : null;

function urgency(difference: Difference): number {
  if (!changesOutcome(difference)) return 3;
  const now = outcomeOn(difference.after);
  return now === 'fail' ? 0 : now === 'alert' ? 1 : 2;
}

/** The results whose status, alert, ratio or values differ: new failures, new alerts, the rest. Wording is not compared. */
export function replayDifferences(recorded: readonly Replayed[], replayed: readonly Replayed[]): Difference[] {
  const before = new Map(recorded.map((result) => [result.id, result]));
  const after = new Map(replayed.map((result) => [result.id, result]));
  return [...new Map([...before, ...after]).values()]
    .flatMap(({ id, clause, subject, title }): Difference[] => {
      const pair = { id, clause, subject, title, before: sideOf(before.get(id)), after: sideOf(after.get(id)) };
      const reason = after.get(id)?.reason;
      if (changesOutcome(pair)) return [{ ...pair, ...(reason && { reason }) }];
      return changedFigures(pair).length > 0 ? [pair] : [];
    })
    .sort((a, b) => urgency(a) - urgency(b) || gravestFirst(a, b));
}

function newChecksAmong(differences: readonly Difference[]): NewCheck[] {
  const checks = new Map<string, NewCheck>();
  for (const { clause, title, before, after } of differences) {
    const outcome = outcomeOn(after);
    if (outcomeOn(before) !== 'not_applicable' || outcome === 'not_applicable') continue;
    const key = `${outcome} ${clause}`;
    checks.set(key, { clause, title, outcome, count: (checks.get(key)?.count ?? 0) + 1 });
  }
  const place = ({ outcome }: NewCheck): number => ATTENTIONS.indexOf(outcome);
  return [...checks.values()].sort((a, b) => place(a) - place(b));
}

export const tallyOf = (differences: readonly Difference[]): Required<ReplayTally> => ({
  differenceCount: differences.length,
  statusChangeCount: differences.filter(changesOutcome).length,
  newChecks: newChecksAmong(differences),
});
