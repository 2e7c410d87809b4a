import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useRouteError } from 'react-router';
import { useT } from '../language/language.js';
import { FailureAlert } from '../ui/failure-alert.js';
import { Empty } from '../ui/loaded.js';
import { Page, TextLink } from '../ui/page.js';

export function NotFoundPage(): ReactNode {
  const t = useT();
  return (
    <Page title={t('ページが見つかりません', 'Page not found')}>
      <Empty action={<TextLink to="/">{t('最初のページへ', 'Go to the first page')}</TextLink>}>
        {t('アドレスをお確かめください。', 'Check the address.')}
      </Empty>
    </Page>
  );
}

/** A fault of the app itself, or a part of it that an upgrade has replaced. */
export function CrashPage(): ReactNode {
  const t = useT();
  const reload = (
    <Button
      onClick={() => {
        location.reload();
      }}
    >
      {t('再読み込み', 'Reload')}
    </Button>
  );
  return (
    <Page title={t('このページを表示できません', 'This page cannot be shown')}>
      <FailureAlert error={useRouteError()} />
      <Empty action={reload}>
        {t('入力途中の文章は、再読み込みしても残ります。', 'Text that you were typing outlasts a reload.')}
      </Empty>
    </Page>
  );
}
