import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Project } from '../api/types.js';
import { KIND_NAMES, revisionName } from '../language/labels.js';
import { useT, type Translate } from '../language/language.js';
import { useSide } from '../session/me.js';
import { ListTable } from '../ui/list-table.js';
import { Section, TextLink } from '../ui/page.js';
import { actorName, Hash, When } from '../ui/record.js';
import { ReviewTags, RunTag, StandingTag, StateTag } from '../ui/tags.js';
import { Due, Turn } from '../ui/turn.js';

const revisionLink = ({ id, number }: Project['revisions'][number], t: Translate, bold?: boolean): ReactNode => (
  <TextLink to={`/revisions/${id}`} bold={bold}>
    {revisionName(number, t)}
  </TextLink>
);

export function RevisionTable({ project: { id: projectId, revisions } }: { project: Project }): ReactNode {
  const t = useT();
  const isFirm = useSide() === 'firm';
  return (
    <Section title={t('版', 'Revisions')} flush>
      <ListTable
        rows={revisions.map((revision, index) => ({ ...revision, before: revisions[index - 1] })).reverse()}
        keyOf={({ id }) => id}
        empty={t('版はまだありません。', 'There are no revisions yet.')}
        columns={[
          { title: t('版', 'Revision'), nowrap: true, cell: (revision) => revisionLink(revision, t, true) },
          { title: t('総合判定', 'Verdict'), cell: ({ run }) => <RunTag run={run} /> },
          {
            title: t('メモ', 'Note'),
            cell: ({ note }) => (
              <Text inherit lineClamp={2} maw="32rem">
                {note || '—'}
              </Text>
            ),
          },
          { title: t('ファイル', 'Files'), align: 'right', cell: ({ files }) => files.length },
          {
            title: t('登録', 'Recorded'),
            cell: ({ recordedAt, recordedBy }) => (
              <>
                <When at={recordedAt} /> {actorName(recordedBy, t)}
              </>
            ),
          },
          {
            title: t('操作', 'Actions'),
            cell: ({ id, before }) => (
              <Group gap="sm" className="nowrap">
                {isFirm && (
                  <TextLink to={`/projects/${projectId}/edit?from=${id}`}>
                    {t('この版から編集', 'Edit from this')}
                  </TextLink>
                )}
                {before && (
                  <TextLink to={`/revisions/${id}/comparison?with=${before.id}`}>
                    {t(`第${before.number}版と比較`, `Compare with ${before.number}`)}
                  </TextLink>
                )}
              </Group>
            ),
          },
        ]}
      />
    </Section>
  );
}

export function ReviewTable({ project }: { project: Project }): ReactNode {
  const t = useT();
  return (
    <ListTable
      rows={project.reviews.toReversed()}
      keyOf={({ id }) => id}
      empty={t('申請はまだありません。', 'Nothing has been filed yet.')}
      columns={[
        {
          title: t('審査', 'Review'),
          nowrap: true,
          cell: ({ id, kind }) => (
            <TextLink to={`/reviews/${id}`} bold>
              {t(KIND_NAMES[kind])}
            </TextLink>
          ),
        },
        { title: t('機関', 'Body'), cell: ({ bodyName }) => bodyName },
        {
          title: t('版', 'Revision'),
          nowrap: true,
          cell: ({ revisionId }) => {
            const revision = project.revisions.find(({ id }) => id === revisionId);
            return revision && revisionLink(revision, t);
          },
        },
        {
          title: t('状態', 'State'),
          cell: (review) => <ReviewTags {...review} />,
        },
        { title: t('手番', 'Turn'), cell: (review) => <Turn {...review} /> },
        { title: t('期限', 'Due'), cell: (review) => <Due {...review} /> },
        { title: t('受付番号', 'Number'), nowrap: true, cell: ({ acceptanceNumber }) => acceptanceNumber ?? '—' },
        { title: t('申請', 'Filed'), cell: ({ filedAt }) => <When at={filedAt} /> },
      ]}
    />
  );
}

export function OtherOutcomes({ project: { otherOutcomes, revisions } }: { project: Project }): ReactNode {
  const t = useT();
  if (otherOutcomes.length === 0) return null;
  return (
    <Section title={t('他の機関の決定', "The other body's decisions")} flush>
      <ListTable
        rows={otherOutcomes.toReversed()}
        keyOf={({ bodyId, decidedAt }) => bodyId + decidedAt}
        empty={null}
        columns={[
          { title: t('審査', 'Review'), cell: ({ kind }) => t(KIND_NAMES[kind]) },
          { title: t('機関', 'Body'), cell: ({ bodyName }) => bodyName },
          {
            title: t('決定', 'Decision'),
            cell: ({ outcome, standing }) => (
              <>
                <StateTag state={outcome} /> {standing && <StandingTag standing={standing} />}
              </>
            ),
          },
          {
            title: t('対象の版', 'Revision'),
            cell: ({ revisionDigest }) => {
              const same = revisions.findLast(({ digest }) => digest === revisionDigest);
              return (
                <>
                  {same ? revisionLink(same, t) : t('ここにない版', 'One not shown here')}{' '}
                  <Hash value={revisionDigest} />
                </>
              );
            },
          },
          { title: t('日時', 'When'), cell: ({ decidedAt }) => <When at={decidedAt} /> },
        ]}
      />
    </Section>
  );
}
