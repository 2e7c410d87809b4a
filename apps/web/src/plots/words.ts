import { showNumber, type Text } from '#calc';
import { STATUS_NAMES } from '../language/labels.js';
import type { Translate } from '../language/language.js';
import { valueName } from '../language/values.js';
import type { Measure } from './measures.js';
import type { StoreyReading } from './profile.js';
import type { Bound, State } from './working.js';

export const STATE_NAMES: Record<State, Text> = { ...STATUS_NAMES, absent: { ja: '結果なし', en: 'No result' } };

export const ANALYSED: Text = { ja: '解析値', en: 'Analysed' };
export const DECLARED: Text = { ja: '申告値', en: 'Declared' };

const BOUND_NAMES: Record<Bound['kind'], Text> = {
  limit: { ja: '制限値', en: 'Limit' },
  waived: { ja: '緩和前の制限値', en: 'Limit without the proviso' },
  penalty: { ja: 'Qun の割増しなし', en: 'No increase of Qun' },
};

export const showBound = ({ at }: Bound, { symbol, show }: Measure): string =>
  symbol === 'angle' ? show(at) : showNumber(at);

export function boundText(bound: Bound, measure: Measure, t: Translate): string {
  const at = showBound(bound, measure);
  const name = measure.namesLimit && bound.formula ? valueName(bound.formula) : BOUND_NAMES[bound.kind];
  return `${t(name)} ${bound.sense === 'most' ? t(`${at} 以下`, `≤ ${at}`) : t(`${at} 以上`, `≥ ${at}`)}`;
}

export const showKnown = (value: number | undefined): string | undefined =>
  value === undefined ? undefined : showNumber(value);

export const NO_CURVE: Text = {
  ja: '入力が足りないため、曲線は描けません。',
  en: 'Input is missing, so there is no curve.',
};

export const placeOf = ({ storey, direction }: StoreyReading): string => `${storey} ${direction.toUpperCase()}`;
