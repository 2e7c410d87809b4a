import { Text, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { answer, api } from '../../api/client.js';
import { IMMUTABLE, useGet } from '../../api/queries.js';
import { useT } from '../../language/language.js';
import { PublicPage } from '../../shell/public-page.js';
import { Loaded } from '../../ui/loaded.js';
import { TextLink } from '../../ui/page.js';
import { FIELDS } from '../field-names.js';
import { tokenIn } from '../links.js';
import { EnrolmentForm } from './enrolment-form.js';
import { TokenField } from './token-field.js';

function SetupForm({ linked }: { linked: string }): ReactNode {
  const t = useT();
  const [token, setToken] = useInputState(linked);
  const [name, setName] = useInputState('');
  const [email, setEmail] = useInputState('');
  return (
    <EnrolmentForm
      submit={t('管理者を登録', 'Register the administrator')}
      redeem={(password) => answer(api.POST('/setup', { body: { token: tokenIn(token), name, email, password } }))}
    >
      <Text size="sm">
        {t(
          '最初の管理者を登録します。管理者は組織と利用者を管理します。案件の内容は閲覧できません。',
          'Register the first administrator, who manages organisations and their members, and reads no project.',
        )}
      </Text>
      <TokenField
        description={t(
          'Shinsa を起動した端末に表示されています。期限（24 時間）が過ぎたときは、起動し直してください。',
          'It was printed where Shinsa was started. After 24 hours, start Shinsa again for a new one.',
        )}
        value={token}
        onChange={setToken}
      />
      <TextInput
        label={t(FIELDS.name)}
        autoComplete="name"
        required
        withAsterisk={false}
        value={name}
        onChange={setName}
      />
      <TextInput
        type="email"
        label={t(FIELDS.email)}
        autoComplete="username"
        required
        withAsterisk={false}
        value={email}
        onChange={setEmail}
      />
    </EnrolmentForm>
  );
}

export function SetupPage(): ReactNode {
  const t = useT();
  const linked = tokenIn(useLocation().hash);
  // Not read again, which would take the form away between the set-up and the signing in.
  const setup = useGet('get', '/setup', {}, IMMUTABLE);
  return (
    <PublicPage title={t('初期設定', 'Set up Shinsa')}>
      <Loaded query={setup}>
        {({ needed }) =>
          needed ? (
            <SetupForm key={linked} linked={linked} />
          ) : (
            <Text size="sm">
              {t('初期設定は完了しています。', 'Shinsa has been set up already.')}{' '}
              <TextLink to="/">{t('ログイン', 'Sign in')}</TextLink>
            </Text>
          )
        }
      </Loaded>
    </PublicPage>
  );
}
