import { Anchor, Box, Breadcrumbs, Group, Paper, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { Fragment, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useT } from '../language/language.js';

export function TextLink({ to, bold, children }: { to: string; bold?: boolean; children: ReactNode }): ReactNode {
  return (
    <Anchor component={Link} to={to} inherit fw={bold ? 600 : undefined}>
      {children}
    </Anchor>
  );
}

interface PageProps {
  readonly title: string;
  /** The pages above this one, from the top. */
  readonly trail?: readonly { readonly to: string; readonly label: string }[];
  readonly tags?: ReactNode;
  readonly subtitle?: ReactNode;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

export function Page({ title, trail, tags, subtitle, actions, children }: PageProps): ReactNode {
  const t = useT();
  useDocumentTitle(`${title} · Shinsa`);
  return (
    <Stack gap="md">
      <Group justify="space-between" align="flex-end" gap="sm">
        <Stack gap={2} miw={0}>
          {trail && (
            <nav aria-label={t('現在の位置', 'Breadcrumbs')}>
              <Breadcrumbs fz="xs" separatorMargin={6} styles={{ breadcrumb: { whiteSpace: 'normal' } }}>
                {trail.map(({ to, label }) => (
                  <Anchor key={to} component={Link} to={to} inherit py={4}>
                    {label}
                  </Anchor>
                ))}
              </Breadcrumbs>
            </nav>
          )}
          <Group gap="xs">
            <Title order={1}>{title}</Title>
            {tags}
          </Group>
          {subtitle && (
            <Text component="div" size="sm" c="dimmed">
              {subtitle}
            </Text>
          )}
        </Stack>
        {actions && <Group gap="xs">{actions}</Group>}
      </Group>
      {children}
    </Stack>
  );
}

interface SectionProps {
  readonly title?: ReactNode;
  readonly actions?: ReactNode;
  /** For a table, which runs to the edges. */
  readonly flush?: boolean;
  readonly children: ReactNode;
}

export function Section({ title, actions, flush, children }: SectionProps): ReactNode {
  return (
    <Paper component="section" miw={0}>
      {title && (
        <Group
          justify="space-between"
          gap="xs"
          px="sm"
          py={6}
          mih={42}
          style={{ borderBottom: '1px solid var(--line)' }}
        >
          <Title order={2} size="h3">
            {title}
          </Title>
          {actions && <Group gap="xs">{actions}</Group>}
        </Group>
      )}
      <Box p={flush ? 0 : 'sm'}>{children}</Box>
    </Paper>
  );
}

/** Names and their values. A pair without a value is left out. */
export function Facts({ items }: { items: readonly (readonly [name: string, value: ReactNode])[] }): ReactNode {
  return (
    <dl className="facts">
      {items
        .filter(([, value]) => Boolean(value) || value === 0)
        .map(([name, value]) => (
          <Fragment key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
    </dl>
  );
}
