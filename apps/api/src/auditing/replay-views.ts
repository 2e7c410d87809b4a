import { z } from 'zod';
import { ATTENTIONS } from '#calc';
import { ANALYSIS_OUTCOMES, REPLAY_STATUSES, RUN_FAILURES } from '#review';
import type { Rows } from '#store';
import { day, id, instant, person } from '../http/fields.js';
import { runAnalysis } from '../runs/analysis-views.js';
import { resultPair } from '../runs/figures.js';
import { resultView } from '../runs/result-view.js';
import { runView } from '../runs/views.js';
import { decisionSummary, summariseDecision } from './hits.js';

export const law = z.enum(['own', 'today']).describe("The law of each design's own date, or of today");

export const replayView = z
  .strictObject({
    id,
    status: z.enum(['running', 'completed', 'cancelled']),
    law,
    codeDate: day.nullable().describe('The day that "today" was'),
    search: z.record(z.string(), z.union([z.string(), z.number()])),
    total: z.int().describe('The decisions that matched when it was requested'),
    counts: z.strictObject({ pending: z.int(), unchanged: z.int(), changed: z.int(), failed: z.int() }),
    requestedBy: person,
    requestedAt: instant,
    endedAt: instant.nullable(),
  })
  .meta({ id: 'Replay' });

export type ReplayView = z.infer<typeof replayView>;

export function showReplay({ organisationId, bodyIds, unchanged, changed, failed, ...row }: Rows.Replay): ReplayView {
  const pending = row.total - unchanged - changed - failed;
  return replayView.parse({
    ...row,
    status: row.endedAt === null ? 'running' : pending === 0 ? 'completed' : 'cancelled',
    law: row.codeDate === null ? 'own' : 'today',
    counts: { pending, unchanged, changed, failed },
    requestedAt: row.requestedAt.toISOString(),
    endedAt: row.endedAt?.toISOString() ?? null,
  });
}

const fault = z.object({ path: z.string(), message: z.strictObject({ ja: z.string(), en: z.string() }) });

const newCheck = resultPair.pick({ clause: true, title: true }).extend({ outcome: z.enum(ATTENTIONS), count: z.int() });

const analysisSide = runAnalysis.pick({ status: true, version: true }).nullable();

const analysisReplay = z.strictObject({
  part: z.string(),
  outcome: z.enum(ANALYSIS_OUTCOMES),
  before: analysisSide,
  after: analysisSide,
  changeCount: z.int().describe('The figures that differ'),
});

const report = z.strictObject({
  engineVersion: z.string(),
  verdict: runView.shape.verdict,
  differenceCount: z.int(),
  statusChangeCount: z.int().describe('The differences in which a status or an alert changed'),
  newChecks: z.array(newCheck).optional().describe('The checks that the decided run did not make, gravest first'),
  analyses: z.array(analysisReplay).optional().describe("Each part's recorded analysis against a new one"),
  refusal: z.array(fault).nullable().describe('Why the engine does not take the design'),
  failure: z.enum(RUN_FAILURES).nullable(),
});

export const replayedDecision = z
  .strictObject({ decision: decisionSummary, status: z.enum(REPLAY_STATUSES), report: report.nullable() })
  .meta({ id: 'ReplayedDecision' });

export type ReplayedDecision = z.infer<typeof replayedDecision>;

export function showReplayed({ status, report }: Rows.ReplayItem, decision: Rows.Decision): ReplayedDecision {
  return replayedDecision.parse({ decision: summariseDecision(decision), status, report });
}

export const replayDifference = resultPair
  .extend({ reason: resultView.shape.reason.describe("The replayed result's, where its status or alert changed") })
  .meta({ id: 'ReplayDifference' });

export type ReplayDifference = z.infer<typeof replayDifference>;
