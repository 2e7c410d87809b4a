import { Group, Loader, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Failure } from '../api/failure.js';
import { useT } from '../language/language.js';
import { FailureAlert } from './failure-alert.js';

export function Loading({ label }: { label?: string }): ReactNode {
  const t = useT();
  return (
    <Group role="status" data-loading justify="center" gap="xs" p="xl">
      <Loader size="xs" aria-hidden />
      <Text c="dimmed">{label ?? t('読み込み中…', 'Loading…')}</Text>
    </Group>
  );
}

export function Empty({ children, action }: { children: ReactNode; action?: ReactNode }): ReactNode {
  return (
    <Stack align="center" gap="sm" p="xl">
      <Text c="dimmed" ta="center">
        {children}
      </Text>
      {action}
    </Stack>
  );
}

interface Props<Data> {
  readonly query: { readonly data: Data | undefined; readonly error: unknown; readonly refetch: () => unknown };
  readonly children: (data: Data) => ReactNode;
}

/** A query's three states. When reading again fails, what was shown stays, with whatever was typed into it. */
export function Loaded<Data>({ query: { data, error, refetch }, children }: Props<Data>): ReactNode {
  const awaitsLogin = error instanceof Failure && error.status === 401;
  const isFinal = error instanceof Failure && !error.isPassing;
  return (
    <>
      {!awaitsLogin && <FailureAlert error={error} retry={isFinal ? undefined : () => refetch()} />}
      {data === undefined ? (!error || awaitsLogin) && <Loading /> : children(data)}
    </>
  );
}
