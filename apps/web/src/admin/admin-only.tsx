import type { ReactNode } from 'react';
import { Outlet } from 'react-router';
import { useT } from '../language/language.js';
import { hasRole, useMe } from '../session/me.js';
import { Empty } from '../ui/loaded.js';
import { Page, TextLink } from '../ui/page.js';

export function AdminOnly(): ReactNode {
  const t = useT();
  if (hasRole(useMe(), 'admin')) return <Outlet />;
  return (
    <Page title={t('組織', 'Organisations')}>
      <Empty action={<TextLink to="/account">{t('自分の登録内容を見る', 'See my own account')}</TextLink>}>
        {t('このページは管理者だけが使えます。', 'This page is for administrators.')}
      </Empty>
    </Page>
  );
}
