import type { Field } from '../../design/field.js';
import type { Soil } from '../../design/foundation.js';
import type { PartScope } from '../../engine/index.js';
import type { Text } from '../../text.js';

/** The table of 令第93条: long-term allowable stress, in kN/m². */
export const SOIL_TABLE: Readonly<Record<Soil, Text & { readonly allowable: number }>> = {
  rock: { ja: '岩盤', en: 'rock', allowable: 1000 },
  'cemented-sand': { ja: '固結した砂', en: 'cemented sand', allowable: 500 },
  hardpan: { ja: '土丹盤', en: 'hardpan', allowable: 300 },
  'dense-gravel': { ja: '密実な礫層', en: 'dense gravel', allowable: 300 },
  'dense-sand': { ja: '密実な砂質地盤', en: 'dense sand', allowable: 200 },
  sand: { ja: '砂質地盤', en: 'sand', allowable: 50 },
  'stiff-clay': { ja: '堅い粘土質地盤', en: 'stiff clay', allowable: 100 },
  clay: { ja: '粘土質地盤', en: 'clay', allowable: 20 },
  'stiff-loam': { ja: '堅いローム層', en: 'stiff loam', allowable: 100 },
  loam: { ja: 'ローム層', en: 'loam', allowable: 50 },
};

// An isolated building may state these under `isolation.foundation` instead.

/** The first, unless only the second is stated. */
export const either = <T>(first: Field<T>, second: Field<T>): Field<T> =>
  first.value === undefined && second.value !== undefined ? second : first;

export const allowableOf = ({ field }: PartScope): Field<number> =>
  either(field.at('foundation').at('allowableKNPerM2'), field.at('isolation').at('foundation').at('allowableKNPerM2'));

export const isOnPiles = ({ field: { value } }: PartScope): boolean =>
  (value?.foundation?.type ?? value?.isolation?.foundation?.type) === 'piles';

export const mayLiquefy = ({ field: { value } }: PartScope): boolean =>
  value?.foundation?.liquefaction === true || value?.isolation?.foundation?.liquefaction === true;

/** The table gives sand a figure only where it cannot liquefy. */
export function tabledAllowable(part: PartScope): number | undefined {
  const soil = part.field.value?.foundation?.soil;
  return soil === undefined || (soil === 'sand' && mayLiquefy(part)) ? undefined : SOIL_TABLE[soil].allowable;
}
