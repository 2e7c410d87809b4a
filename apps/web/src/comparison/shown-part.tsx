import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Pages } from '../api/queries.js';
import { showCount } from '../language/figures.js';
import { useT } from '../language/language.js';
import { MoreButton } from '../ui/list-table.js';

/** Under a list that is not yet whole: how much of it is on show, and the way to more. */
export function ShownPart({ shown, of, pages }: { shown: number; of: number; pages: Pages<unknown> }): ReactNode {
  const t = useT();
  if (shown >= of) return null;
  const [part, whole] = [showCount(shown), showCount(of)];
  return (
    <Group justify="center" gap={0} style={{ borderTop: '1px solid var(--line)' }}>
      <Text size="sm" role="status">
        {t(`${whole} 件のうち ${part} 件を表示しています。`, `Showing ${part} of ${whole}.`)}
      </Text>
      <MoreButton pages={pages} />
    </Group>
  );
}
