import { Group } from '@mantine/core';
import {
  IconAlertTriangle,
  IconArrowsDiff,
  IconCheck,
  IconCircleDashed,
  IconClock,
  IconEqual,
  IconMinus,
  type Icon,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Text } from '#calc';
import { showCount } from '../../language/figures.js';
import { useT } from '../../language/language.js';
import { Tag, type Tone } from '../../ui/tags.js';
import type { Replay, Replayed } from './names.js';

type Look = Text & { readonly tone: Tone; readonly icon: Icon };

/** That a replay is complete says nothing of what it found, so it is not green. */
const PROGRESS: Record<Replay['status'], Look> = {
  running: { tone: 'active', icon: IconClock, ja: '実行中', en: 'Running' },
  completed: { tone: 'plain', icon: IconCheck, ja: '完了', en: 'Complete' },
  cancelled: { tone: 'lacking', icon: IconMinus, ja: '中止', en: 'Cancelled' },
};

/** In the order in which they need attention. */
export const REPLAYED: Record<Replayed['status'], Look> = {
  changed: { tone: 'bad', icon: IconArrowsDiff, ja: '差異あり', en: 'Changed' },
  failed: { tone: 'lacking', icon: IconAlertTriangle, ja: '再計算できず', en: 'Could not be replayed' },
  pending: { tone: 'plain', icon: IconCircleDashed, ja: '未実施', en: 'Not reached' },
  unchanged: { tone: 'good', icon: IconEqual, ja: '差異なし', en: 'Unchanged' },
};

export function ProgressTag({ status }: Pick<Replay, 'status'>): ReactNode {
  return <Tag {...PROGRESS[status]}>{useT()(PROGRESS[status])}</Tag>;
}

export function ReplayedTag({ status, count }: Pick<Replayed, 'status'> & { count?: number }): ReactNode {
  return (
    <Tag {...REPLAYED[status]}>
      {useT()(REPLAYED[status])}
      {count !== undefined && ` ${showCount(count)}`}
    </Tag>
  );
}

export function CountTags({ counts }: Pick<Replay, 'counts'>): ReactNode {
  return (
    <Group gap={4}>
      {(Object.keys(REPLAYED) as Replayed['status'][]).map(
        (status) => counts[status] > 0 && <ReplayedTag key={status} status={status} count={counts[status]} />,
      )}
    </Group>
  );
}
