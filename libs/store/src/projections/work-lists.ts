import { entry } from '#kernel';
import { alertCountOf, dueOn, isOpen, revisionUnderReview, runUnderReview, standingOf, turnOf } from '#review';
import type { Project, Review } from '#review';
import type * as Rows from '../generated/client.js';

/** Stands for no due day, and sorts after every day, so that a list can be paged by one key. */
export const NEVER = 'never';

/** Folds width, case and katakana, so that ﾋﾞﾙ, ビル and びる are one word. */
export function searchWords(text: string): string[] {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[ァ-ヶ]/g, (katakana) => String.fromCharCode(katakana.charCodeAt(0) - 0x60))
    .split(/\s+/)
    .filter(Boolean);
}

/** Without spaces inside a field, so that 新宿ビル finds 新宿 ビル. */
export const searchText = (fields: readonly string[]): string =>
  fields.map((field) => searchWords(field).join('')).join(' ');

function numbersOf({ acceptance, notices, extensions, decision }: Review): string[] {
  return [acceptance, ...notices, ...extensions]
    .flatMap((item) => item?.number ?? [])
    .concat(decision?.noticeNumber ?? []);
}

export function reviewRow(project: Project, review: Review): Rows.Review {
  const { id, bodyId, bodyName, revisionId, kind, state, assignee } = review;
  const { outline } = revisionUnderReview(project, review);
  const { firmId, firmName } = project;
  return {
    id,
    projectId: project.id,
    projectName: project.name,
    address: project.address || outline.place,
    firmId,
    firmName,
    bodyId,
    bodyName,
    revisionId,
    kind,
    state,
    open: isOpen(review),
    standing: standingOf(project, review),
    filedAt: new Date(review.filed.at),
    acceptanceNumber: review.acceptance?.number ?? null,
    assigneeId: assignee?.id ?? null,
    assigneeName: assignee?.name ?? null,
    alertCount: alertCountOf(runUnderReview(project, review)),
    turn: turnOf(review),
    dueOn: dueOn(review) ?? NEVER,
    searchText: searchText([
      project.name,
      project.address,
      outline.name,
      outline.place,
      firmName,
      ...numbersOf(review),
    ]),
  };
}

/** With two reviews open, the firm's turn in either counts. */
export function projectRow(project: Project): Rows.Project {
  const { id, firmId, name, address, latestRevisionId } = project;
  const reviews = [...project.reviews.values()];
  const turn = (['firm', 'body'] as const).find((side) => reviews.some((review) => turnOf(review) === side)) ?? null;
  const [soonest = NEVER] = reviews.flatMap((review) => (turnOf(review) === turn ? (dueOn(review) ?? []) : [])).sort();
  const revision = latestRevisionId === null ? undefined : entry(project.revisions, latestRevisionId);
  const run = project.runs.get(revision?.runIds.at(-1) ?? '');
  const outline = revision?.outline;
  return {
    id,
    firmId,
    name,
    address,
    createdAt: new Date(project.created.at),
    verdict: run?.status === 'completed' ? run.summary.verdict : null,
    manualCount: run?.status === 'completed' ? run.summary.counts.manual : null,
    alertCount: run ? alertCountOf(run) : null,
    turn,
    dueOn: soonest,
    searchText: searchText([name, address, outline?.name ?? '', outline?.place ?? '', ...reviews.flatMap(numbersOf)]),
  };
}
