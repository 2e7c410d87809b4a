import type { Text } from '#calc';
import type { Tone } from '../../ui/tags.js';
import type { Replay } from './names.js';

/** Only a replay that reached every decision, and found each the same, may read as good. */
export function conclusionOf({
  status,
  total,
  counts,
}: Pick<Replay, 'status' | 'total' | 'counts'>): Text & { tone: Tone } {
  const { changed, failed, pending } = counts;
  if (status === 'running') {
    const done = `${total - pending} / ${total}`;
    return {
      tone: 'active',
      ja: `再計算しています（${done} 件）。結果はまだ途中です。`,
      en: `Replaying, ${done}. This is not the whole yet.`,
    };
  }
  const unknown = failed + pending;
  const rest = {
    ja: `${unknown} 件は再計算できておらず、差異の有無は不明です。`,
    en: `Nothing is known of ${unknown}, which were not replayed.`,
  };
  if (changed > 0) {
    const { ja, en } = unknown > 0 ? rest : { ja: '', en: '' };
    return {
      tone: 'bad',
      ja: `${total} 件中 ${changed} 件の決定に差異があります。${ja}`,
      en: `Changed: ${changed} of ${total}. ${en}`,
    };
  }
  if (unknown > 0) return { tone: 'lacking', ...rest };
  return {
    tone: 'good',
    ja: `${total} 件すべての決定で、当時と同じ結果になりました。`,
    en: `Unchanged: ${total} of ${total}.`,
  };
}
