import { TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useCommand } from '../api/queries.js';
import { useT } from '../language/language.js';
import { CommandForm } from '../ui/command-form.js';
import { signIn } from './sign-in.js';

/** With `knownEmail`, only that member can sign in. */
export function SignInForm({ knownEmail }: { knownEmail?: string }): ReactNode {
  const t = useT();
  const [email, setEmail] = useInputState(knownEmail ?? '');
  const [password, setPassword] = useInputState('');
  const command = useCommand(() => signIn(email, password));
  return (
    <CommandForm command={command} submit={t('ログイン', 'Sign in')}>
      <TextInput
        type="email"
        name="email"
        autoComplete="username"
        label={t('メールアドレス', 'Email address')}
        required
        withAsterisk={false}
        readOnly={knownEmail !== undefined}
        value={email}
        onChange={setEmail}
      />
      <TextInput
        type="password"
        name="password"
        autoComplete="current-password"
        label={t('パスワード', 'Password')}
        required
        withAsterisk={false}
        data-autofocus
        value={password}
        onChange={setPassword}
      />
    </CommandForm>
  );
}
