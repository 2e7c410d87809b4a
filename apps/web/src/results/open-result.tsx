import { Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { showRatio } from '#calc';
import { useT } from '../language/language.js';
import { StatusTag } from '../ui/tags.js';
import type { ResultTools } from './result-tools.js';
import { lineSubject, resultsOf, type Line } from './twins.js';

interface Props {
  readonly row: Line;
  readonly tools: ResultTools | undefined;
  /** A link or the address can open a result that the filter leaves out. */
  readonly isListed: boolean;
  readonly children: ReactNode;
}

export function OpenResult({ row, tools, isListed, children }: Props): ReactNode {
  const t = useT();
  const actions = tools?.actions?.(resultsOf(row));
  return (
    <Stack gap="sm">
      <Group justify="space-between" align="flex-start" wrap="nowrap">
        <Stack gap={2}>
          <Title order={2}>{t(row.title)}</Title>
          <Group gap={6}>
            <StatusTag status={row.status} alert={row.alert} />
            <Text size="sm">{lineSubject(row, t)}</Text>
            {tools?.marks?.(resultsOf(row))}
          </Group>
        </Stack>
        {row.ratio !== undefined && (
          <Text size="xs" c="dimmed" className="nowrap">
            {t('検定比', 'Ratio')}{' '}
            <Text span size="xl" fw={700} c={row.status === 'fail' ? 'var(--bad)' : 'var(--mantine-color-text)'}>
              {showRatio(row.ratio)}
            </Text>
          </Text>
        )}
      </Group>
      {!isListed && (
        <Text size="xs" c="dimmed">
          {t('この結果は、現在の絞り込みには含まれていません。', 'The filter leaves this result out of the list.')}
        </Text>
      )}
      {actions && <Group gap="xs">{actions}</Group>}
      {children}
    </Stack>
  );
}
