import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { Navigate } from 'react-router';
import { useGet } from '../api/queries.js';
import { useT } from '../language/language.js';
import { PublicPage } from '../shell/public-page.js';
import { TextLink } from '../ui/page.js';
import { SignInForm } from './sign-in-form.js';

export function SignInPage(): ReactNode {
  const t = useT();
  const setup = useGet('get', '/setup');
  if (setup.data?.needed) return <Navigate to="/setup" replace />;
  return (
    <PublicPage title={t('ログイン', 'Sign in')}>
      <SignInForm />
      <Group gap="md" fz="sm">
        <TextLink to="/reset-password">{t('パスワードの再設定', 'Reset a password')}</TextLink>
        <TextLink to="/verify">{t('証跡の検証', 'Verify evidence')}</TextLink>
      </Group>
    </PublicPage>
  );
}
