import { Text } from '@mantine/core';
import { IconAlertTriangle, IconClock, IconPlayerPlayFilled } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { ReviewSummary } from '../api/types.js';
import { useT } from '../language/language.js';
import { useSide } from '../session/me.js';
import { Tag } from './tags.js';

export const TURN_NAMES = {
  body: { ja: '審査機関の番', en: "Body's turn" },
  firm: { ja: '設計者の番', en: "Firm's turn" },
} as const;

/** The day from which the server reminds too. */
const SOON_DAYS = 3;

export function Turn({ turn }: Pick<ReviewSummary, 'turn'>): ReactNode {
  const t = useT();
  const side = useSide();
  if (turn === null) return '—';
  return (
    <Tag tone={turn === side ? 'active' : 'plain'} icon={turn === side ? IconPlayerPlayFilled : undefined}>
      {t(TURN_NAMES[turn])}
    </Tag>
  );
}

export function Due({ dueOn, daysLeft }: Pick<ReviewSummary, 'dueOn' | 'daysLeft'>): ReactNode {
  const t = useT();
  if (daysLeft === null) return '—';
  const days = `${Math.abs(daysLeft)} ${Math.abs(daysLeft) === 1 ? 'day' : 'days'}`;
  const left = daysLeft === 0 ? t('本日まで', 'Due today') : t(`残り ${daysLeft} 日`, `${days} left`);
  return (
    <span className="nowrap">
      {daysLeft < 0 ? (
        <Tag tone="bad" icon={IconAlertTriangle}>
          {t(`${-daysLeft} 日超過`, `${days} overdue`)}
        </Tag>
      ) : (
        <Tag tone={daysLeft <= SOON_DAYS ? 'lacking' : 'plain'} icon={IconClock}>
          {left}
        </Tag>
      )}{' '}
      <Text span size="xs" c="dimmed">
        {dueOn}
      </Text>
    </span>
  );
}
