import type { ClauseResult } from '#calc';
import type { Decision, Project, ReviewKind, ReviewSummary, Revision } from '../api/types.js';

export type JudgementNeed = 'none' | 'waivable' | 'required' | 'unknown';

/** From the results of `act-6-3`. A figure that is absent never reads as "not needed". */
export function judgementNeed(results: readonly Pick<ClauseResult, 'values'>[]): JudgementNeed {
  const judged = results.filter(({ values }) => values.required !== 0);
  if (judged.some(({ values }) => values.required === 1 && values.waivable !== 1)) return 'required';
  if (results.length === 0 || judged.some(({ values }) => values.required !== 1)) return 'unknown';
  return judged.length > 0 ? 'waivable' : 'none';
}

/** Each approved review's decision, with the revisions recorded as minor changes to it, by the review's id. */
export type Approvals = ReadonlyMap<string, Decision & { readonly minorRevisionIds: readonly string[] }>;

export const kindsFor = ({ outline }: Revision): readonly [ReviewKind, ...ReviewKind[]] =>
  outline.routes.includes('diagnosis') ? ['diagnosis'] : ['confirmation', 'judgement'];

export const openReview = ({ reviews }: Project, kind: ReviewKind): ReviewSummary | undefined =>
  reviews.find((review) => review.kind === kind && review.turn !== null);

/** The approval that another filing of this kind would alter. */
export function approvalInEffect({ reviews }: Project, approvals: Approvals, kind: ReviewKind): Decision | undefined {
  return reviews
    .flatMap((review) => (review.kind === kind && approvals.get(review.id)) || [])
    .findLast(({ standing }) => standing !== 'lost-effect');
}

export type Step =
  | { readonly do: 'start' | 'calculate' | 'recalculate' | 'correct' | 'complete' }
  | {
      readonly do: 'answer' | 'resubmit' | 'wait' | 'read-rejection' | 'rest' | 'rest-on-minor';
      readonly review: ReviewSummary;
    }
  | { readonly do: 'file' | 'change'; readonly kind: ReviewKind };

const URGENCY: readonly Step['do'][] = ['answer', 'read-rejection', 'recalculate', 'correct', 'complete'];
const rank = (step: Step): number => (URGENCY.includes(step.do) ? URGENCY.indexOf(step.do) : URGENCY.length);

function runSteps({ run: { status, verdict } }: Revision): Step[] {
  if (status !== 'completed') return [{ do: status === 'failed' ? 'recalculate' : 'calculate' }];
  return verdict === 'pass' ? [] : [{ do: verdict === 'fail' ? 'correct' : 'complete' }];
}

/** Where the firm stands, the most pressing first. */
export function nextSteps(project: Project, approvals: Approvals, need: JudgementNeed | undefined): Step[] {
  const latest = project.revisions.at(-1);
  if (!latest) return [{ do: 'start' }];
  const passes = latest.run.verdict === 'pass';
  const isOfLatest = ({ revisionId }: ReviewSummary): boolean =>
    project.revisions.find(({ id }) => id === revisionId)?.digest === latest.digest;

  function reviewSteps(kind: ReviewKind, fits: boolean): Step[] {
    const review = project.reviews.findLast((other) => other.kind === kind && other.state !== 'withdrawn');
    if (review?.turn === 'firm') return [{ do: 'answer', review }];
    if (review?.turn === 'body') return [{ do: passes && !isOfLatest(review) ? 'resubmit' : 'wait', review }];
    if (review && isOfLatest(review)) {
      if (review.state === 'rejected') return [{ do: 'read-rejection', review }];
      if (approvals.get(review.id)?.standing === 'stands') return [{ do: 'rest', review }];
    }
    const minor = project.reviews.find(({ id }) => {
      const approval = approvals.get(id);
      return approval?.standing === 'stands' && approval.minorRevisionIds.includes(latest?.id ?? '');
    });
    if (minor) return minor.kind === kind ? [{ do: 'rest-on-minor', review: minor }] : [];
    if (!passes || !fits) return [];
    // A 適判 that may be waived is the firm's choice, and moot once the 確認 is approved.
    const confirmed = approvalInEffect(project, approvals, 'confirmation')?.revisionDigest === latest?.digest;
    if (kind === 'judgement' && (!need || need === 'none' || (need === 'waivable' && confirmed))) return [];
    return [{ do: approvalInEffect(project, approvals, kind) ? 'change' : 'file', kind }];
  }

  const kinds = ['confirmation', 'judgement', 'diagnosis'] as const;
  const steps = kinds.flatMap((kind) => reviewSteps(kind, kindsFor(latest).includes(kind)));
  return [...runSteps(latest), ...steps].sort((a, b) => rank(a) - rank(b));
}
