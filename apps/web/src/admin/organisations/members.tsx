import { Group } from '@mantine/core';
import { IconBan, IconCheck } from '@tabler/icons-react';
import type { ComponentType, ReactNode } from 'react';
import { useT } from '../../language/language.js';
import { ListTable } from '../../ui/list-table.js';
import { Tag } from '../../ui/tags.js';
import { RowButton } from '../row-button.js';
import { useDialog } from '../use-dialog.js';
import { DeactivationDialog, EditDialog, ReactivationDialog, ResetDialog } from './member-dialogs.js';
import type { MemberDialogProps } from './member-dialogs.js';
import { personColumns } from './person-columns.js';
import type { Member, Organisation } from './queries.js';

const ACTIVE = { tone: 'good', icon: IconCheck, ja: '利用中', en: 'Active' } as const;
const INACTIVE = { tone: 'plain', icon: IconBan, ja: '停止中', en: 'Deactivated' } as const;

export function Members({
  organisation: { kind },
  members,
}: {
  organisation: Organisation;
  members: readonly Member[];
}): ReactNode {
  const t = useT();
  const { subject, opener, close } = useDialog<{ member: Member; Dialog: ComponentType<MemberDialogProps> }>();
  const lastAdmin =
    kind === 'operator' &&
    members.filter(({ active }) => active).length === 1 &&
    t('最後の管理者は停止できません。', 'The last administrator cannot be deactivated.');

  function actions(member: Member): ReactNode {
    const { name, active } = member;
    return (
      <Group gap={6}>
        <RowButton of={name} label={t('編集', 'Edit')} onClick={opener({ member, Dialog: EditDialog })} />
        <RowButton
          of={name}
          label={t('再設定リンク', 'Reset link')}
          blocked={!active && t('先に利用を再開してください。', 'Reactivate the member first.')}
          onClick={opener({ member, Dialog: ResetDialog })}
        />
        <RowButton
          of={name}
          label={active ? t('停止', 'Deactivate') : t('再開', 'Reactivate')}
          danger={active}
          blocked={active && lastAdmin}
          onClick={opener({ member, Dialog: active ? DeactivationDialog : ReactivationDialog })}
        />
      </Group>
    );
  }

  return (
    <>
      <ListTable<Member>
        rows={members.toSorted((a, b) => Number(b.active) - Number(a.active) || a.name.localeCompare(b.name, 'ja'))}
        keyOf={({ id }) => id}
        empty={t(
          '利用者はまだいません。「利用者を招待」で発行したリンクから本人が登録すると、ここに表示されます。',
          'There is no member yet. Invite one: they appear here once they have used the link.',
        )}
        columns={[
          ...personColumns(t),
          {
            title: t('状態', 'State'),
            cell: ({ active }) => <Tag {...(active ? ACTIVE : INACTIVE)}>{t(active ? ACTIVE : INACTIVE)}</Tag>,
          },
          { title: t('操作', 'Actions'), cell: actions },
        ]}
      />
      {subject && <subject.Dialog member={subject.member} kind={kind} onClose={close} />}
    </>
  );
}
