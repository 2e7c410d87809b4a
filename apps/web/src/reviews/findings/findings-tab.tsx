import { Group, Paper, Stack, Text } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { REQUEST_NAMES } from '../../language/labels.js';
import { useT } from '../../language/language.js';
import { hasRole, useMe } from '../../session/me.js';
import { DownloadButton } from '../../ui/buttons.js';
import { LinkButton } from '../../ui/link-button.js';
import { Empty } from '../../ui/loaded.js';
import { Facts, Section } from '../../ui/page.js';
import { When } from '../../ui/record.js';
import { ReviewAction } from '../action.js';
import { findingsIn, useCase } from '../case.js';
import { DraftDialog } from './draft-dialog.js';
import { FindingActions } from './finding-actions.js';
import { FindingCard } from './finding-card.js';
import { IssueDialog } from './issue-dialog.js';

function Tools(): ReactNode {
  const t = useT();
  const me = useMe();
  const current = useCase();
  const { id, projectId, turn, notices } = current.review;
  const toIssue = findingsIn(current, 'draft', 'reopened').length;
  return (
    <Group gap="xs">
      {hasRole(me, 'reviewer') && turn && (
        <>
          <ReviewAction
            action="draft-finding"
            leftSection={<IconPlus size={14} aria-hidden />}
            dialog={(close) => <DraftDialog close={close} />}
          >
            {t('指摘を追加', 'Add a finding')}
          </ReviewAction>
          <ReviewAction action="issue-findings" variant="filled" dialog={(close) => <IssueDialog close={close} />}>
            {t(`指摘 ${toIssue} 件を通知`, `Issue ${toIssue}`)}
          </ReviewAction>
        </>
      )}
      {hasRole(me, 'designer') && turn && (
        <>
          <LinkButton to={`/projects/${projectId}/revisions/new?review=${id}`} size="xs">
            {t('補正した版をアップロード', 'Upload a corrected revision')}
          </LinkButton>
          <LinkButton
            to={`/projects/${projectId}/edit?from=${current.project.revisions.at(-1)?.id ?? ''}&review=${id}`}
            size="xs"
          >
            {t('画面で補正', 'Correct it here')}
          </LinkButton>
        </>
      )}
      {notices.length > 0 && (
        <DownloadButton path={`/reviews/${id}/findings.pdf`} ml="auto">
          {t('指摘回答一覧（PDF）', 'Findings (PDF)')}
        </DownloadButton>
      )}
    </Group>
  );
}

export function FindingsTab(): ReactNode {
  const t = useT();
  const { review, project, findings } = useCase();
  const notice = review.notices.at(-1);
  return (
    <Stack gap="sm">
      <Tools />
      {notice && review.state === 'awaiting-reply' && (
        <Section title={t(`決定できない旨の通知 ${notice.number}`, `Notice ${notice.number}`)}>
          <Facts
            items={[
              [t('通知日時', 'Issued'), <When at={notice.made.at} />],
              [t('求めるもの', 'Asking for'), t(REQUEST_NAMES[notice.request])],
              [t('回答期限', 'Reply by'), notice.replyBy],
              [
                t('備考', 'Note'),
                notice.note && (
                  <Text inherit className="prose">
                    {notice.note}
                  </Text>
                ),
              ],
            ]}
          />
        </Section>
      )}
      {findings.length === 0 && (
        <Paper>
          <Empty>{t('指摘はありません。', 'There are no findings.')}</Empty>
        </Paper>
      )}
      {findings.map((finding) => (
        <FindingCard
          key={finding.id}
          finding={finding}
          revisions={project.revisions}
          actions={<FindingActions finding={finding} />}
        />
      ))}
    </Stack>
  );
}
