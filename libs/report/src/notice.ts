import { renderSVG } from 'uqr';
import { showRatio } from '#calc';
import { entry, found } from '#kernel';
import { runUnderReview, wordingOf, type Decision, type Project, type Review } from '#review';
import { facts, heading, note, paragraph, stated, table, type Block, type Document } from './blocks.js';
import { alertsInNotice } from './notice-alerts.js';
import { clauseTable, groupByClause, type Brief, type Results } from './selection.js';
import { count, dayOf, disclaimer, KIND_NAMES, labelOf, showDay, signatory } from './wording.js';
import { subjectOf, verdictBlocks } from './wording.js';

export interface NoticeFacts {
  readonly project: Project;
  readonly review: Review;
  /** Every result of the run that was decided on. */
  readonly briefs: readonly Brief[];
  /** Those that `shownInNotice` names. */
  readonly results: Results;
  readonly seal: { readonly leaf: number; readonly checkpoint: string; readonly key: string };
  readonly publicUrl: string;
}

const MOST_CITED = 100;
const NOT_STATUTORY =
  'この通知書は、構造審査の結果を Shinsa の記録から出力したものです。' +
  '確認済証、適合判定通知書その他の法定の様式ではなく、それらに代わるものでもありません。';
const OUTCOMES = {
  approved: { label: { label: '承認', tone: 'good' }, text: '下記の版の構造設計を承認しました。' },
  rejected: { label: { label: '不承認', tone: 'bad' }, text: '下記の版の構造設計を承認しませんでした。' },
} as const;

const ofStatus = (briefs: readonly Brief[], ...statuses: Brief['status'][]): Brief[] =>
  briefs.filter(({ status }) => statuses.includes(status));
const checked = (briefs: readonly Brief[]): Brief[] => ofStatus(briefs, 'pass', 'fail', 'incomplete');

export function shownInNotice({ results }: Decision, briefs: readonly Brief[]): string[] {
  const groups = [...groupByClause(checked(briefs)), ...groupByClause(ofStatus(briefs, 'manual'))];
  return [...groups.map(({ worst }) => worst), ...results.slice(0, MOST_CITED)].map(({ id }) => id);
}

function grounds({ results: cited }: Decision, results: Results): Block[] {
  if (cited.length === 0) return [];
  const rows = cited.slice(0, MOST_CITED).map(({ id }) => {
    const result = entry(results, id);
    const ratio = result.ratio === undefined ? '' : showRatio(result.ratio);
    return [labelOf(result), `${result.citation} ${result.title.ja}`, subjectOf(result), ratio];
  });
  return [
    heading('決定の根拠とした結果'),
    ...table(
      [{ title: '判定' }, { title: '条項', share: 3 }, { title: '対象', share: 2 }, { title: '検定比', figures: true }],
      rows,
    ),
    ...(cited.length > rows.length ? [note(`ほか ${count(cited.length - rows.length)}`)] : []),
  ];
}

function byMachine({ project, review, briefs, results }: NoticeFacts): Block[] {
  const run = runUnderReview(project, review);
  if (run.status !== 'completed') return [paragraph('計算は完了しなかったため、機械が検定した事項はありません。')];
  return [
    ...verdictBlocks(run.summary),
    note(
      `計算エンジン ${run.summary.engineVersion} が、設計者の申告値（解析値と示したものを除く）をもとに、次の条項を検定しました。`,
    ),
    ...clauseTable(groupByClause(checked(briefs)), results),
  ];
}

