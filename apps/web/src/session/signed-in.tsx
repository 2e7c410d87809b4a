import { Button, Modal, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useEffect, useState, useSyncExternalStore, type ReactNode } from 'react';
import { loginExpired } from '../api/failure.js';
import type { Me } from '../api/types.js';
import { useT } from '../language/language.js';
import { Loaded } from '../ui/loaded.js';
import { MeContext } from './me.js';
import { SignInForm } from './sign-in-form.js';
import { SignInPage } from './sign-in-page.js';
import { leave, ME } from './sign-in.js';

/** Above any dialog that the member was typing in. */
const TOPMOST = 1000;

function SignInAgain({ email }: { email: string }): ReactNode {
  const t = useT();
  return (
    <Modal
      opened
      size="sm"
      zIndex={TOPMOST}
      withCloseButton={false}
      onClose={() => undefined}
      overlayProps={{ blur: 6 }}
      title={t('ログインの有効期限が切れました', 'Your login has expired')}
    >
      <Stack gap="sm">
        <Text size="sm">
          {t(
            '入力中の内容は残っています。もう一度ログインしてください。',
            'What you typed is still here. Sign in again.',
          )}
        </Text>
        <SignInForm knownEmail={email} />
        <Button variant="subtle" size="xs" onClick={leave}>
          {t('入力を破棄して、別のアカウントでログイン', 'Discard it and use another account')}
        </Button>
      </Stack>
    </Modal>
  );
}

/** Another tab may sign in as someone else, who must not inherit this page. */
function OneMember({ me, children }: { me: Me; children: ReactNode }): ReactNode {
  const [firstId] = useState(me.id);
  useEffect(() => {
    if (me.id !== firstId) location.assign('/');
  }, [me.id, firstId]);
  return me.id === firstId && <MeContext value={me}>{children}</MeContext>;
}

/** Asks for a login at whatever address was opened. One that expires is renewed over the page, which stays as it is. */
export function SignedIn({ children }: { children: ReactNode }): ReactNode {
  const query = useQuery(ME);
  const expired = useSyncExternalStore(loginExpired.subscribe, loginExpired.get);
  const me = query.data;
  if (!me) return expired ? <SignInPage /> : <Loaded query={query}>{() => null}</Loaded>;
  return (
    <OneMember me={me}>
      {children}
      {expired && <SignInAgain email={me.email} />}
    </OneMember>
  );
}
