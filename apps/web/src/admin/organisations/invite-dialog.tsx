import { TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { ROLES_OFFERED } from '#people';
import { answer, api, byId } from '../../api/client.js';
import { useT } from '../../language/language.js';
import { FIELDS } from '../field-names.js';
import { IssueDialog, type Issued } from '../issue-dialog.js';
import { issuedLink } from './issued-link.js';
import { lackIn, ProfileFields, profileOf } from './profile-fields.js';
import type { Invitation, Organisation } from './queries.js';

interface Props {
  readonly organisation: Organisation;
  /** One to issue again. */
  readonly earlier?: Invitation;
  readonly onClose: () => void;
}

export function InviteDialog({ organisation: { id, kind, name }, earlier, onClose }: Props): ReactNode {
  const t = useT();
  const offered = ROLES_OFFERED[kind];
  const blank = { name: '', roles: offered.length === 1 ? [...offered] : [], qualifications: [] };
  const [profile, setProfile] = useState(profileOf(earlier ?? blank));
  const [email, setEmail] = useInputState(earlier?.email ?? '');
  async function issue(): Promise<Issued> {
    const body = { ...profile, email };
    const issued = await answer(api.POST('/organisations/{id}/invitations', { ...byId(id), body }));
    return issuedLink('/invitation', issued, body, t);
  }
  return (
    <IssueDialog
      title={t(`${name} に招待`, `Invite to ${name}`)}
      issue={issue}
      submit={t('招待リンクを発行', 'Make the invitation link')}
      blocked={lackIn(profile, t)}
      fieldNames={FIELDS}
      onClose={onClose}
    >
      <ProfileFields kind={kind} value={profile} onChange={setProfile}>
        <TextInput
          type="email"
          label={t(FIELDS.email)}
          description={t(
            'ログインに使い、後から変更できません。この組織から同じアドレスに出した招待は、無効になります。',
            "It is the login, and cannot be changed later. This organisation's earlier invitation to it stops working.",
          )}
          required
          withAsterisk={false}
          autoComplete="off"
          readOnly={earlier !== undefined}
          value={email}
          onChange={setEmail}
        />
      </ProfileFields>
    </IssueDialog>
  );
}
