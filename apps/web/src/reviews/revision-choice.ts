import type { Finding, Revision } from '../api/types.js';
import { revisionName, STATUS_NAMES } from '../language/labels.js';
import type { Translate } from '../language/language.js';
import type { Case } from './case.js';

/** Those after the last that the review holds, newest first. */
export function laterRevisions({ project, revision, review }: Case): Revision[] {
  const lastId = review.minorChanges.at(-1)?.revisionId ?? revision.id;
  return project.revisions.slice(project.revisions.findIndex(({ id }) => id === lastId) + 1).toReversed();
}

/** The latest revision that an answer names. */
export function promisedNumber({ project }: Case, findings: readonly Finding[]): number {
  const ids = findings.flatMap(({ exchanges }) => exchanges.flatMap(({ revisionId }) => revisionId ?? []));
  return Math.max(0, ...ids.map((id) => project.revisions.find((one) => one.id === id)?.number ?? 0));
}

export function revisionOption(
  { id, number, run: { verdict, counts } }: Revision,
  t: Translate,
): { value: string; label: string } {
  const manual = counts?.manual ?? 0;
  const outcome = verdict
    ? t(`${STATUS_NAMES[verdict].ja}、要判断 ${manual} 件`, `${STATUS_NAMES[verdict].en}, ${manual} to be judged`)
    : t('計算結果なし', 'no results');
  return { value: id, label: `${revisionName(number, t)}${t(`（${outcome}）`, ` (${outcome})`)}` };
}
