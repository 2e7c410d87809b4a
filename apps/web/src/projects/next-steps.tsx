import { Button, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Text as Wording } from '#calc';
import type { Project, ReviewKind } from '../api/types.js';
import { KIND_NAMES, revisionName } from '../language/labels.js';
import { useT, type Translate } from '../language/language.js';
import { FailureAlert } from '../ui/failure-alert.js';
import { Section } from '../ui/page.js';
import { Due } from '../ui/turn.js';
import { LinkButton } from '../ui/link-button.js';
import { nextSteps, type Approvals, type JudgementNeed, type Step } from './progress.js';
import { useJudgementNeed } from './queries.js';

export const NEED_WORDS: Record<JudgementNeed, Wording> = {
  required: {
    ja: 'この設計には、建築確認のほかに構造計算適合性判定（適判）が必要です。同じ版を判定機関にも申請してください。',
    en: 'This design needs a 適判 as well as a 確認. File the same revision with a judgement body too.',
  },
  waivable: {
    ja: 'この設計は適判の対象です。所定の資格者が確認の審査をする場合に限り省略できますので、確認の申請先にお問い合わせください。',
    en: 'This design needs a 適判, unless a specially qualified reviewer decides the 確認. Ask the confirmation body.',
  },
  unknown: {
    ja: '適判の要否は、この版の計算結果からは確定していません。',
    en: "This revision's results do not settle whether a 適判 is needed.",
  },
  none: { ja: '計算結果によれば、この設計に適判は不要です。', en: 'By its results, this design needs no 適判.' },
};

function wordsFor(step: Step, revision: string, t: Translate): string {
  const kind = 'kind' in step ? t(KIND_NAMES[step.kind]) : '';
  const body =
    'review' in step
      ? t(
          `${step.review.bodyName}（${t(KIND_NAMES[step.review.kind])}）`,
          `${step.review.bodyName}, ${t(KIND_NAMES[step.review.kind])},`,
        )
      : '';
  return {
    start: t(
      '設計データを登録してください。ファイルのアップロードでも、画面での入力でも登録できます。',
      'Record a design: upload files, or type it in.',
    ),
    calculate: t(`${revision}を計算しています。`, `${revision} is being calculated.`),
    recalculate: t(`${revision}は計算できませんでした。`, `${revision} could not be calculated.`),
    correct: t(
      `${revision}に不適合があります。設計を見直して、新しい版を登録してください。`,
      `${revision} fails. Revise the design and record a new revision.`,
    ),
    complete: t(
      `${revision}に未完了の検定があります。不足している入力か根拠図書を補ってください。`,
      `${revision} is incomplete. Supply the missing input or evidence.`,
    ),
    answer: t(
      `${body}から指摘が届いています。回答して再提出してください。`,
      `${body} has sent findings. Answer them and resubmit.`,
    ),
    resubmit: t(
      `${body}には以前の版を提出しています。${revision}で審査を受けるには再提出してください。`,
      `${body} has an earlier revision. Resubmit to put ${revision} before it.`,
    ),
    wait: t(`${body}の対応を待っています。`, `${body} has the turn.`),
    'read-rejection': t(`${body}は不承認としました。理由を確認してください。`, `${body} rejected it. Read the reason.`),
    rest: t(`${body}が${revision}の内容を承認しています。`, `${body} has approved the content of ${revision}.`),
    'rest-on-minor': t(`${revision}は軽微な変更として記録済みです。`, `${revision} is on record as a minor change.`),
    file: t(`${revision}を${kind}に申請できます。`, `${revision} can be filed for ${kind}.`),
    change: t(
      `${revision}には${kind}の有効な承認がありません。軽微な変更に当たらなければ、計画変更を申請してください。`,
      `No ${kind} approval stands for ${revision}. Unless it is a minor change, file a change of plan.`,
    ),
  }[step.do];
}

interface Props {
  readonly project: Project;
  readonly approvals: Approvals;
  readonly onFile: (kind: ReviewKind) => void;
}

export function NextSteps({ project, approvals, onFile }: Props): ReactNode {
  const t = useT();
  const latest = project.revisions.at(-1);
  const need = useJudgementNeed(latest?.run);

  function actionFor(step: Step): ReactNode {
    if ('kind' in step) {
      const kind = t(KIND_NAMES[step.kind]);
      return (
        <Button
          size="xs"
          onClick={() => {
            onFile(step.kind);
          }}
        >
          {step.do === 'file'
            ? t(`${kind}を申請`, `File for ${kind}`)
            : t(`計画変更を申請（${kind}）`, `File a change for ${kind}`)}
        </Button>
      );
    }
    if ('review' in step) {
      const to = `/reviews/${step.review.id}`;
      if (step.do !== 'answer')
        return (
          <LinkButton size="xs" to={to}>
            {t('審査を開く', 'Open the review')}
          </LinkButton>
        );
      return (
        <LinkButton size="xs" variant="filled" to={`${to}?tab=findings`}>
          {t('指摘に回答', 'Answer the findings')}
        </LinkButton>
      );
    }
    return (
      latest && (
        <LinkButton size="xs" to={`/revisions/${latest.id}`}>
          {t('結果を見る', 'See the results')}
        </LinkButton>
      )
    );
  }

  return (
    <Section title={t('次にすること', 'What to do next')}>
      <Stack gap="xs">
        {nextSteps(project, approvals, need.data).map((step, index) => (
          <Group key={index} justify="space-between" gap="xs">
            <Text size="sm" flex="1 1 20rem">
              {'kind' in step && step.kind === 'judgement' && step.do === 'file' && need.data
                ? t(NEED_WORDS[need.data])
                : wordsFor(step, revisionName(latest?.number ?? 1, t), t)}
            </Text>
            {'review' in step && step.review.dueOn && <Due {...step.review} />}
            {actionFor(step)}
          </Group>
        ))}
        <FailureAlert error={need.error} retry={() => need.refetch()} />
      </Stack>
    </Section>
  );
}
