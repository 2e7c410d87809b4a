import { IconAlertTriangle, IconArrowsDiff, IconMinus, IconPlus, type Icon } from '@tabler/icons-react';
import type { Text } from '#calc';
import type { ChangeKind } from '#review';
import { STATUS_LOOKS, type Tone } from '../ui/tags.js';
import type { Change } from './changes.js';

type Look = Text & { readonly tone: Tone; readonly icon: Icon };

/** In the order in which they are shown. */
export const KINDS: Record<ChangeKind, Look> = {
  failed: { ...STATUS_LOOKS.fail, ja: '新たな不適合', en: 'New failures' },
  alerted: { ...STATUS_LOOKS.alert, ja: '新規・変更の警告', en: 'New or changed alerts' },
  mended: { ...STATUS_LOOKS.pass, ja: '不適合から適合へ', en: 'Mended' },
  unproven: {
    tone: 'lacking',
    icon: IconAlertTriangle,
    ja: '適合にならずに消えた不適合',
    en: 'Failures gone without a pass',
  },
  'still-failing': { ...STATUS_LOOKS.fail, ja: '不適合のまま検定比が変化', en: 'Still failing, by another ratio' },
  lacking: { ...STATUS_LOOKS.incomplete, ja: '新たな未完了', en: 'Newly incomplete' },
  vanished: { tone: 'plain', icon: IconMinus, ja: 'なくなった結果', en: 'Results that are gone' },
  added: { tone: 'active', icon: IconPlus, ja: '加わった結果', en: 'New results' },
  status: { tone: 'active', icon: IconArrowsDiff, ja: 'その他の判定の変化', en: 'Other changes of status' },
  ratio: { tone: 'plain', icon: IconArrowsDiff, ja: '検定比だけの変化', en: 'Ratio moved' },
};

/** The keys that occur and how often, in the order of `names`. */
export function occurring<Key extends string>(
  names: Record<Key, unknown>,
  counts: Record<string, number>,
): [key: Key, count: number][] {
  return (Object.keys(names) as Key[])
    .map((key): [Key, number] => [key, counts[key] ?? 0])
    .filter(([, count]) => count > 0);
}

/** Of a file or a model's member. */
export const CHANGES: Record<Change, Look> = {
  added: { tone: 'active', icon: IconPlus, ja: '追加', en: 'Added' },
  removed: { tone: 'lacking', icon: IconMinus, ja: '削除', en: 'Removed' },
  changed: { tone: 'plain', icon: IconArrowsDiff, ja: '変更', en: 'Changed' },
};
