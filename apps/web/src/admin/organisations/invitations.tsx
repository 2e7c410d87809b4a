import { Group } from '@mantine/core';
import { IconCheck, IconClock, IconMinus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { api, byId } from '../../api/client.js';
import { useT } from '../../language/language.js';
import { ListTable } from '../../ui/list-table.js';
import { When } from '../../ui/record.js';
import { Tag } from '../../ui/tags.js';
import { ChangeDialog } from '../change-dialog.js';
import { ExpiredTag, hasPassed } from '../expiry.js';
import { RowButton } from '../row-button.js';
import { useDialog } from '../use-dialog.js';
import { InviteDialog } from './invite-dialog.js';
import { personColumns } from './person-columns.js';
import type { Invitation, Organisation } from './queries.js';

const STATES = {
  open: { tone: 'active', icon: IconClock, ja: '承諾待ち', en: 'Awaited' },
  accepted: { tone: 'good', icon: IconCheck, ja: '承諾済み', en: 'Accepted' },
  revoked: { tone: 'plain', icon: IconMinus, ja: '取消済み', en: 'Revoked' },
} as const;

export const isAwaited = ({ status, expiresAt }: Invitation): boolean => status === 'open' && !hasPassed(expiresAt);

interface Props {
  readonly organisation: Organisation;
  readonly invitations: readonly Invitation[];
}

export function Invitations({ organisation, invitations }: Props): ReactNode {
  const t = useT();
  const again = useDialog<Invitation>();
  const { subject: doomed, opener, close } = useDialog<Invitation>();
  return (
    <>
      <ListTable<Invitation>
        rows={invitations}
        keyOf={({ id }) => id}
        empty={t('招待はありません。', 'There are no invitations.')}
        columns={[
          ...personColumns(t),
          {
            title: t('状態', 'State'),
            cell: ({ status, expiresAt }) =>
              status === 'open' && hasPassed(expiresAt) ? (
                <ExpiredTag />
              ) : (
                <Tag {...STATES[status]}>{t(STATES[status])}</Tag>
              ),
          },
          {
            title: t('有効期限', 'Expires'),
            cell: ({ status, expiresAt }) => (status === 'open' ? <When at={expiresAt} /> : '—'),
          },
          {
            title: t('操作', 'Actions'),
            cell: (row) =>
              row.status === 'open' ? (
                <Group gap={6}>
                  <RowButton of={row.name} label={t('再発行', 'Issue again')} onClick={again.opener(row)} />
                  <RowButton of={row.name} label={t('取消し', 'Revoke')} danger onClick={opener(row)} />
                </Group>
              ) : (
                '—'
              ),
          },
        ]}
      />
      {again.subject && <InviteDialog organisation={organisation} earlier={again.subject} onClose={again.close} />}
      {doomed && (
        <ChangeDialog
          title={t(`${doomed.name} への招待を取り消しますか`, `Revoke the invitation of ${doomed.name}?`)}
          submit={t('取り消す', 'Revoke it')}
          danger
          run={() => api.DELETE('/invitations/{id}', byId(doomed.id))}
          done={t('招待を取り消しました。', 'The invitation has been revoked.')}
          onClose={close}
        >
          {t(`${doomed.email} あての招待リンクは、使えなくなります。`, `The link for ${doomed.email} stops working.`)}
        </ChangeDialog>
      )}
    </>
  );
}
