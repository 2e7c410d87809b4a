import { z } from 'zod';
import { found } from '#kernel';
import { OUTCOMES, REVIEW_KINDS, standingOf, STANDINGS, type Sight } from '#review';
import type { Started } from '#store';
import { NEVER, reviewRow, type Rows } from '#store';
import { alertCount, hash, id, instant } from '../http/fields.js';
import { showDue, turnAndDue } from '../http/work-list.js';
import { reviewSummary, summariseReview } from '../reviews/summary.js';
import { revisionView, showRevision } from '../revisions/views.js';

const projectName = z.strictObject({ id, firmId: id, name: z.string(), address: z.string(), createdAt: instant });

export const projectSummary = projectName
  .extend({
    verdict: z.enum(['pass', 'fail', 'incomplete']).nullable().describe('Of the latest revision'),
    manualCount: z.int().nullable().describe("Its results that are left to a person's judgement"),
    alertCount,
    ...turnAndDue,
  })
  .meta({ id: 'ProjectSummary', description: 'The verdict, the turn and the due day are given to the firm alone' });

export type ProjectSummary = z.infer<typeof projectSummary>;

const UNTOLD = { verdict: null, manualCount: null, alertCount: null, turn: null, dueOn: NEVER };

export function summariseProject(row: Rows.Project, isOwn: boolean): ProjectSummary {
  const { id, firmId, name, address, createdAt } = row;
  const { verdict, manualCount, alertCount, ...due } = isOwn ? row : UNTOLD;
  return projectSummary.parse({
    id,
    firmId,
    name,
    address,
    createdAt: createdAt.toISOString(),
    verdict,
    manualCount,
    alertCount,
    ...showDue(due),
  });
}

const otherOutcome = z.strictObject({
  kind: z.enum(REVIEW_KINDS),
  bodyId: id,
  bodyName: z.string(),
  outcome: z.enum(OUTCOMES),
  standing: z.enum(STANDINGS).nullable(),
  revisionDigest: hash,
  decidedAt: instant,
});

export const projectView = projectName
  .extend({
    revisions: z.array(revisionView),
    reviews: z.array(reviewSummary),
    otherOutcomes: z.array(otherOutcome).describe('All that one body is told of the other'),
  })
  .meta({ id: 'Project' });

export type ProjectView = z.infer<typeof projectView>;

export function showProject(sight: Sight, started: Started): ProjectView {
  const { project } = sight;
  return {
    id: project.id,
    firmId: project.firmId,
    name: project.name,
    address: project.address,
    createdAt: project.created.at,
    revisions: [...project.revisions.values()]
      .filter((revision) => sight.seesRevision(revision.id))
      .map((revision) => showRevision(project, revision, started)),
    reviews: sight.reviews.map((review) => summariseReview(reviewRow(project, review))),
    otherOutcomes: sight.counterparts().map((review) => {
      const { outcome, revisionDigest, made } = found(review.decision);
      const { kind, bodyId, bodyName } = review;
      return {
        kind,
        bodyId,
        bodyName,
        outcome,
        standing: standingOf(project, review),
        revisionDigest,
        decidedAt: made.at,
      };
    }),
  };
}
