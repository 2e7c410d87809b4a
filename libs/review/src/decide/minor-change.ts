import { isSoundEngine } from '#calc';
import { conflict, entry, holds, type Occasion, type Text } from '#kernel';
import { canonicalJson } from '#ledger';
import { reviewFor } from '../actions.js';
import { alertIdsOf, resultHash, type AlertResults } from '../alerts.js';
import { revisionNamed } from '../citations.js';
import type { Outline, PartOutline, ProjectEvent, RunSummary } from '../events/index.js';
import { takesMinorChanges } from '../standing.js';
import { currentRun, revisionUnderReview, runUnderReview } from '../state.js';
import type { Project, Review, Revision, Run } from '../state.js';
import { signOffIfQualified } from './filing.js';

function isNoLarger(part: PartOutline, approved: PartOutline | undefined): boolean {
  return (
    approved !== undefined &&
    canonicalJson([part.routes, part.structures]) === canonicalJson([approved.routes, approved.structures]) &&
    part.storeys <= approved.storeys &&
    part.heightM <= approved.heightM &&
    (part.floorAreaM2 ?? Infinity) <= (approved.floorAreaM2 ?? Infinity)
  );
}

function isSameBuilding(outline: Outline, approved: Outline): boolean {
  const asApproved = (part: PartOutline): boolean =>
    isNoLarger(
      part,
      approved.parts.find(({ name }) => name === part.name),
    );
  return (
    outline.codeDate === approved.codeDate &&
    outline.siteSha256 === approved.siteSha256 &&
    outline.parts.every(asApproved)
  );
}

const summaryOf = (run: Run): RunSummary | undefined => (run.status === 'completed' ? run.summary : undefined);

/** An answer is to the figures that the reviewer saw, so an alert must be the very one that the decision lists. */
function hasUnansweredAlert({ decision }: Review, run: Run, results: AlertResults): boolean {
  const answered = new Set(decision?.alerts?.map(({ hash }) => hash));
  return alertIdsOf(run).some((id) => !answered.has(resultHash(entry(results, id))));
}

function whyNotMinor(
  project: Project,
  review: Review,
  revision: Revision,
  alertResults: AlertResults,
): Text | undefined {
  const before = revisionNamed(project, review.minorChanges.at(-1)?.revisionId ?? review.revisionId);
  if (revision.number <= before.number)
    return { ja: '記録済みの版より新しくありません', en: 'it is not a later revision' };
  const reviewed = [...project.reviews.values()].some(
    (other) =>
      other.filed.version > review.filed.version &&
      other.state !== 'withdrawn' &&
      revisionUnderReview(project, other).digest === revision.digest,
  );
  if (reviewed) return { ja: '計画変更として申請された版です', en: 'it was filed as a change of plan' };
  if (!isSameBuilding(revision.outline, revisionUnderReview(project, review).outline)) {
    return {
      ja: '基準日・敷地・ルート・構造種別が変わったか、棟・階数・高さ・面積が増えています',
      en: 'its date, site, routes or structures differ, or it has more parts, storeys, height or area',
    };
  }
  const [now, then] = [summaryOf(currentRun(project, revision.id)), summaryOf(runUnderReview(project, review))];
  if (now?.verdict !== 'pass' || !isSoundEngine(now.engineVersion)) {
    return { ja: '現在の計算エンジンによる適合の結果がありません', en: 'it has no passing run by a current engine' };
  }
  if (hasUnansweredAlert(review, currentRun(project, revision.id), alertResults)) {
    return {
      ja: '新たな警告、または内容の変わった警告があります',
      en: 'it raises an alert that is new or has changed',
    };
  }
  // A routine question that a newer engine also asks of the approved revision does not come from the change.
  const recalculated = summaryOf(currentRun(project, review.revisionId));
  const judged = new Set([then, recalculated].flatMap((summary) => summary?.manualResultIds ?? []));
  const asksMore = now.demands.judgement && canonicalJson(now.demands) !== canonicalJson(then?.demands ?? null);
  if (asksMore || now.manualResultIds.some((id) => !judged.has(id))) {
    if (recalculated?.engineVersion === now.engineVersion) {
      return { ja: '審査されていない判断事項があります', en: 'it calls for a judgement that the review did not make' };
    }
    return {
      ja: '承認時になかった判断事項があります。計算エンジンの更新によるものであれば、承認された版を再計算してください',
      en: 'it asks what the review did not. If that comes from the newer engine, calculate the approved revision again',
    };
  }
  return undefined;
}

interface MinorChange {
  readonly reviewId: string;
  readonly revisionId: string;
  readonly ground: string;
  readonly description: string;
  /** Needed where the revision's latest run has alerts. */
  readonly alertResults?: AlertResults;
}

/**
 * 規則3条の2: a change is 軽微 if it is on the list and clearly still conforms. Which item of the list applies is the
 * designer's statement, and no reviewer looks at it, so whatever the figures put in doubt is refused.
 */
export function recordMinorChange(
  project: Project,
  { alertResults = new Map(), ...command }: MinorChange,
  { actor }: Occasion,
): ProjectEvent[] {
  const review = reviewFor('record-minor-change', project, command.reviewId, actor);
  if (!takesMinorChanges(project, review)) {
    throw conflict('no-standing-confirmation', {
      ja: '軽微な変更は、効力のある最新の確認に対してだけ記録できます。',
      en: 'A minor change is recorded only on the 確認 that stands.',
    });
  }
  const revision = revisionNamed(project, command.revisionId);
  const why = whyNotMinor(project, review, revision, alertResults);
  if (why)
    throw conflict('not-minor', {
      ja: `軽微な変更にはできません: ${why.ja}。`,
      en: `This is no minor change: ${why.en}.`,
    });
  // 建築士法20条の2 applies again to every change of the structural documents.
  const needsArchitect = summaryOf(currentRun(project, revision.id))?.demands.structuralArchitect;
  if (needsArchitect && !revision.signedOff && !holds(actor, 'structural-architect')) {
    throw conflict('structural-architect', {
      ja: 'この版には構造設計一級建築士の確認が必要です。',
      en: 'A 構造設計一級建築士 must sign off this revision first.',
    });
  }
  const data = { ...command, revisionDigest: revision.digest };
  return [...signOffIfQualified(revision, actor), { type: 'minor-change-recorded', data }];
}
