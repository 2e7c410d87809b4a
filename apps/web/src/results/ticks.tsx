import { Checkbox, Group, Text } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import { showCount } from '../language/figures.js';
import { useT } from '../language/language.js';
import type { ResultRow, ResultTools } from './result-tools.js';

export interface Ticks {
  readonly ids: ReadonlySet<string>;
  readonly hasAny: (rows: readonly ResultRow[]) => boolean;
  readonly set: (rows: readonly ResultRow[], isTicked: boolean) => void;
  readonly clear: () => void;
}

export function useTicks(): Ticks {
  const [ids, setIds] = useState<ReadonlySet<string>>(new Set());
  return useMemo(
    () => ({
      ids,
      hasAny: (rows) => rows.some(({ id }) => ids.has(id)),
      set(rows, isTicked) {
        const next = new Set(ids);
        for (const { id } of rows) next[isTicked ? 'add' : 'delete'](id);
        setIds(next);
      },
      clear() {
        setIds(new Set());
      },
    }),
    [ids],
  );
}

interface Props extends Required<Pick<ResultTools, 'onTicked'>> {
  readonly ticks: Ticks;
  readonly shown: readonly ResultRow[];
}

/** Only the ticks that the filter shows are handed on. The others wait until they are in sight again. */
export function TickBar({ ticks, shown, onTicked }: Props): ReactNode {
  const t = useT();
  const ticked = useMemo(() => shown.filter(({ id }) => ticks.ids.has(id)), [shown, ticks]);
  const hidden = ticks.ids.size - ticked.length;
  const isAll = ticked.length > 0 && ticked.length === shown.length;
  return (
    <Group gap="sm" mih={30}>
      <Checkbox
        size="xs"
        label={t('表示中の結果をすべて選択', 'Tick all that are shown')}
        checked={isAll}
        indeterminate={ticked.length > 0 && !isAll}
        onChange={() => {
          ticks.set(shown, !isAll);
        }}
      />
      {onTicked(ticked, ticks.clear)}
      {hidden > 0 && (
        <Text size="xs" c="var(--lacking)">
          {t(
            `絞り込みで隠れている選択 ${showCount(hidden)} 件は、操作の対象になりません。`,
            `${showCount(hidden)} ticked but hidden by the filter, and left out.`,
          )}
        </Text>
      )}
    </Group>
  );
}
