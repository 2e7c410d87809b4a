import type { Translate } from '../language/language.js';
import { findingsIn, isUnmet, type Action, type Case } from './case.js';

function particular(action: Action, current: Case, t: Translate): string | undefined {
  const { review, revision } = current;
  const calculating =
    revision.run.finishedAt === null && t('計算の終了を待っています。', 'The calculation has not ended.');
  const unqualified =
    isUnmet(review, 'qualified-reviewer') &&
    t('この審査を決定する資格が登録されていません。', 'You are not qualified to decide this review.');
  switch (action) {
    case 'accept':
      return (
        calculating ||
        t('構造設計一級建築士による確認がないため、受理できません。', 'It lacks the sign-off of a 構造設計一級建築士.')
      );
    case 'approve': {
      const unmet = review.requirements.filter(({ status }) => status === 'unmet').map(({ message }) => message);
      return t(`未達の要件：${unmet.join('／')}`, `Not yet met: ${unmet.join('; ')}`);
    }
    case 'reject':
    case 'concur':
      return (
        calculating ||
        unqualified ||
        t('別の審査担当者が不承認に同意する必要があります。', 'A second reviewer must concur with a rejection.')
      );
    case 'issue-findings':
      return t('通知する下書きや再指摘がありません。', 'There is no draft or reopened finding to issue.');
    case 'reopen-finding':
      return t('設計者が再提出してから行えます。', 'Wait until the firm has resubmitted.');
    case 'extend':
      return t(
        '延長できるのは当初の審査期間内で、合計 35 日までです。',
        'A period is extended while it first runs, by 35 days in all.',
      );
    case 'resubmit':
      return t(
        `未回答の指摘が ${findingsIn(current, 'issued').length} 件あります。`,
        `Findings not yet answered: ${findingsIn(current, 'issued').length}.`,
      );
    case 'answer':
      return t('現在は審査機関が審査中です。', "It is the body's turn.");
    case 'record-minor-change':
      return t('軽微な変更は、有効な建築確認にだけ記録できます。', 'Only a 確認 that stands takes minor changes.');
    default:
      return calculating || undefined;
  }
}

/** Why the member cannot do this now. The server decides; this only puts it into words. */
export function obstacleTo(action: Action, current: Case, t: Translate): string | false {
  const { allowedActions, state, turn } = current.review;
  if (allowedActions.includes(action)) return false;
  if (turn === null && action !== 'record-minor-change') return t('この審査は終了しています。', 'This review is over.');
  if (state === 'filed' && action !== 'accept') return t('先に申請を受理してください。', 'Accept the filing first.');
  return particular(action, current, t) ?? t('現在は実行できません。', 'This cannot be done now.');
}
