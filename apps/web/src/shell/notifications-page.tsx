import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { api, byId } from '../api/client.js';
import { useCommand, usePages, WATCHING_MS } from '../api/queries.js';
import { useT } from '../language/language.js';
import { ActionButton } from '../ui/buttons.js';
import { FailureAlert } from '../ui/failure-alert.js';
import { PagedTable } from '../ui/list-table.js';
import { Page, Section } from '../ui/page.js';
import { When } from '../ui/record.js';
import { Tag } from '../ui/tags.js';

export function NotificationsPage(): ReactNode {
  const t = useT();
  const pages = usePages(
    ['notifications'],
    (cursor) => api.GET('/me/notifications', { params: { query: { cursor } } }),
    WATCHING_MS,
  );
  const readOne = useCommand((id: string) => api.PUT('/me/notifications/{id}/read', byId(id)));
  const readAll = useCommand(() => api.PUT('/me/notifications/read'));
  const allRead = !pages.hasNextPage && pages.data?.every(({ read }) => read);
  return (
    <Page
      title={t('お知らせ', 'Notifications')}
      actions={
        <ActionButton
          variant="default"
          blocked={allRead && t('未読のお知らせはありません。', 'Nothing is unread.')}
          loading={readAll.isPending}
          onClick={readAll.mutate}
        >
          {t('すべて既読にする', 'Mark all as read')}
        </ActionButton>
      }
    >
      <FailureAlert error={readAll.error} />
      <Section flush>
        <PagedTable
          pages={pages}
          keyOf={({ id }) => id}
          empty={t('お知らせはありません。', 'There are no notifications.')}
          columns={[
            {
              title: t('案件', 'Project'),
              cell: ({ id, reviewId, projectId, projectName, read }) => (
                <>
                  <Anchor
                    component={Link}
                    to={reviewId ? `/reviews/${reviewId}` : `/projects/${projectId}`}
                    inherit
                    fw={read ? undefined : 700}
                    onClick={() => {
                      readOne.mutate(id);
                    }}
                  >
                    {projectName}
                  </Anchor>{' '}
                  {!read && <Tag tone="active">{t('未読', 'Unread')}</Tag>}
                </>
              ),
            },
            { title: t('内容', 'Message'), cell: ({ message }) => message },
            { title: t('期限', 'Due'), cell: ({ dueOn }) => dueOn ?? '—', nowrap: true },
            { title: t('日時', 'When'), cell: ({ createdAt }) => <When at={createdAt} /> },
          ]}
        />
      </Section>
    </Page>
  );
}
