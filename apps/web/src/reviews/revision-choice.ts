import type { Revision } from '../api/types.js';
import { revisionName, STATUS_NAMES } from '../language/labels.js';
import type { Translate } from '../language/language.js';
import type { Case } from './case.js';

/** Newest first. */
export const laterRevisions = ({ project, revision }: Case): Revision[] =>
  project.revisions.filter(({ number }) => number > revision.number).toReversed();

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
