import { showRatio } from '#calc';
import { entry } from '#kernel';
import { revisionUnderReview, type Exchange, type Finding, type Project, type Review } from '#review';
import { facts, heading, note, paragraph, stated, table } from './blocks.js';
import type { Block, Document, Fact, Inline } from './blocks.js';
import type { Results } from './selection.js';
import { count, dayOf, disclaimer, FOOTER, KIND_NAMES, labelOf, showDay, subjectOf } from './wording.js';

export interface FindingsFacts {
  readonly project: Project;
  readonly review: Review;
  /** By run: the results that findings cite. */
  readonly results: ReadonlyMap<string, Results>;
}

const STATES = {
  issued: { label: '回答待ち', tone: 'open' },
  answered: { label: '回答済み', tone: 'open' },
  reopened: { label: '再指摘', tone: 'bad' },
  closed: { label: '解決済み', tone: 'good' },
} as const satisfies Record<string, Inline>;
const EXCHANGES = { answered: '回答', closed: '解決', reopened: '再指摘' };
const REQUESTS = { correction: '補正', explanation: '追加説明書' };
const MOST_CITED = 50;

type Issued = Finding & { readonly state: keyof typeof STATES; readonly number: number };

/** The one list serves both sides, so a draft is left out even for its own body. */
export function issuedFindings(review: Review): Issued[] {
  return [...review.findings.values()]
    .filter((finding): finding is Issued => finding.state !== 'draft')
    .sort((a, b) => a.number - b.number);
}

function exchangeFacts(project: Project, { kind, text, files, revisionId, made }: Exchange): Fact[] {
  const particulars = [
    `${dayOf(made)} ${made.actor.name}`,
    ...(revisionId === null ? [] : [`第${entry(project.revisions, revisionId).number}版で対応`]),
    ...files.map(({ name }) => `添付: ${name}`),
  ];
  return [[EXCHANGES[kind], { quiet: particulars.join(' / ') }], ...stated(['', text])];
}

function citedIn(finding: Finding, results: Results): string {
  const lines = finding.results.slice(0, MOST_CITED).map(({ id }) => {
    const result = entry(results, id);
    const ratio = result.ratio === undefined ? '' : `、検定比 ${showRatio(result.ratio)}`;
    const status = labelOf(result).label;
    return `${result.citation} ${result.title.ja} ${subjectOf(result)}（指摘時: ${status}${ratio}）`;
  });
  const more = finding.results.length - lines.length;
  return [...lines, ...(more > 0 ? [`ほか ${count(more)}`] : [])].join('\n');
}

function findingEntry({ project, review, results }: FindingsFacts, finding: Issued): Block {
  const { document } = finding;
  const notices = review.notices.filter(({ findingIds }) => findingIds.includes(finding.id));
  return {
    kind: 'entry',
    label: STATES[finding.state],
    title: `指摘 ${finding.number}`,
    aside: notices.map(({ number }) => number).join('、'),
    lines: [],
    facts: [
      ...stated(
        ['対象の結果', citedIn(finding, entry(results, finding.runId))],
        ['対象の図書', document && `${document.name}${document.page === null ? '' : ` p. ${document.page}`}`],
        ['指摘', finding.text],
      ),
      ...finding.exchanges.flatMap((exchange) => exchangeFacts(project, exchange)),
    ],
  };
}

export function findingsList(given: FindingsFacts): Document {
  const { project, review } = given;
  const findings = issuedFindings(review);
  const open = findings.filter(({ state }) => state !== 'closed').length;
  const last = review.trail.at(-1) ?? review.filed;
  const { number, digest } = revisionUnderReview(project, review);
  const notices = table(
    [{ title: '通知番号' }, { title: '通知日' }, { title: '求め' }, { title: '回答期限' }, { title: '付記', share: 1 }],
    review.notices.map((notice) => [
      notice.number,
      dayOf(notice.made),
      REQUESTS[notice.request],
      showDay(notice.replyBy),
      notice.note,
    ]),
  );
  return {
    title: '指摘事項・回答一覧',
    reference: `${review.acceptance?.number ?? '受理前'} / 記録 ${last.hash.slice(0, 12)}`,
    footer: FOOTER,
    at: last.at,
    blocks: [
      facts(
        ['案件', project.name],
        ['設計事務所', project.firmName],
        ['審査機関', review.bodyName],
        ['審査の種類', KIND_NAMES[review.kind]],
        ['受理', review.acceptance && `${review.acceptance.number}（${dayOf(review.acceptance.made)}）`],
        ['審査対象', `第${number}版`],
        ['版のダイジェスト', { code: digest }],
        ['状況', `指摘 ${count(findings.length)}、うち未解決 ${count(open)}（${dayOf(last)}の記録まで）`],
      ),
      disclaimer,
      ...(notices.length > 0 ? [heading('通知'), ...notices] : []),
      heading('指摘と回答'),
      findings.length > 0 ? note('通知済みの指摘を番号順に示します。') : paragraph('通知済みの指摘はありません。'),
      ...findings.map((finding) => findingEntry(given, finding)),
    ],
  };
}
