import { Alert, Button, Group, Stack, Text } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useLocation, useNavigate } from 'react-router';
import type { Text as Wording } from '#calc';
import { answer, api } from '../../api/client.js';
import { faultAt } from '../../api/failure.js';
import { IMMUTABLE } from '../../api/queries.js';
import { useT } from '../../language/language.js';
import { PublicPage } from '../../shell/public-page.js';
import { Loaded } from '../../ui/loaded.js';
import { Facts, TextLink } from '../../ui/page.js';
import { FIELDS } from '../field-names.js';
import { linkTo, tokenIn, type LinkPage } from '../links.js';
import { Username } from '../new-password.js';
import { EnrolmentForm } from './enrolment-form.js';
import { TokenField } from './token-field.js';

const INVITATION = {
  page: '/invitation',
  preview: '/invitations/preview',
  redemption: '/invitations/acceptance',
  title: { ja: '招待の承諾', en: 'Accept an invitation' },
  purpose: { ja: 'パスワードを決めると、Shinsa を使い始められます。', en: 'Choose a password to start using Shinsa.' },
  submit: { ja: '登録してログイン', en: 'Join and sign in' },
  whomToAsk: {
    ja: '招待リンクは Shinsa の管理者が発行します（7 日間有効）。お持ちでない場合は、管理者に依頼してください。',
    en: 'Invitation links come from the administrator of Shinsa, and are good for seven days. Ask for one if you have none.',
  },
} as const;

const RESET = {
  page: '/reset-password',
  preview: '/password-resets/preview',
  redemption: '/password-resets/completion',
  title: { ja: 'パスワードの再設定', en: 'Reset a password' },
  purpose: {
    ja: '再設定すると、これまでのログインと API トークンはすべて無効になります。',
    en: 'A reset ends all your logins and API tokens.',
  },
  submit: { ja: '再設定してログイン', en: 'Reset and sign in' },
  whomToAsk: {
    ja: 'Shinsa の管理者に、再設定リンク（24 時間有効）の発行を依頼してください。ほかに管理者がいない場合は、サーバーで shinsa reset-password を実行すると発行できます。',
    en: 'Ask the administrator of Shinsa for a reset link, which is good for 24 hours. An only administrator gets one by running shinsa reset-password on the server.',
  },
} as const;

function AskForLink({ page, whomToAsk }: { page: LinkPage; whomToAsk: Wording }): ReactNode {
  const t = useT();
  const navigate = useNavigate();
  const [pasted, setPasted] = useInputState('');
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void navigate(linkTo(page, tokenIn(pasted)), { replace: true });
      }}
    >
      <Stack gap="sm">
        <Text size="sm">{t(whomToAsk)}</Text>
        <TokenField label={t('リンクまたはトークン', 'Link or token')} value={pasted} onChange={setPasted} />
        <Group justify="space-between" fz="sm">
          <TextLink to="/">{t('ログイン画面へ', 'Go to sign-in')}</TextLink>
          <Button type="submit">{t('次へ', 'Continue')}</Button>
        </Group>
      </Stack>
    </form>
  );
}

function Redemption({ way, token }: { way: typeof INVITATION | typeof RESET; token: string }): ReactNode {
  const t = useT();
  const addressee = useQuery({
    queryKey: [way.preview, token],
    queryFn: () => answer(api.POST(way.preview, { body: { token } })),
    enabled: token !== '',
    ...IMMUTABLE,
  });
  if (token === '') return <AskForLink {...way} />;
  if (faultAt(addressee.error, 'token')) {
    return (
      <>
        <Alert color="red" icon={<IconAlertTriangle />} title={t('このリンクは使えません', 'This link does not work')}>
          {t(
            '途中で切れているか、期限切れ、使用済み、または取消済みです。',
            'It is cut short, has expired, or was used or revoked.',
          )}
        </Alert>
        <AskForLink {...way} />
      </>
    );
  }
  return (
    <Loaded query={addressee}>
      {({ name, email, organisationName }) => (
        <EnrolmentForm
          submit={t(way.submit)}
          redeem={(password) => answer(api.POST(way.redemption, { body: { token, password } }))}
        >
          <Facts
            items={[
              [t('組織', 'Organisation'), organisationName],
              [t(FIELDS.name), name],
              [t(FIELDS.email), email],
            ]}
          />
          <Text size="sm">{t(way.purpose)}</Text>
          <Username email={email} />
        </EnrolmentForm>
      )}
    </Loaded>
  );
}

const pageFor = (way: typeof INVITATION | typeof RESET) =>
  function LinkedPage(): ReactNode {
    const token = tokenIn(useLocation().hash);
    return (
      <PublicPage title={useT()(way.title)}>
        <Redemption key={token} way={way} token={token} />
      </PublicPage>
    );
  };

export const InvitationPage = pageFor(INVITATION);
export const ResetPage = pageFor(RESET);
