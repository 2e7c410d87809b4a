import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { showRatio } from '#calc';
import type { ResultPair } from '../api/types.js';
import { useT } from '../language/language.js';
import { showValue, valueName } from '../language/values.js';
import { StatusTag } from '../ui/tags.js';

interface Props {
  readonly figure: ResultPair['before'];
  /** The pair's other side. Values that differ from it are in bold. */
  readonly other?: ResultPair['before'];
}

/** One side of a pair of results: its status, ratio and values. */
export function Figures({ figure, other }: Props): ReactNode {
  const t = useT();
  if (!figure) {
    return (
      <Text size="sm" c="dimmed">
        {t('この検定はありません', 'No such check')}
      </Text>
    );
  }
  return (
    <div>
      <Group gap={6}>
        <StatusTag status={figure.status} alert={figure.alert} />
        {figure.ratio !== null && (
          <Text span size="sm" className="nowrap">
            {t('検定比', 'Ratio')} <b>{showRatio(figure.ratio)}</b>
          </Text>
        )}
      </Group>
      <Group gap="0 0.75rem" fz="xs" c="dimmed">
        {Object.entries(figure.values).map(([name, value]) => {
          const against = other ? other.values[name] : value;
          return (
            <span key={name} className="nowrap">
              {t(valueName(name))}{' '}
              {against === value ? (
                showValue(name, value)
              ) : (
                <Text span inherit fw={700} c="var(--mantine-color-text)">
                  {showValue(name, value, against)}
                </Text>
              )}
            </span>
          );
        })}
      </Group>
    </div>
  );
}
