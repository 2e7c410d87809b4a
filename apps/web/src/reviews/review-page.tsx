import { Alert, Stack } from '@mantine/core';
import { IconReplace } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { Comparison } from '../comparison/comparison.js';
import { Attachments } from '../files/attachments.js';
import { EventHistory } from '../history/event-history.js';
import { KIND_NAMES, revisionName } from '../language/labels.js';
import { useT } from '../language/language.js';
import { DesignInputs } from '../results/design-inputs.js';
import { hasRole, useMe, useSide } from '../session/me.js';
import { AddressTabs } from '../ui/address-tabs.js';
import { usePathPart } from '../ui/address.js';
import { DownloadButton } from '../ui/buttons.js';
import { Loaded } from '../ui/loaded.js';
import { Page, Section } from '../ui/page.js';
import { ReviewTags } from '../ui/tags.js';
import { Due, Turn } from '../ui/turn.js';
import { Dialogs, ReviewAction } from './action.js';
import { CaseContext, useCase, useCaseQuery, type Case } from './case.js';
import { FirmSteps } from './desk/firm-steps.js';
import { Handling } from './desk/handling.js';
import { Ending, Particulars } from './desk/particulars.js';
import { Requirements } from './desk/requirements.js';
import { DraftDialog } from './findings/draft-dialog.js';
import { FindingsTab } from './findings/findings-tab.js';
import { JudgementsTab } from './judgements/judgements-tab.js';
import classes from './review-page.module.css';
import { ReviewResults } from './review-results.js';

/** The revision that this body saw last before the present one, in this review or an earlier one. */
function earlierRevisionId({ review, project }: Case): string | undefined {
  const earlier = project.reviews.filter(({ bodyId, filedAt }) => bodyId === review.bodyId && filedAt < review.filedAt);
  return [...earlier, ...review.submissions].findLast(({ revisionId }) => revisionId !== review.revisionId)?.revisionId;
}

/** A reviewer who is reading must not go on in another revision unawares. */
function Swapped(): ReactNode {
  const t = useT();
  const { number } = useCase().revision;
  const [seen, setSeen] = useState(number);
  if (seen === number) return null;
  return (
    <Alert
      icon={<IconReplace />}
      withCloseButton
      closeButtonLabel={t('閉じる', 'Close')}
      onClose={() => {
        setSeen(number);
      }}
    >
      {t(
        `設計者が再提出したため、表示を第${seen}版から第${number}版に切り替えました。`,
        `The firm has resubmitted. This page now shows revision ${number}, and no longer ${seen}.`,
      )}
    </Alert>
  );
}

function Files(): ReactNode {
  const t = useT();
  const me = useMe();
  const { revision, review } = useCase();
  return (
    <Attachments
      revision={revision}
      actions={({ name, role }) =>
        hasRole(me, 'reviewer') &&
        review.turn &&
        role === 'attachment' && (
          <ReviewAction action="draft-finding" dialog={(close) => <DraftDialog documentName={name} close={close} />}>
            {t('この図書に指摘する', 'Raise a finding on it')}
          </ReviewAction>
        )
      }
    />
  );
}

function ReviewTabs(): ReactNode {
  const t = useT();
  const side = useSide();
  const current = useCase();
  const { review, revision, findings } = current;
  // A firm that is asked for a reply starts at the findings, and stays there once it has replied.
  const [startsAtFindings] = useState(side === 'firm' && review.state === 'awaiting-reply');
  const withId = earlierRevisionId(current);
  return (
    <AddressTabs
      initial={startsAtFindings ? 'findings' : undefined}
      tabs={[
        { name: 'results', label: t('計算結果', 'Results'), content: <ReviewResults /> },
        { name: 'findings', label: t('指摘', 'Findings'), count: findings.length, content: <FindingsTab /> },
        withId !== undefined && {
          name: 'changes',
          label: t('変更点', 'Changes'),
          content: <Comparison revisionId={revision.id} withId={withId} />,
        },
        { name: 'files', label: t('添付図書', 'Attachments'), count: revision.files.length, content: <Files /> },
        { name: 'inputs', label: t('入力値', 'Inputs'), content: <DesignInputs revisionId={revision.id} /> },
        { name: 'judgements', label: t('確認記録', 'Attestations'), content: <JudgementsTab /> },
        {
          name: 'history',
          label: t('履歴', 'History'),
          content: (
            <Section>
              <EventHistory projectId={review.projectId} reviewId={review.id} />
            </Section>
          ),
        },
      ]}
    />
  );
}

function ReviewView(): ReactNode {
  const t = useT();
  const side = useSide();
  const { review, revision } = useCase();
  return (
    <Page
      title={review.projectName}
      trail={[
        { to: '/reviews', label: side === 'body' ? t('受信箱', 'Inbox') : t('審査', 'Reviews') },
        { to: `/projects/${review.projectId}`, label: t('案件の全体', 'The project') },
      ]}
      tags={
        <>
          <ReviewTags {...review} />
          {review.turn && <Turn turn={review.turn} />}
          {review.dueOn && <Due dueOn={review.dueOn} daysLeft={review.daysLeft} />}
        </>
      }
      subtitle={[
        t(KIND_NAMES[review.kind]),
        revisionName(revision.number, t),
        `${review.firmName} → ${review.bodyName}`,
      ].join(' · ')}
      actions={
        <>
          {(review.decision
            ? review.decision.resultsRoot !== null
            : revision.run.id === review.runId && revision.run.status === 'completed') && (
            <DownloadButton path={`/runs/${review.runId}/report.pdf`}>
              {t('計算書（PDF）', 'Report (PDF)')}
            </DownloadButton>
          )}
          {side === 'body' && <Handling />}
          {side === 'firm' && <FirmSteps />}
        </>
      }
    >
      {side === 'body' && <Swapped />}
      <div className={classes.layout}>
        <ReviewTabs />
        <Stack component="aside" gap="sm" aria-label={t('審査の状況', 'State of the review')}>
          <Ending />
          <Requirements />
          <Particulars />
        </Stack>
      </div>
    </Page>
  );
}

export function ReviewPage(): ReactNode {
  return (
    <Loaded query={useCaseQuery(usePathPart())}>
      {(current) => (
        <CaseContext key={current.review.id} value={current}>
          <Dialogs>
            <ReviewView />
          </Dialogs>
        </CaseContext>
      )}
    </Loaded>
  );
}
