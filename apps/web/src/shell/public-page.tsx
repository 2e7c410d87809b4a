import { Container, Group, Paper, Stack, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Brand, Disclaimer } from './brand.js';
import { LanguageButton } from './language-button.js';

/** The frame of a page that needs no login. */
export function PublicPage({
  title,
  wide,
  children,
}: {
  title: string;
  wide?: boolean;
  children: ReactNode;
}): ReactNode {
  useDocumentTitle(`${title} · Shinsa`);
  return (
    <Container size={wide ? 860 : 440} pt={{ base: 'md', sm: wide ? 'xl' : '12vh' }}>
      <Group component="header" justify="space-between" mb="sm">
        <Brand />
        <LanguageButton />
      </Group>
      <Paper component="main" p="lg">
        <Stack gap="md">
          <Title order={1}>{title}</Title>
          {children}
        </Stack>
      </Paper>
      <Disclaimer />
    </Container>
  );
}
