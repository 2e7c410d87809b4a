import { Anchor, Button, Group, Menu, Text } from '@mantine/core';
import { IconBell, IconChevronDown } from '@tabler/icons-react';
import { useEffect, useRef, type ReactNode, type RefObject } from 'react';
import { Link, NavLink, Outlet, ScrollRestoration, useLocation } from 'react-router';
import { useGet, WATCHING_MS } from '../api/queries.js';
import { ROLE_NAMES } from '../language/labels.js';
import { useT } from '../language/language.js';
import { hasRole, useMe } from '../session/me.js';
import { signOut } from '../session/sign-in.js';
import { announceFailure } from '../ui/announce.js';
import { explain } from '../ui/failure-alert.js';
import { Brand, Disclaimer } from './brand.js';
import { destinationsOf } from './destinations.js';
import { LanguageButton } from './language-button.js';
import classes from './shell.module.css';

const MOST_COUNTED = 99;

function Bell(): ReactNode {
  const t = useT();
  const params = { query: { unread: 'true', limit: MOST_COUNTED } };
  const { data } = useGet('get', '/me/notifications', { params }, { refetchInterval: WATCHING_MS });
  const unread = `${data?.items.length ?? 0}${data?.nextCursor ? '+' : ''}`;
  return (
    <Button
      component={Link}
      to="/notifications"
      variant={unread === '0' ? 'subtle' : 'light'}
      size="xs"
      px={8}
      aria-label={t(`お知らせ：未読 ${unread} 件`, `Notifications: ${unread} unread`)}
    >
      <IconBell size={16} aria-hidden />
      {unread !== '0' && unread}
    </Button>
  );
}

function AccountMenu(): ReactNode {
  const t = useT();
  const me = useMe();
  const leave = (): void => {
    signOut().catch((error: unknown) => {
      announceFailure(explain(error, t), t);
    });
  };
  return (
    <Menu position="bottom-end" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <Button variant="subtle" size="xs" px={8} maw="34vw" rightSection={<IconChevronDown size={14} aria-hidden />}>
          <Text span inherit truncate lh="sm">
            {me.name}
          </Text>
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>{[me.organisation.name, ...me.roles.map((role) => t(ROLE_NAMES[role]))].join(' · ')}</Menu.Label>
        <Menu.Item component={Link} to="/account">
          {t('アカウント', 'Account')}
        </Menu.Item>
        <Menu.Item onClick={leave}>{t('ログアウト', 'Sign out')}</Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}

/** A new page takes the focus, as it would after a real navigation. */
function useFocusOnArrival(): RefObject<HTMLElement | null> {
  const main = useRef<HTMLElement>(null);
  const { pathname } = useLocation();
  const last = useRef(pathname);
  useEffect(() => {
    if (last.current !== pathname) main.current?.focus({ preventScroll: true });
    last.current = pathname;
  }, [pathname]);
  return main;
}

export function Shell(): ReactNode {
  const t = useT();
  const me = useMe();
  const main = useFocusOnArrival();
  return (
    <>
      <header className={classes.header}>
        <Anchor href="#main" className="skip-link">
          {t('本文へ', 'Skip to the content')}
        </Anchor>
        <Brand />
        <nav className={classes.menu} aria-label={t('メニュー', 'Main menu')}>
          {destinationsOf(me).map((destination) => (
            <NavLink key={destination.to} to={destination.to}>
              {t(destination)}
            </NavLink>
          ))}
        </nav>
        <Group gap={4} ml="auto" py={6} wrap="nowrap">
          {hasRole(me, 'designer', 'reviewer', 'clerk') && <Bell />}
          <LanguageButton />
          <AccountMenu />
        </Group>
      </header>
      <div className={classes.body}>
        <main id="main" ref={main} tabIndex={-1}>
          <Outlet />
        </main>
        <Disclaimer />
      </div>
      <ScrollRestoration />
    </>
  );
}
