import { Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { api } from '../../api/client.js';
import type { Answer } from '../../api/types.js';
import { useT } from '../../language/language.js';
import { CommandForm } from '../../ui/command-form.js';
import { FailureAlert } from '../../ui/failure-alert.js';
import { Loading } from '../../ui/loaded.js';
import { FIELDS } from '../field-names.js';
import { NewPassword } from '../new-password.js';

interface Props {
  readonly submit: string;
  readonly redeem: (password: string) => Promise<Answer<'setUp'>>;
  /** The fields above the password. */
  readonly children: ReactNode;
}

/** Trades a one-time token for a password, and signs in with it. */
export function EnrolmentForm({ submit, redeem, children }: Props): ReactNode {
  const t = useT();
  const [password, setPassword] = useState('');
  const entry = useMutation({
    mutationFn: (body: { email: string; password: string }) => api.POST('/sessions', { body }),
    // Loaded anew, since another member may have been signed in. The token leaves the address with it.
    onSuccess: () => {
      location.replace('/');
    },
  });
  const enrolment = useMutation({
    mutationFn: async () => ({ email: (await redeem(password)).email, password }),
    onSuccess: (credentials) => {
      entry.mutate(credentials);
    },
  });
  const credentials = enrolment.data;
  if (credentials) {
    // The token is spent by now, so only the signing in is tried again.
    const retry = (): void => {
      entry.mutate(credentials);
    };
    return (
      <>
        <Text size="sm">{t('パスワードを設定しました。', 'Your password has been set.')}</Text>
        {entry.error ? (
          <FailureAlert error={entry.error} retry={retry} />
        ) : (
          <Loading label={t('ログイン中…', 'Signing in…')} />
        )}
      </>
    );
  }
  return (
    <CommandForm command={enrolment} submit={submit} fieldNames={FIELDS}>
      {children}
      <NewPassword value={password} onChange={setPassword} />
    </CommandForm>
  );
}
