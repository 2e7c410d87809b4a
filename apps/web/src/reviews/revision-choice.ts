import type { Finding, Revision } from '../api/types.js';
import { revisionName, verdictText } from '../language/labels.js';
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
  { id, number, run: { verdict, counts, alerts } }: Revision,
  t: Translate,
): { value: string; label: string } {
  const outcome = verdict ? t(verdictText(verdict, counts?.manual ?? 0, alerts)) : t('計算結果なし', 'no results');
  return { value: id, label: `${revisionName(number, t)}${t(`（${outcome}）`, ` (${outcome})`)}` };
}
