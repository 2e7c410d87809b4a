import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Review } from '../../api/types.js';
import { KIND_NAMES, revisionName } from '../../language/labels.js';
import { useT, type Translate } from '../../language/language.js';
import { DownloadButton } from '../../ui/buttons.js';
import { Facts, Section, TextLink } from '../../ui/page.js';
import { Hash, When, Who } from '../../ui/record.js';
import { StandingTag, StateTag, Tag } from '../../ui/tags.js';
import { useCase } from '../case.js';

function periodOf(
  { basis, days, extendedDays, stoppedDays, running }: NonNullable<Review['clock']>,
  t: Translate,
): string {
  return [
    basis === 'statutory'
      ? t(`法定 ${days} 日`, `${days} days by law`)
      : t(`約定 ${days} 日`, `${days} days by contract`),
    extendedDays > 0 && t(`延長 ${extendedDays} 日`, `${extendedDays} added`),
    stoppedDays > 0 && t(`停止 ${stoppedDays} 日`, `${stoppedDays} stopped`),
    !running && t('停止中', 'now stopped'),
  ]
    .filter(Boolean)
    .join(t('、', ', '));
}

export function Particulars(): ReactNode {
  const t = useT();
  const { review, revision, project } = useCase();
  const { clock, changes, turn, minorChanges } = review;
  const others = project.otherOutcomes.map((other) => (
    <div key={other.decidedAt}>
      {t(KIND_NAMES[other.kind])} <StateTag state={other.outcome} />{' '}
      {other.standing && <StandingTag standing={other.standing} />}{' '}
      {other.revisionDigest === review.revisionDigest ? t('同じ版', 'this revision') : t('別の版', 'another revision')}
    </div>
  ));
  const minor = minorChanges.map(({ revisionId, ground, made }) => (
    <div key={made.hash}>
      <TextLink to={`/revisions/${revisionId}/comparison?with=${revision.id}`}>{ground}</TextLink>
    </div>
  ));
  return (
    <Section title={t('申請の概要', 'Particulars')}>
      <Facts
        items={[
          [
            t('版', 'Revision'),
            <>
              <TextLink to={`/revisions/${revision.id}`}>{revisionName(revision.number, t)}</TextLink>{' '}
              <Hash value={revision.digest} />
            </>,
          ],
          [t('基準日', 'Code date'), revision.outline.codeDate],
          [t('所在地', 'Address'), review.address || revision.outline.place],
          [t('申請日時', 'Filed'), <When at={review.filedAt} />],
          [t('受付番号', 'Number'), review.acceptanceNumber],
          [t('担当者', 'Assignee'), review.assigneeName],
          [t('審査期間', 'Period'), turn && clock && periodOf(clock, t)],
          [
            t('計画変更', 'Change of plan'),
            changes && <Tag tone="active">{t('承認済みの計画の変更', 'Alters an approval')}</Tag>,
          ],
          [t('他機関の決定', 'Other body'), others.length > 0 && others],
          [t('軽微な変更', 'Minor changes'), minor.length > 0 && minor],
        ]}
      />
    </Section>
  );
}

/** How the review ended, if it has. */
export function Ending(): ReactNode {
  const t = useT();
  const { decision, withdrawal } = useCase().review;
  const prose = (text: string): ReactNode =>
    text && (
      <Text inherit className="prose">
        {text}
      </Text>
    );
  if (withdrawal) {
    return (
      <Section title={t('取下げ', 'Withdrawn')}>
        <Facts
          items={[
            [t('日時', 'When'), <When at={withdrawal.made.at} />],
            [t('理由', 'Reason'), prose(withdrawal.reason)],
          ]}
        />
      </Section>
    );
  }
  if (!decision) return null;
  const tags = (
    <>
      <StateTag state={decision.outcome} />
      {decision.standing && <StandingTag standing={decision.standing} />}
    </>
  );
  return (
    <Section title={t(`決定 ${decision.noticeNumber}`, `Decision ${decision.noticeNumber}`)} actions={tags}>
      <Stack gap="xs">
        {decision.judgementLostEffect && (
          <Text size="sm" c="red" fw={600}>
            {t('根拠とした適合性判定は失効しています。', 'The 適判 that it rests on has lost effect.')}
          </Text>
        )}
        <Facts
          items={[
            [t('日時', 'When'), <When at={decision.decidedAt} />],
            [t('決定者', 'By'), <Who actor={decision.decidedBy} />],
            [t('理由', 'Reason'), prose(decision.reason)],
          ]}
        />
        <Group gap="xs" fz="sm">
          <DownloadButton path={`/decisions/${decision.id}/notice.pdf`}>
            {t('通知書（PDF）', 'Notice (PDF)')}
          </DownloadButton>
          <TextLink to={`/decisions/${decision.id}`}>{t('決定の記録と証跡', 'Record and evidence')}</TextLink>
        </Group>
      </Stack>
    </Section>
  );
}
