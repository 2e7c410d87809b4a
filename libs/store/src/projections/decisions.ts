import { personOf, entry } from '#kernel';
import { alertCountOf, standingOf, type Decision, type Project, type Review } from '#review';
import { upsert, type Change } from '../database/changes.js';
import { searchText } from './work-lists.js';

function decisionRow(project: Project, review: Review, decision: Decision): Change {
  const { decisionId: id, revisionId, runId, outcome, noticeNumber, made } = decision;
  const { outline, recorded, signedOff } = entry(project.revisions, revisionId);
  const run = entry(project.runs, runId);
  const summary = run.status === 'completed' ? run.summary : undefined;
  // A later sign-off is no part of what was decided.
  const signed = signedOff && signedOff.version < made.version ? signedOff : null;
  const people = [recorded, signed, made, decision.concurrence].map(personOf);
  const [designer, signer, reviewer, concurrer] = people;
  const { name: projectName, firmId, firmName } = project;
  const { kind, bodyId, bodyName } = review;
  const words = [projectName, project.address, outline.name, outline.place, firmName, noticeNumber];
  return upsert('decisions', {
    ...{ id, outcome, noticeNumber, kind, bodyId, bodyName, projectName, firmId, firmName, revisionId, runId },
    projectId: project.id,
    reviewId: review.id,
    address: project.address || outline.place,
    decidedAt: new Date(made.at),
    standing: standingOf(project, review),
    designerId: designer?.id ?? null,
    designerName: designer?.name ?? null,
    signerId: signer?.id ?? null,
    signerName: signer?.name ?? null,
    reviewerId: reviewer?.id ?? null,
    reviewerName: reviewer?.name ?? null,
    concurrerId: concurrer?.id ?? null,
    concurrerName: concurrer?.name ?? null,
    codeDate: outline.codeDate,
    routes: outline.routes,
    engineVersion: summary?.engineVersion ?? null,
    verdict: summary?.verdict ?? null,
    manualCount: summary?.counts.manual ?? null,
    alertCount: alertCountOf(run),
    searchText: searchText([...words, review.acceptance?.number ?? '', ...people.map((person) => person?.name ?? '')]),
  });
}

/** All of a project's, because an event of one review can change the standing of another's decision. */
export function decisionRows(project: Project): Change[] {
  return [...project.reviews.values()].flatMap((review) =>
    review.decision ? [decisionRow(project, review, review.decision)] : [],
  );
}
