import { Alert } from '@mantine/core';
import {
  IconAlertOctagon,
  IconAlertTriangle,
  IconCircleCheck,
  IconClock,
  IconHistory,
  IconInfoCircle,
  IconX,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Tone } from '../ui/tags.js';

const SHAPES = {
  good: IconCircleCheck,
  bad: IconX,
  alert: IconAlertOctagon,
  lacking: IconAlertTriangle,
  open: IconHistory,
  active: IconClock,
  plain: IconInfoCircle,
};

/** The one thing that a reader must take from a page, in words and with a shape. */
export function Banner({ tone, title, children }: { tone: Tone; title: string; children?: ReactNode }): ReactNode {
  const Shape = SHAPES[tone];
  return (
    <Alert
      role={tone === 'plain' ? 'note' : 'status'}
      icon={<Shape aria-hidden />}
      title={title}
      p="sm"
      c={`var(--${tone})`}
      bg={`var(--${tone}-ground)`}
      style={{ borderInlineStart: '4px solid' }}
    >
      {children}
    </Alert>
  );
}
