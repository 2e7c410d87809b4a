import { showNumber } from '#calc';
import { dayInJapan } from '#kernel';
import type { AlertAnswer, AnsweredAlert } from '#review';
import { heading, note, paragraph, stated, type Block, type Fact } from './blocks.js';
import { count, showDay, STATUS_LABELS, subjectOf } from './wording.js';

const MOST_LISTED = 1000;

function answerFacts(answer: AlertAnswer | null): Fact[] {
  if (!answer) return [['回答', '未確認']];
  const { by, at, note: remark, ownReason } = answer;
  const shared = `個別の理由の記載なし${remark.trim() && `（一括の確認または再確認の所見: ${remark}）`}`;
  return [
    ['回答', ownReason ? remark : shared],
    ['確認者', `${by}、${showDay(dayInJapan(at))}`],
  ];
}

function entryOf(alert: AnsweredAlert): Block {
  const figures = Object.entries(alert.values).map(([name, value]) => `${name} = ${showNumber(value)}`);
  return {
    kind: 'entry',
    label: STATUS_LABELS.alert,
    title: alert.title.ja,
    aside: '',
    lines: [],
    facts: [
      ...stated(
        ['対象', subjectOf(alert)],
        ['条項', alert.citation],
        ['内容', alert.reason.ja],
        ['値', figures.join('、')],
      ),
      ...answerFacts(alert.answer),
    ],
  };
}

/** A decision whose run did not tell alerts apart has no such section. */
export function alertsInNotice(alerts: readonly AnsweredAlert[] | undefined): Block[] {
  if (!alerts) return [];
  const answered = alerts.filter(({ answer }) => answer?.ownReason).length;
  const more = alerts.length - MOST_LISTED;
  return [
    heading('警告とその回答'),
    paragraph(
      alerts.length === 0
        ? '警告はありません。'
        : `機械が設計に疑義を見つけた結果は ${count(alerts.length)}、うち個別の理由を付して確認されたものは ${count(answered)}です。`,
    ),
    ...alerts.slice(0, MOST_LISTED).map(entryOf),
    ...(more > 0 ? [note(`ほか ${count(more)}は、証跡の decision.json に記録されています。`)] : []),
  ];
}
