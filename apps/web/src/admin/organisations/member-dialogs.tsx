import { Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { OrganisationKind } from '#kernel';
import { answer, api, byId } from '../../api/client.js';
import { useT } from '../../language/language.js';
import { useMe } from '../../session/me.js';
import { leave } from '../../session/sign-in.js';
import { ChangeDialog } from '../change-dialog.js';
import { IssueDialog, type Issued } from '../issue-dialog.js';
import { issuedLink } from './issued-link.js';
import { lackIn, ProfileFields, profileOf } from './profile-fields.js';
import type { Member } from './queries.js';

export interface MemberDialogProps {
  readonly member: Member;
  readonly kind: OrganisationKind;
  readonly onClose: () => void;
}

export function EditDialog({ member, kind, onClose }: MemberDialogProps): ReactNode {
  const t = useT();
  const [profile, setProfile] = useState(profileOf(member));
  return (
    <ChangeDialog
      title={t(`${member.name} の登録内容`, `Edit ${member.name}`)}
      run={() => api.PUT('/members/{id}', { ...byId(member.id), body: profile })}
      done={t('登録内容を変更しました。', 'The member has been changed.')}
      blocked={lackIn(profile, t)}
      onClose={onClose}
    >
      <ProfileFields kind={kind} value={profile} onChange={setProfile} />
      <Text size="xs" c="dimmed">
        {t(
          '変更は直ちに有効になります。過去の記録には、当時の氏名と資格が残ります。',
          'A change takes effect at once. Past records keep the name and qualifications of their day.',
        )}
      </Text>
    </ChangeDialog>
  );
}

export function ResetDialog({ member, onClose }: MemberDialogProps): ReactNode {
  const t = useT();
  async function issue(): Promise<Issued> {
    const issued = await answer(api.POST('/members/{id}/password-resets', { ...byId(member.id), body: {} }));
    return issuedLink('/reset-password', issued, member, t);
  }
  return (
    <IssueDialog
      title={t(`${member.name} の再設定リンクを発行しますか`, `Issue a reset link for ${member.name}?`)}
      issue={issue}
      submit={t('発行する', 'Issue it')}
      onClose={onClose}
    >
      <Text size="sm">
        {t(
          '本人からの依頼であることを確かめてください。リンクが使われると、この利用者のパスワード、ログイン、API トークンはすべて無効になります。以前に発行したリンクは使えなくなり、発行したことはあなたの名前で履歴に残ります。',
          'Make sure that it is they who asked. Using the link ends their password, logins and API tokens. An earlier link stops working, and the history names you as the issuer.',
        )}
      </Text>
    </IssueDialog>
  );
}

export function DeactivationDialog({ member: { id, name, email }, onClose }: MemberDialogProps): ReactNode {
  const t = useT();
  const isMe = useMe().id === id;
  const deactivate = async (): Promise<void> => {
    await api.POST('/members/{id}/deactivation', { ...byId(id), body: {} });
    if (isMe) leave();
  };
  return (
    <ChangeDialog
      title={t(`${name} の利用を停止しますか`, `Deactivate ${name}?`)}
      submit={t('停止する', 'Deactivate')}
      danger
      run={deactivate}
      done={t('利用を停止しました。', 'The member has been deactivated.')}
      onClose={onClose}
    >
      {isMe && <b>{t('あなた自身のアカウントです。', 'This is your own account. ')}</b>}
      {t(
        `${email} のログインと API トークンは、直ちに無効になります。これまでの記録は残り、利用は後で再開できます。`,
        `The logins and API tokens of ${email} end at once. Their records stay, and they can be reactivated.`,
      )}
    </ChangeDialog>
  );
}

export function ReactivationDialog({ member: { id, name, email }, onClose }: MemberDialogProps): ReactNode {
  const t = useT();
  return (
    <ChangeDialog
      title={t(`${name} の利用を再開しますか`, `Reactivate ${name}?`)}
      submit={t('再開する', 'Reactivate')}
      run={() => api.POST('/members/{id}/reactivation', { ...byId(id), body: {} })}
      done={t('利用を再開しました。', 'The member has been reactivated.')}
      onClose={onClose}
    >
      {t(
        `${email} は、停止前のパスワードでログインできるようになります。API トークンは発行し直す必要があります。`,
        `${email} can sign in again with their old password. API tokens must be made anew.`,
      )}
    </ChangeDialog>
  );
}
