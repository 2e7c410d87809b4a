import { Button } from '@mantine/core';
import { IconArrowsDiff, IconPencil } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { actsFor } from '#kernel';
import type { Project, Revision, Run } from '../api/types.js';
import { revisionName } from '../language/labels.js';
import { useT } from '../language/language.js';
import { useMe } from '../session/me.js';
import { DownloadButton } from '../ui/buttons.js';

interface Props {
  readonly project: Project;
  readonly revision: Revision;
  /** The run on show, which the report is of. */
  readonly run: Run | undefined;
}

export function RevisionActions({ project, revision: { id, number }, run }: Props): ReactNode {
  const t = useT();
  const me = useMe();
  const other =
    project.revisions.findLast((one) => one.number < number) ?? project.revisions.find((one) => one.id !== id);
  return (
    <>
      <DownloadButton
        path={`/runs/${run?.id ?? ''}/report.pdf`}
        blocked={
          run?.status !== 'completed' &&
          t('完了した計算にだけ、計算書があります。', 'Only a completed run has a report.')
        }
      >
        {t('計算書（PDF）', 'Report (PDF)')}
      </DownloadButton>
      <DownloadButton path={`/revisions/${id}/workbook`}>{t('設計データ（Excel）', 'Design (Excel)')}</DownloadButton>
      <DownloadButton path={`/revisions/${id}/design`} fileName={`${project.name}_${revisionName(number, t)}.json`}>
        {t('設計データ（JSON）', 'Design (JSON)')}
      </DownloadButton>
      {other && (
        <Button
          component={Link}
          to={`/revisions/${id}/comparison?with=${other.id}`}
          variant="default"
          size="xs"
          leftSection={<IconArrowsDiff size={14} aria-hidden />}
        >
          {t(`${revisionName(other.number, t)}と比較`, `Compare with revision ${other.number}`)}
        </Button>
      )}
      {actsFor(me, project.firmId, 'designer') && (
        <Button
          component={Link}
          to={`/projects/${project.id}/edit?from=${id}`}
          size="xs"
          leftSection={<IconPencil size={14} aria-hidden />}
        >
          {t('この版をもとに編集', 'Edit from this revision')}
        </Button>
      )}
    </>
  );
}
