import type { ProjectEvent } from '#review';
import { KIND_NAMES, REQUEST_NAMES, revisionName, verdictText } from '../language/labels.js';
import type { Translate } from '../language/language.js';

export interface Description {
  readonly title: string;
  /** What a person wrote. */
  readonly text?: string;
  readonly to?: string;
}

/** The numbers that earlier events gave to revisions and findings, by id. */
export type Numbers = ReadonlyMap<string, number>;

export function numbersIn(events: readonly ProjectEvent[]): Numbers {
  return new Map(
    events.flatMap(({ type, data }): [string, number][] => {
      if (type === 'revision-recorded') return [[data.revisionId, data.number]];
      return type === 'findings-issued' ? data.findings.map(({ findingId, number }) => [findingId, number]) : [];
    }),
  );
}

export function describe({ type, data }: ProjectEvent, t: Translate, numbers: Numbers): Description {
  const revisionNumber = 'revisionId' in data ? numbers.get(data.revisionId) : undefined;
  const revision = revisionNumber === undefined ? t('版', 'A revision') : revisionName(revisionNumber, t);
  const findingNumber = 'findingId' in data ? numbers.get(data.findingId) : undefined;
  const finding =
    findingNumber === undefined ? t('指摘', 'A finding') : t(`指摘 No.${findingNumber} `, `Finding ${findingNumber}`);
  const said = (ja: string, en: string, text?: string, to?: string): Description => ({ title: t(ja, en), text, to });
  switch (type) {
    case 'project-created':
      return said('案件を作成', 'Project created', data.name);
    case 'revision-recorded':
      return said(
        `第${data.number}版を登録`,
        `Revision ${data.number} recorded`,
        data.note,
        `/revisions/${data.revisionId}`,
      );
    case 'revision-signed-off':
      return said(`${revision}を構造設計一級建築士が確認`, `${revision} signed off by a structural architect`);
    case 'run-requested':
      return said(`${revision}の計算を依頼`, `${revision}: calculation requested`);
    case 'run-completed': {
      const { ja, en } = verdictText(data.verdict, data.counts.manual, data.alertResultIds?.length);
      return said(
        `${revision}の計算が完了：${ja}`,
        `${revision} calculated: ${en}`,
        undefined,
        `/revisions/${data.revisionId}?run=${data.runId}`,
      );
    }
    case 'run-failed':
      return said(`${revision}を計算できず`, `${revision} could not be calculated`);
    case 'review-filed': {
      const { ja, en } = KIND_NAMES[data.kind];
      const title = t(
        `${revision}で${ja}を申請${data.changes ? '（計画変更）' : ''}`,
        `${revision} filed: ${en}${data.changes ? ', a change of plan' : ''}`,
      );
      return { title, text: data.bodyName, to: `/reviews/${data.reviewId}` };
    }
    case 'review-accepted':
      return said(`申請を受理（${data.acceptanceNumber}）`, `Filing accepted (${data.acceptanceNumber})`);
    case 'review-assigned':
      return data.assignee
        ? said('担当者を指定', 'Assigned', data.assignee.name)
        : said('担当者の指定を解除', 'Unassigned');
    case 'period-extended':
      return said(
        `審査期間を ${data.days} 日延長（${data.noticeNumber}）`,
        `Period extended by ${data.days} days (${data.noticeNumber})`,
        data.reason,
      );
    case 'review-resubmitted':
      return said(`${revision}を再提出`, `${revision} resubmitted`, data.note);
    case 'results-attested':
      return said(
        `要判断の結果 ${data.results.length} 件を確認`,
        `Results attested: ${data.results.length}`,
        data.note,
      );
    case 'vanished-failures-examined':
      return said(
        `以前の不適合 ${data.resultIds.length} 件の扱いを確認`,
        `Earlier failures examined: ${data.resultIds.length}`,
        data.note,
      );
    case 'older-law-recognised':
      return said(
        `従前の規定（${data.codeDate}）による理由を記録`,
        `The law of ${data.codeDate} recognised`,
        data.reason,
      );
    case 'review-concurred':
      return data.outcome === 'approved'
        ? said('承認に同意', 'Concurred with approval')
        : said('不承認に同意', 'Concurred with rejection');
    case 'review-approved':
      return said(
        `${revision}を承認（${data.noticeNumber}）`,
        `${revision} approved (${data.noticeNumber})`,
        data.reason,
        `/decisions/${data.decisionId}`,
      );
    case 'review-rejected':
      return said(
        `${revision}を不承認と決定（${data.noticeNumber}）`,
        `${revision} rejected (${data.noticeNumber})`,
        data.reason,
        `/decisions/${data.decisionId}`,
      );
    case 'review-withdrawn':
      return said('申請を取下げ', 'Filing withdrawn', data.reason);
    case 'minor-change-recorded':
      return said(
        `${revision}を軽微な変更として記録`,
        `${revision} recorded as a minor change`,
        `${data.ground}\n${data.description}`,
      );
    case 'approval-lost-effect':
      return said('承認の失効を記録', 'The approval lost effect', data.reason, `/decisions/${data.decisionId}`);
    case 'finding-drafted':
      return said('指摘の下書きを保存', 'Finding drafted', data.text);
    case 'finding-discarded':
      return said('指摘の下書きを破棄', 'Draft discarded');
    case 'findings-issued': {
      const { ja, en } = REQUEST_NAMES[data.request];
      return said(
        `指摘 ${data.findings.length} 件を通知（${data.noticeNumber}、${ja}、回答期限 ${data.replyBy}）`,
        `Findings issued: ${data.findings.length} (${data.noticeNumber}, ${en.toLowerCase()} by ${data.replyBy})`,
        [data.note, ...data.findings.map(({ number, text }) => `No.${number}: ${text}`)].filter(Boolean).join('\n'),
      );
    }
    case 'finding-answered':
      return said(`${finding}に回答`, `${finding} answered`, data.text);
    case 'finding-closed':
      return said(`${finding}を解決`, `${finding} closed`, data.text);
    case 'finding-reopened':
      return said(`${finding}を再指摘`, `${finding} reopened`, data.text);
  }
}
