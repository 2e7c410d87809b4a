import { IconPencil, IconUpload } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { Project, ReviewKind } from '../api/types.js';
import { EventHistory } from '../history/event-history.js';
import { useT } from '../language/language.js';
import { useSide } from '../session/me.js';
import { usePathPart } from '../ui/address.js';
import { ActionButton } from '../ui/buttons.js';
import { Loaded } from '../ui/loaded.js';
import { Page, Section } from '../ui/page.js';
import { FilingDialog } from './filing-dialog.js';
import { LinkButton } from '../ui/link-button.js';
import { NextSteps } from './next-steps.js';
import type { Approvals } from './progress.js';
import { OtherOutcomes, ReviewTable, RevisionTable } from './project-tables.js';
import { useApprovals, useProject } from './queries.js';

export function ProjectPage(): ReactNode {
  return <Loaded query={useProject(usePathPart())}>{(project) => <Overview project={project} />}</Loaded>;
}

function Overview({ project }: { project: Project }): ReactNode {
  const t = useT();
  const isFirm = useSide() === 'firm';
  const latest = project.revisions.at(-1);
  return (
    <Page
      title={project.name}
      trail={[{ to: '/projects', label: t('案件', 'Projects') }]}
      subtitle={[project.address, !isFirm && project.reviews[0]?.firmName].filter(Boolean).join(' · ')}
      actions={
        isFirm && (
          <>
            <LinkButton
              to={`/projects/${project.id}/edit${latest ? `?from=${latest.id}` : ''}`}
              leftSection={<IconPencil size={16} aria-hidden />}
            >
              {latest ? t('画面で編集', 'Edit here') : t('画面で入力', 'Type it in')}
            </LinkButton>
            <LinkButton
              variant="filled"
              to={`/projects/${project.id}/revisions/new`}
              leftSection={<IconUpload size={16} aria-hidden />}
            >
              {t('版をアップロード', 'Upload a revision')}
            </LinkButton>
          </>
        )
      }
    >
      <Loaded query={useApprovals(project)}>
        {(approvals) => <Filings project={project} approvals={approvals} />}
      </Loaded>
      <OtherOutcomes project={project} />
      <RevisionTable project={project} />
      <Section title={t('履歴', 'History')}>
        <EventHistory projectId={project.id} />
      </Section>
    </Page>
  );
}

function Filings({ project, approvals }: { project: Project; approvals: Approvals }): ReactNode {
  const t = useT();
  const isFirm = useSide() === 'firm';
  const [filing, setFiling] = useState<{ kind?: ReviewKind }>();
  const latest = project.revisions.at(-1);
  return (
    <>
      {isFirm && (
        <NextSteps
          project={project}
          approvals={approvals}
          onFile={(kind) => {
            setFiling({ kind });
          }}
        />
      )}
      <Section
        title={t('審査', 'Reviews')}
        flush
        actions={
          isFirm && (
            <ActionButton
              size="xs"
              variant="default"
              blocked={!latest && t('先に版を登録してください。', 'Record a revision first.')}
              onClick={() => {
                setFiling({});
              }}
            >
              {t('審査を申請', 'File for review')}
            </ActionButton>
          )
        }
      >
        <ReviewTable project={project} />
      </Section>
      {filing && latest && (
        <FilingDialog
          {...{ project, approvals, latest }}
          kind={filing.kind}
          onClose={() => {
            setFiling(undefined);
          }}
        />
      )}
    </>
  );
}
