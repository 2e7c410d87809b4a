import { IconClockX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useT } from '../language/language.js';
import { Tag } from '../ui/tags.js';

export const hasPassed = (instant: string | null): boolean => instant !== null && Date.parse(instant) <= Date.now();

export function ExpiredTag(): ReactNode {
  return (
    <Tag tone="lacking" icon={IconClockX}>
      {useT()('期限切れ', 'Expired')}
    </Tag>
  );
}
