import { v7 as newId } from 'uuid';
import { modelsAmong } from '#intake';
import { entry } from '#kernel';
import { isOfReview, projectAggregate, tidingsOf } from '#review';
import type { FindingEvent, Project, ProjectEvent, ReviewEvent } from '#review';
import { analysisRows } from '../analyses/reuse.js';
import { upsert, type Change } from '../database/changes.js';
import type { StreamKind } from '../events/stream.js';
import { numberRow } from '../numbers.js';
import { owe, settle } from '../queue/outbox.js';
import { decisionRows } from './decisions.js';
import { projectRow, reviewRow } from './work-lists.js';

function revisionRow(project: Project, id: string): Change {
  const { number, digest } = entry(project.revisions, id);
  return upsert('revisions', { id, projectId: project.id, number, digest });
}

function runRow(project: Project, id: string): Change {
  const run = entry(project.runs, id);
  const summary = run.status === 'completed' ? run.summary : undefined;
  return upsert('runs', {
    id,
    projectId: project.id,
    revisionId: run.revisionId,
    status: run.status,
    verdict: summary?.verdict ?? null,
    engineVersion: summary?.engineVersion ?? null,
  });
}

function reviewRows(project: Project, { data }: ReviewEvent | FindingEvent): Change[] {
  const review = entry(project.reviews, data.reviewId);
  // A step in one review can change the standing of another's approval.
  const touched = [...project.reviews.values()].filter((one) => one === review || one.state === 'approved');
  const rows = touched.map((one) => upsert('reviews', reviewRow(project, one)));
  if ('findingId' in data) rows.push(upsert('findings', { id: data.findingId, projectId: project.id }));
  if ('acceptanceNumber' in data) rows.push(numberRow(review, data.acceptanceNumber));
  if ('noticeNumber' in data) rows.push(numberRow(review, data.noticeNumber));
  return [...rows, ...decisionRows(project)];
}

/** A review's row counts the alerts of its run. */
function runRows(project: Project, runId: string): Change[] {
  const run = entry(project.runs, runId);
  const reviews = [...project.reviews.values()].filter((review) => review.revisionId === run.revisionId);
  return [
    runRow(project, runId),
    ...analysisRows(project, run),
    ...reviews.map((review) => upsert('reviews', reviewRow(project, review))),
  ];
}

function rowsBeside(project: Project, event: ProjectEvent): Change[] {
  if (isOfReview(event)) return reviewRows(project, event);
  if ('runId' in event.data) return runRows(project, event.data.runId);
  return 'revisionId' in event.data ? [revisionRow(project, event.data.revisionId)] : [];
}

function calculationOwed(project: Project, { type, data }: ProjectEvent): Change[] {
  if (type === 'run-requested') {
    const job = modelsAmong(entry(project.revisions, data.revisionId).files).length > 0 ? 'analyse' : 'calculate';
    return [owe(data.runId, job, { projectId: project.id, runId: data.runId }, project.firmId)];
  }
  return type === 'run-completed' || type === 'run-failed' ? [settle(data.runId)] : [];
}

export const projectStreams: StreamKind<Project, ProjectEvent> = {
  aggregate: projectAggregate,
  readModels: ['projects', 'revisions', 'runs', 'analyses', 'reviews', 'findings', 'decisions', 'numbers'],
  project: rowsBeside,
  summarise: (project) => [upsert('projects', projectRow(project))],
  owe: (project, event) => [
    ...calculationOwed(project, event),
    ...tidingsOf(project, event).map((tidings) => {
      const id = newId();
      return owe(id, 'notify', { id, tidings });
    }),
  ],
};
