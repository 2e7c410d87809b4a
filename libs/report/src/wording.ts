import { attentionOf, ATTENTIONS, DISCLAIMER, type Attention, type ClauseResult } from '#calc';
import { dayInJapan, type Actor, type Day, type QualificationKind, type Stamp } from '#kernel';
import type { ReviewKind, RunSummary } from '#review';
import { table, type Block, type Inline } from './blocks.js';

export const STATUS_LABELS = {
  fail: { label: '不適合', tone: 'bad' },
  alert: { label: '▲ 警告', tone: 'bad' },
  incomplete: { label: '未完了', tone: 'bad' },
  manual: { label: '要判断', tone: 'open' },
  pass: { label: '適合', tone: 'good' },
  computed: { label: '算定値', tone: 'plain' },
  not_applicable: { label: '対象外', tone: 'plain' },
} as const satisfies Record<Attention, Inline>;
export const BY_URGENCY = ATTENTIONS.filter((attention) => attention !== 'alert');

export const labelOf = (result: Parameters<typeof attentionOf>[0]): (typeof STATUS_LABELS)[Attention] =>
  STATUS_LABELS[attentionOf(result)];

export const KIND_NAMES: Readonly<Record<ReviewKind, string>> = {
  confirmation: '建築確認（構造）',
  judgement: '構造計算適合性判定',
  diagnosis: '耐震診断の判定',
};

const QUALIFICATIONS: Readonly<Record<QualificationKind, string>> = {
  'first-class-architect': '一級建築士',
  'structural-architect': '構造設計一級建築士',
  'building-inspector': '建築基準適合判定資格者',
  'special-inspector': '特定建築基準適合判定資格者',
  'structural-judge': '構造計算適合判定資格者',
};

export const disclaimer: Block = { kind: 'callout', text: DISCLAIMER.ja };
export const FOOTER = 'Shinsa は大臣認定プログラムではありません。適否は資格者が判断します。';

export const count = (number: number): string => `${number.toLocaleString('en-US')} 件`;

export function showDay(day: Day): string {
  const [year, month, date] = day.split('-').map(Number);
  return `${year ?? ''}年${month ?? ''}月${date ?? ''}日`;
}

export const dayOf = ({ at }: Stamp): string => showDay(dayInJapan(at));

export function qualificationsOf(actor: Actor): string {
  const held = actor.kind === 'person' ? actor.qualifications : [];
  return held.map(({ kind, number }) => `${QUALIFICATIONS[kind]} ${number}`).join('、');
}

/** With the qualifications that the person held at that moment. */
export const signatory = ({ actor }: Stamp): string =>
  `${actor.name}（${qualificationsOf(actor) || '資格の登録なし'}）`;

export function subjectOf({ subject: { part, storey, direction, item } }: Pick<ClauseResult, 'subject'>): string {
  return [part, storey, direction && `${direction.toUpperCase()}方向`, item].filter(Boolean).join(' / ') || '全体';
}

/** The only way to show a verdict: never without the counts of what is left to a person, and of its alerts. */
export function verdictBlocks({ verdict, counts, alertResultIds }: RunSummary): Block[] {
  const alerts = alertResultIds ? `、うち警告 ${count(alertResultIds.length)}` : '';
  const text = `機械による検定の総合判定。人の判断を要する結果 ${count(counts.manual)}${alerts}`;
  const columns = BY_URGENCY.map((status) => ({
    title: STATUS_LABELS[status].label,
    share: 1,
    figures: true as const,
  }));
  return [
    { kind: 'banner', label: STATUS_LABELS[verdict], text },
    ...table(columns, [BY_URGENCY.map((status) => count(counts[status]))]),
  ];
}
