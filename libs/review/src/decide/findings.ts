import { conflict, dayInJapan, found, invalidField, type Day, type Occasion } from '#kernel';
import { reviewFor } from '../actions.js';
import { attachment, citedResults, completedRun, revisionNamed, type Citation } from '../citations.js';
import type { ProjectEvent, Request, StoredFile } from '../events/index.js';
import {
  findingsIn,
  promisedRevision,
  revisionUnderReview,
  runUnderReview,
  type Finding,
  type Project,
  type Review,
} from '../state.js';

interface OfFinding {
  readonly reviewId: string;
  readonly findingId: string;
}

const STATE_NAMES: Record<Finding['state'], string> = {
  draft: '下書き',
  issued: '回答待ち',
  answered: '回答済み',
  reopened: '再指摘',
  closed: '解決済み',
};

function requireState(review: Review, findingId: string, ...states: readonly Finding['state'][]): Finding {
  const finding = found(review.findings.get(findingId));
  const { state } = finding;
  if (states.includes(state)) return finding;
  throw conflict('finding-in-another-state', {
    ja: `「${STATE_NAMES[state]}」の指摘にはこの操作を行えません。`,
    en: `This cannot be done to a finding that is ${state === 'draft' ? 'a draft' : state}.`,
  });
}

export interface DraftFinding extends OfFinding {
  readonly text: string;
  /** Needed where results are cited. */
  readonly runId?: string;
  readonly citation: Citation;
  readonly document?: { readonly name: string; readonly page?: number };
}

export function draftFinding(project: Project, command: DraftFinding, { actor }: Occasion): ProjectEvent[] {
  const { reviewId, findingId, text, citation } = command;
  const review = reviewFor('draft-finding', project, reviewId, actor);
  if (citation.resultIds.length > 0) completedRun(project, review, command.runId ?? '');
  const named = command.document;
  const file = named && attachment(revisionUnderReview(project, review), named.name, 'document.name');
  const document = file ? { name: file.name, sha256: file.sha256, page: named.page ?? null } : null;
  const runId = runUnderReview(project, review).id;
  return [
    { type: 'finding-drafted', data: { reviewId, findingId, text, runId, results: citedResults(citation), document } },
  ];
}

export function redraftFinding(project: Project, command: DraftFinding, occasion: Occasion): ProjectEvent[] {
  requireState(reviewFor('draft-finding', project, command.reviewId, occasion.actor), command.findingId, 'draft');
  return draftFinding(project, command, occasion);
}

export function discardFinding(project: Project, data: OfFinding, { actor }: Occasion): ProjectEvent[] {
  requireState(reviewFor('draft-finding', project, data.reviewId, actor), data.findingId, 'draft');
  return [{ type: 'finding-discarded', data }];
}

/** An issued finding keeps its number. A draft shows the one that it would get if the notice went out now. */
export function numberedFindings(review: Review): (Finding & { number: number })[] {
  let last = [...review.findings.values()].filter(({ number }) => number !== null).length;
  return [...review.findings.values()].map((finding) => ({ ...finding, number: finding.number ?? ++last }));
}

export interface IssueFindings {
  readonly reviewId: string;
  readonly noticeId: string;
  readonly noticeNumber: string;
  readonly request: Request;
  readonly replyBy: Day;
  readonly note: string;
  /** What the reviewer was shown, since a colleague may draft or rewrite one meanwhile. */
  readonly findings?: readonly { readonly id: string; readonly text: string }[];
}

/** Sends all drafts and reopened findings as one "cannot decide" notice, and gives the firm the turn. */
export function issueFindings(project: Project, command: IssueFindings, { actor, at }: Occasion): ProjectEvent[] {
  const review = reviewFor('issue-findings', project, command.reviewId, actor);
  if (command.replyBy <= dayInJapan(at)) {
    throw invalidField('replyBy', {
      ja: '回答期限は明日以降の日にしてください。',
      en: 'The reply date must be after today.',
    });
  }
  if (findingsIn(review, 'draft', 'reopened').length === 0) {
    throw conflict('nothing-to-issue', { ja: '通知する指摘がありません。', en: 'There is no finding to issue.' });
  }
  const findings = numberedFindings(review)
    .filter(({ state }) => state === 'draft' || state === 'reopened')
    .map(({ id, state, exchanges, ...content }) => ({ findingId: id, ...content }));
  const seen = command.findings && new Map(command.findings.map(({ id, text }) => [id, text]));
  if (seen && (seen.size !== findings.length || findings.some(({ findingId, text }) => seen.get(findingId) !== text))) {
    throw conflict('findings-changed', {
      ja: '通知する指摘が変更されています。内容を確かめてから、もう一度通知してください。',
      en: 'The findings to issue have changed. Read them, and issue them again.',
    });
  }
  return [{ type: 'findings-issued', data: { ...command, findings } }];
}

export interface AnswerFinding extends OfFinding {
  readonly text: string;
  readonly files: readonly StoredFile[];
  readonly revisionId?: string;
}

/** Until it resubmits, the firm may add to an answer. */
export function answerFinding(project: Project, command: AnswerFinding, { actor }: Occasion): ProjectEvent[] {
  const { reviewId, findingId, text, revisionId } = command;
  requireState(reviewFor('answer', project, reviewId, actor), findingId, 'issued', 'answered');
  const answerRevisionId = revisionId === undefined ? null : revisionNamed(project, revisionId).id;
  const files = command.files.map(({ name, sha256, size }) => ({ name, sha256, size }));
  return [{ type: 'finding-answered', data: { reviewId, findingId, text, files, answerRevisionId } }];
}

type Remark = OfFinding & { readonly text: string };

export function closeFinding(project: Project, data: Remark, { actor }: Occasion): ProjectEvent[] {
  const review = reviewFor('close-finding', project, data.reviewId, actor);
  const finding = requireState(review, data.findingId, 'issued', 'answered', 'reopened');
  const promised = promisedRevision(project, [finding]);
  if (promised > revisionUnderReview(project, review).number) {
    throw conflict('correction-not-submitted', {
      ja: `回答が示す第 ${promised} 版は、まだ再提出されていません。`,
      en: `Revision ${promised}, which the answer names, is not yet resubmitted.`,
    });
  }
  return [{ type: 'finding-closed', data }];
}

export function reopenFinding(project: Project, data: Remark, { actor }: Occasion): ProjectEvent[] {
  requireState(reviewFor('reopen-finding', project, data.reviewId, actor), data.findingId, 'answered', 'closed');
  return [{ type: 'finding-reopened', data }];
}
