import { Group, Stack, VisuallyHidden } from '@mantine/core';
import { IconCircleCheckFilled, IconCircleX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Review } from '../api/types.js';
import { useT } from '../language/language.js';

type Requirement = Review['requirements'][number];

interface Props {
  readonly requirements: readonly Requirement[];
  /** What leads to meeting one that is unmet. */
  readonly remedy?: (name: string) => ReactNode;
}

/** What is unmet stands first. */
export function Checklist({ requirements, remedy }: Props): ReactNode {
  const t = useT();
  const unmetFirst = requirements.toSorted((a, b) => Number(a.status === 'met') - Number(b.status === 'met'));
  return (
    <Stack component="ul" gap={6} m={0} p={0} fz="xs">
      {unmetFirst.map(({ name, status, message }) => {
        const met = status === 'met';
        const Shape = met ? IconCircleCheckFilled : IconCircleX;
        return (
          <Group component="li" key={name} gap={6} wrap="nowrap" align="flex-start">
            <Shape size={17} color={met ? 'var(--good)' : 'var(--bad)'} style={{ flex: 'none' }} aria-hidden />
            <Stack gap={4} align="flex-start" c={met ? 'dimmed' : undefined}>
              <span style={{ fontWeight: met ? undefined : 600 }}>
                <VisuallyHidden>{met ? t('充足：', 'Met: ') : t('未充足：', 'Not met: ')}</VisuallyHidden>
                {message}
              </span>
              {!met && remedy?.(name)}
            </Stack>
          </Group>
        );
      })}
    </Stack>
  );
}