function byPeople({ review, briefs, results }: NoticeFacts, { attestationIds, runId }: Decision): Block[] {
  const manual = groupByClause(ofStatus(briefs, 'manual'));
  const attestations = review.attestations.filter(({ id }) => attestationIds.includes(id));
  const attested = new Set(attestations.flatMap((attestation) => attestation.results.map(({ id }) => id)));
  const left = ofStatus(briefs, 'manual').filter(({ id }) => !attested.has(id)).length;
  const blocks = attestations.flatMap(({ made, documents, note: remark, results: cited }): Block[] => {
    const ids = new Set(cited.map(({ id }) => id));
    const rows = manual.flatMap(({ worst, all }) => {
      const { citation, title } = entry(results, worst.id);
      const number = all.filter(({ id }) => ids.has(id)).length;
      return number > 0 ? [[citation, title.ja, count(number)]] : [];
    });
    const read = documents === null ? '添付図書のすべて' : documents.join('、');
    const particulars = stated(['確認した図書', read], ['所見', remark]);
    const label = { label: '確認者', tone: 'plain' } as const;
    return [
      { kind: 'entry', label, title: signatory(made), aside: dayOf(made), lines: [], facts: particulars },
      ...table([...['条項', '項目'].map((title) => ({ title, share: 1 })), { title: '件数', figures: true }], rows),
    ];
  });
  const { olderLaw, examinations } = review;
  const others = stated(
    ...examinations
      .filter((examination) => examination.runId === runId)
      .map(({ made, resultIds, note: remark }): [string, string] => [
        '以前の不適合の確認',
        `${count(resultIds.length)}、${dayOf(made)} ${signatory(made)}\n${remark}`,
      ]),
    [
      '従前の規定の適用',
      olderLaw && `基準日 ${showDay(olderLaw.codeDate)}、${signatory(olderLaw.made)}\n${olderLaw.reason}`,
    ],
  );
  return [
    paragraph(
      `機械が判定せず、人の判断に委ねた結果のうち、確認済みは ${count(attested.size)}、未確認は ${count(left)}です。`,
    ),
    ...blocks,
    ...(others.length > 0 ? [facts(...others)] : []),
  ];
}

function verification({ publicUrl }: NoticeFacts): Block {
  const text =
    'QR コードのページで、この通知書が真正か、現在も有効かを確認できます。' +
    'QR コードは複写できるため、ページの照合欄に記載事項を入力し、記録と一致することも確かめてください。';
  return { kind: 'qr', svg: renderSVG(publicUrl, { ecc: 'M', border: 4 }), texts: [text, { code: publicUrl }] };
}

export function decisionNotice(given: NoticeFacts): Document {
  const { project, review, results, seal } = given;
  const decision = found(review.decision);
  const { noticeNumber, revisionDigest, resultsRoot, judgementHash, concurrence, made } = decision;
  const { number, outline } = entry(project.revisions, decision.revisionId);
  return {
    title: '構造審査 結果通知書',
    reference: `${noticeNumber} / 版 ${revisionDigest.slice(0, 12)}`,
    footer: 'この通知書は法定の様式ではありません。',
    at: made.at,
    blocks: [
      { kind: 'banner', ...OUTCOMES[decision.outcome] },
      facts(
        ['通知番号', noticeNumber],
        ['決定日', dayOf(made)],
        ['審査の種類', KIND_NAMES[review.kind]],
        ['審査機関', review.bodyName],
        ['決定者', signatory(made)],
        ['同意者', concurrence && signatory(concurrence)],
        ['案件', project.name],
        ['所在地', project.address],
        ['設計事務所', project.firmName],
        ['申請者', signatory(review.filed)],
        ['受理', review.acceptance && `${review.acceptance.number}（${dayOf(review.acceptance.made)}）`],
        ['審査した版', `第${number}版（基準日 ${showDay(outline.codeDate)}、ルート ${outline.routes.join('、')}）`],
        ['版のダイジェスト', { code: revisionDigest }],
        ['理由', decision.reason],
      ),
      verification(given),
      { kind: 'callout', text: NOT_STATUTORY },
      disclaimer,
      ...grounds(decision, results),
      ...alertsInNotice(decision.alerts),
      heading('機械が検定した事項'),
      ...byMachine(given),
      heading('人が確認した事項'),
      ...byPeople(given, decision),
      heading('決定時の要件'),
      ...table(
        [{ title: '状態' }, { title: '要件', share: 1 }],
        decision.requirements.map(({ name, status }) => [
          status === 'met' ? { label: '充足', tone: 'good' } : { label: '未充足', tone: 'bad' },
          wordingOf(name).ja,
        ]),
      ),
      heading('記録の封印'),
      note(`この決定は、追記専用のログの葉 ${seal.leaf} として、次の署名付きチェックポイントに含まれています。`),
      facts(
        ['決定のハッシュ', { code: made.hash }],
        ['結果のルート', resultsRoot && { code: resultsRoot }],
        ['適判のハッシュ', judgementHash && { code: judgementHash }],
        ['チェックポイント', { code: seal.checkpoint.trimEnd() }],
        ['検証鍵', { code: seal.key }],
      ),
    ],
  };
}
