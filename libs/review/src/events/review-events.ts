import type { Subject, Text } from '#calc';
import type { Day, EventOf, Stamp } from '#kernel';
import type { CitedResult } from './finding-events.js';

export const REVIEW_KINDS = ['confirmation', 'judgement', 'diagnosis'] as const;
export type ReviewKind = (typeof REVIEW_KINDS)[number];

export const OUTCOMES = ['approved', 'rejected'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export interface Period {
  readonly basis: 'statutory' | 'contractual';
  readonly days: number;
}

export interface Assignee {
  readonly id: string;
  readonly name: string;
}

export interface AlertAnswer {
  readonly attestationId: string;
  readonly by: string;
  readonly at: string;
  readonly note: string;
  /** False for a batch, a renewal or a blank note. */
  readonly ownReason: boolean;
}

export interface AnsweredAlert {
  readonly id: string;
  readonly hash: string;
  readonly citation: string;
  readonly title: Text;
  readonly subject: Subject;
  /** What the machine found. */
  readonly reason: Text;
  readonly values: Readonly<Record<string, number>>;
  /** Null only in a rejection. */
  readonly answer: AlertAnswer | null;
}

export interface DecisionRecord {
  readonly decisionId: string;
  readonly reviewId: string;
  readonly noticeNumber: string;
  readonly revisionId: string;
  readonly revisionDigest: string;
  readonly runId: string;
  /** Null only where a revision whose run failed is rejected. */
  readonly resultsRoot: string | null;
  readonly reason: string;
  readonly results: readonly CitedResult[];
  readonly attestationIds: readonly string[];
  /** Sealed with the decision, so that no list in a bundle can be edited. Absent where the run's alerts are not known. */
  readonly alerts?: readonly AnsweredAlert[];
  readonly requirements: readonly { readonly name: string; readonly status: 'met' | 'unmet' }[];
  /** The event of the 適判 approval that a 確認 rests on. */
  readonly judgementHash: string | null;
  /** The second reviewer's agreement. */
  readonly concurrence: Stamp | null;
  /** The hashes of this review's earlier events that both sides may see, oldest first. None can go missing unseen. */
  readonly history: readonly string[];
}

interface OfRevision {
  reviewId: string;
  revisionId: string;
  revisionDigest: string;
}

export type ReviewEvent = EventOf<{
  /** `changes` is the decision that a 計画変更 alters. */
  'review-filed': OfRevision & { kind: ReviewKind; bodyId: string; bodyName: string; changes: string | null };
  'review-accepted': { reviewId: string; acceptanceNumber: string; period: Period | null };
  'review-assigned': { reviewId: string; assignee: Assignee | null };
  'period-extended': { reviewId: string; noticeId: string; noticeNumber: string; days: number; reason: string };
  'review-resubmitted': OfRevision & { note: string };
  'results-attested': {
    attestationId: string;
    reviewId: string;
    runId: string;
    results: readonly CitedResult[];
    /** The attachments that the judgement rests on. Null for all of them. */
    documents: readonly string[] | null;
    note: string;
    /** The attestation of an earlier run that this one repeats. */
    renews: string | null;
  };
  'vanished-failures-examined': { reviewId: string; runId: string; resultIds: readonly string[]; note: string };
  'older-law-recognised': { reviewId: string; codeDate: Day; reason: string };
  'review-concurred': { reviewId: string; runId: string; outcome: Outcome };
  'review-approved': DecisionRecord;
  'review-rejected': DecisionRecord;
  'review-withdrawn': { reviewId: string; reason: string };
  'minor-change-recorded': OfRevision & { ground: string; description: string };
  'approval-lost-effect': { reviewId: string; decisionId: string; reason: string };
}>;
