import type { Text } from '#calc';
import type { Answer } from '../../api/types.js';
import type { Translate } from '../../language/language.js';

export type Replay = Answer<'getReplay'>;
export type Replayed = Answer<'listReplayedDecisions'>['items'][number];
export type Law = Replay['law'];

export const LAW_NAMES: Record<Law, Text> = {
  own: { ja: '各設計の基準日の法令', en: "The law of each design's date" },
  today: { ja: '現行の法令', en: "Today's law" },
};

export function lawName({ law, codeDate }: Replay, t: Translate): string {
  return codeDate ? t(`${codeDate} 時点の法令`, `The law of ${codeDate}`) : t(LAW_NAMES[law]);
}
