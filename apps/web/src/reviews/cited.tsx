import { Group, ScrollArea, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { showRatio } from '#calc';
import { subjectName } from '../language/labels.js';
import { useT } from '../language/language.js';
import type { ResultRow } from '../results/result-tools.js';
import { StatusTag } from '../ui/tags.js';

const MOST_LISTED = 200;

export function ResultName({
  result: { title, subject },
}: {
  result: Pick<ResultRow, 'title' | 'subject'>;
}): ReactNode {
  const t = useT();
  return (
    <>
      {t(title)}{' '}
      <Text span size="xs" c="dimmed">
        {subjectName(subject, t)}
      </Text>
    </>
  );
}

/** The results that a dialog is about to name. */
export function Cited({ results }: { results: readonly ResultRow[] }): ReactNode {
  const t = useT();
  const more = results.length - MOST_LISTED;
  if (results.length === 0) return null;
  return (
    <ScrollArea.Autosize
      mah={220}
      type="auto"
      bg="var(--ground)"
      viewportProps={{ tabIndex: 0, role: 'group', 'aria-label': t('対象の結果', 'The results named') }}
    >
      <Stack gap={4} p="xs" fz="sm">
        {results.slice(0, MOST_LISTED).map((result) => (
          <Group key={result.id} gap="xs" wrap="nowrap" align="baseline">
            <StatusTag status={result.status} alert={result.alert} />
            <span style={{ flex: 1 }}>
              <ResultName result={result} />
            </span>
            {result.ratio !== undefined && <span className="nowrap">{showRatio(result.ratio)}</span>}
          </Group>
        ))}
        {more > 0 && t(`ほか ${more} 件`, `and ${more} more`)}
      </Stack>
    </ScrollArea.Autosize>
  );
}

/** Keeps what was typed about some results from turning up at others. */
export const nameOf = (results: readonly ResultRow[]): string => results.map(({ id }) => id).join();

export const resultAddress = (id: string): string => `?${new URLSearchParams({ tab: 'results', result: id })}`;
