import { attentionOf, type Attention, type ClauseResult } from '#calc';
import { dayInJapan, type Language, type Text } from '#kernel';
import type { Cell, Table } from '#report';
import type { DecisionHit } from './hits.js';

const text = (ja: string, en: string): Text => ({ ja, en });

const WORDS: Record<DecisionHit['kind' | 'outcome'] | NonNullable<DecisionHit['standing']> | Attention, Text> = {
  confirmation: text('確認', 'confirmation'),
  judgement: text('構造計算適合性判定', 'judgement'),
  diagnosis: text('耐震診断', 'diagnosis'),
  approved: text('承認', 'approved'),
  rejected: text('不承認', 'rejected'),
  stands: text('有効', 'stands'),
  superseded: text('変更済み', 'superseded'),
  'lost-effect': text('失効', 'lost effect'),
  pass: text('適合', 'pass'),
  fail: text('不適合', 'fail'),
  computed: text('算定値', 'computed'),
  manual: text('要判断', 'manual'),
  alert: text('警告', 'alert'),
  incomplete: text('入力不足', 'incomplete'),
  not_applicable: text('対象外', 'not applicable'),
};

type Column = readonly [Text, (hit: DecisionHit) => Cell | Text | undefined];

const COLUMNS: readonly Column[] = [
  [text('決定日', 'Decided on'), ({ decidedAt }) => ({ day: dayInJapan(decidedAt) })],
  [text('通知書番号', 'Notice number'), (hit) => hit.noticeNumber],
  [text('種別', 'Kind'), ({ kind }) => WORDS[kind]],
  [text('結果', 'Outcome'), ({ outcome }) => WORDS[outcome]],
  [text('効力', 'Standing'), ({ standing }) => standing && WORDS[standing]],
  [text('物件名', 'Project'), (hit) => hit.projectName],
  [text('所在地', 'Address'), (hit) => hit.address],
  [text('審査機関', 'Body'), (hit) => hit.bodyName],
  [text('審査者', 'Reviewer'), (hit) => hit.reviewerName],
  [text('同意した審査者', 'Concurring reviewer'), (hit) => hit.concurrerName],
  [text('設計事務所', 'Firm'), (hit) => hit.firmName],
  [text('設計者', 'Designer'), (hit) => hit.designerName],
  [text('構造設計一級建築士', 'Signed off by'), (hit) => hit.signerName],
  [text('基準日', 'Code date'), ({ codeDate }) => ({ day: codeDate })],
  [text('ルート', 'Routes'), ({ routes }) => routes.join(' ')],
  [text('エンジンの版', 'Engine version'), (hit) => hit.engineVersion],
  [text('決定 ID', 'Decision id'), (hit) => hit.id],
];

const placeOf = ({ part, storey, direction, item }: ClauseResult['subject']): string =>
  [part, storey, direction, item].filter(Boolean).join(' ');

/** Of the first match, which is the one furthest out. */
const matchColumns = (value: string | undefined): Column[] => [
  [text('該当件数', 'Matching results'), (hit) => hit.matchCount],
  [text('条項', 'Clause'), ({ matches: [first] }) => first?.clause],
  [text('対象', 'Subject'), ({ matches: [first] }) => first && placeOf(first.subject)],
  [text('判定', 'Status'), ({ matches: [first] }) => first && WORDS[attentionOf(first)]],
  [text('検定比', 'Ratio'), ({ matches: [first] }) => first?.ratio],
  ...(value === undefined ? [] : [[text(value, value), ({ matches: [first] }) => first?.values[value]] as Column]),
];

/** They come last, so that a program that reads the other columns by their place still finds them. */
const VERDICT_COLUMNS: readonly Column[] = [
  [text('総合判定', 'Verdict'), ({ verdict }) => verdict && WORDS[verdict]],
  [text('要判断の件数', 'Left to a person'), (hit) => hit.manualCount],
  [text('警告の件数', 'Alerts'), (hit) => hit.alertCount],
];

export function tableOf(hits: readonly DecisionHit[], value: string | undefined, language: Language): Table {
  const ofMatch = hits.some(({ matchCount }) => matchCount > 0) ? matchColumns(value) : [];
  const columns = [...COLUMNS, ...ofMatch, ...VERDICT_COLUMNS];
  const cellOf = (found: Cell | Text = null): Cell =>
    typeof found === 'object' && found !== null && 'ja' in found ? found[language] : found;
  return {
    name: 'decisions',
    columns: columns.map(([title]) => ({ title: title[language] })),
    rows: hits.map((hit) => columns.map(([, read]) => cellOf(read(hit)))),
  };
}
