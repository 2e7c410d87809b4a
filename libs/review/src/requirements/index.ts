import { editionOn } from '#calc';
import {
  actsFor,
  dayInJapan,
  entry,
  holds,
  type Actor,
  type Occasion,
  type QualificationKind,
  type Stamp,
} from '#kernel';
import type { Outcome, ReviewKind } from '../events/index.js';
import type { Policies } from '../standing.js';
import { revisionUnderReview, runUnderReview, type Project, type Review } from '../state.js';
import { noneLeft, requirement, type Requirement } from './catalogue.js';
import type { Circumstances } from './circumstances.js';
import { judgementRequirements } from './judgement.js';
import { resultRequirements } from './results.js';

/** Whether the design is under today's rules, older ones, or ones that are not yet in force. */
export function lawOf(project: Project, review: Review, at: string): 'current' | 'older' | 'future' {
  const designed = editionOn(revisionUnderReview(project, review).outline.codeDate);
  const inForce = editionOn(dayInJapan(at));
  return designed === inForce ? 'current' : designed < inForce ? 'older' : 'future';
}

function lawRequirement(project: Project, review: Review, at: string): Requirement {
  const { codeDate } = revisionUnderReview(project, review).outline;
  const law = lawOf(project, review, at);
  const met = law === 'current' || (law === 'older' && review.olderLaw?.codeDate === codeDate);
  return requirement('law-in-force', met, { ja: `基準日は ${codeDate}`, en: `the design is dated ${codeDate}` });
}

/** Another reviewer's agreement with this outcome on the run under review. */
export function concurrenceFor(project: Project, review: Review, outcome: Outcome, decider: Actor): Stamp | null {
  const runId = runUnderReview(project, review).id;
  const isAnother = ({ actor }: Stamp): boolean =>
    actor.kind === 'person' && decider.kind === 'person' && actor.id !== decider.id;
  return (
    review.concurrences.find((one) => one.runId === runId && one.outcome === outcome && isAnother(one.made))?.made ??
    null
  );
}

function concurrenceRequirement(
  project: Project,
  review: Review,
  outcome: Outcome,
  decider: Actor,
  policies: Policies,
): Requirement[] {
  if (!entry(policies, review.bodyId).needsConcurrence) return [];
  return [requirement('second-reviewer-concurs', concurrenceFor(project, review, outcome, decider) !== null)];
}

/** 法77条の24, 77条の35の9. The law names no qualification for a diagnosis. */
const QUALIFIED: Record<ReviewKind, readonly QualificationKind[] | null> = {
  confirmation: ['building-inspector', 'special-inspector'],
  judgement: ['structural-judge'],
  diagnosis: null,
};

/** Says nothing to a reader who would not be the one to decide. */
function qualificationRequirement({ kind, bodyId }: Review, actor: Actor): Requirement[] {
  const accepted = QUALIFIED[kind];
  if (!accepted || !actsFor(actor, bodyId, 'reviewer')) return [];
  return [
    requirement(
      'qualified-reviewer',
      accepted.some((qualification) => holds(actor, qualification)),
    ),
  ];
}

/** What a rejection and a concurrence need alike. */
export function readinessToJudge(project: Project, review: Review, actor: Actor): Requirement[] {
  const finished = requirement('run-finished', runUnderReview(project, review).status !== 'queued');
  return [finished, ...qualificationRequirement(review, actor)];
}

/** What this person's approval needs now. The screen and the command both read this one list. */
export function approvalRequirements(
  project: Project,
  review: Review,
  circumstances: Circumstances,
  { actor, at }: Occasion,
): Requirement[] {
  const { policies } = circumstances;
  const run = runUnderReview(project, review);
  // Until the run is complete its demands are unknown, and `run-completed` stands in the way.
  const demands = run.status === 'completed' ? run.summary.demands : undefined;
  const signedOff = revisionUnderReview(project, review).signedOff !== null;
  return [
    requirement('review-accepted', review.acceptance !== null),
    ...resultRequirements(project, review, circumstances),
    noneLeft('no-open-finding', [...review.findings.values()].filter(({ state }) => state !== 'closed').length),
    lawRequirement(project, review, at),
    ...qualificationRequirement(review, actor),
    ...(demands?.structuralArchitect ? [requirement('structural-architect', signedOff)] : []),
    ...(demands ? judgementRequirements(project, review, demands, actor, policies) : []),
    ...concurrenceRequirement(project, review, 'approved', actor, policies),
  ];
}

export function rejectionRequirements(
  project: Project,
  review: Review,
  { policies }: Circumstances,
  { actor }: Occasion,
): Requirement[] {
  return [
    ...readinessToJudge(project, review, actor),
    ...concurrenceRequirement(project, review, 'rejected', actor, policies),
  ];
}
