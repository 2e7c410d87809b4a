import { Text } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { api } from '../../api/client.js';
import { loginExpired } from '../../api/failure.js';
import { useCommand } from '../../api/queries.js';
import { useT } from '../../language/language.js';
import { useMe } from '../../session/me.js';
import { signIn } from '../../session/sign-in.js';
import { announce } from '../../ui/announce.js';
import { CommandForm } from '../../ui/command-form.js';
import { FIELDS } from '../field-names.js';
import { NewPassword, PasswordField, Username } from '../new-password.js';

export function PasswordChange({ onChanged }: { onChanged: () => void }): ReactNode {
  const t = useT();
  const { email } = useMe();
  const [currentPassword, setCurrentPassword] = useInputState('');
  const [newPassword, setNewPassword] = useState('');
  const command = useCommand(
    async () => {
      await api.POST('/me/password', { body: { currentPassword, newPassword } });
      // The change has ended this login too. It stands even if signing in fails, which the member is then asked to do.
      await signIn(email, newPassword).catch(() => {
        loginExpired.set(true);
      });
    },
    () => {
      announce(t('パスワードを変更しました。', 'Your password has been changed.'));
      onChanged();
    },
  );
  return (
    <CommandForm command={command} submit={t('パスワードを変更', 'Change the password')} fieldNames={FIELDS}>
      <Username email={email} />
      <PasswordField
        label={t(FIELDS.currentPassword)}
        autoComplete="current-password"
        value={currentPassword}
        onChange={setCurrentPassword}
      />
      <NewPassword value={newPassword} onChange={setNewPassword} />
      <Text size="xs" c="dimmed">
        {t(
          'ほかの端末はログアウトされます。API トークンは引き続き使えます。',
          'Your other devices are signed out. API tokens go on working.',
        )}
      </Text>
    </CommandForm>
  );
}
