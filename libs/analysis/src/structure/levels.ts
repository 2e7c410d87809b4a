import type { RequestedStorey } from '#calc';
import { storeysOf, type Level } from '#model';
import { item, pairs } from '../lists.js';
import type { Notes } from '../notes.js';
import { Refusal } from '../refusal.js';

export interface Levels {
  /** From the bottom up. There is one more than there are storeys. */
  readonly heights: readonly number[];
  /** From the bottom up. Storey `i` lies between the levels `i` and `i + 1`, and its weight sits at the upper one. */
  readonly storeys: readonly RequestedStorey[];
}

const SAME_HEIGHT = 0.02;
/** A design may give heights between girders' centres, which at a deep foundation girder differ this much. */
const SAME_STOREY = 0.25;

const misfit = (mm: number, { heightM }: RequestedStorey): number => Math.abs(1000 * heightM - mm) / mm;

/** The model's levels that bound the storeys, if they reach from its lowest level to its highest. */
function match(all: readonly Level[], storeys: readonly RequestedStorey[]): Level[] | undefined {
  if (all.length === storeys.length + 1) {
    const fits = pairs(all).every(
      ([floor, ceiling], index) => misfit(ceiling.z - floor.z, item(storeys, index)) <= SAME_STOREY,
    );
    return fits ? [...all] : undefined;
  }
  // With levels to spare, as for a mezzanine, only the heights themselves tell which are meant.
  const chosen = [item(all, 0)];
  for (const storey of storeys) {
    const floor = item(chosen, -1).z;
    const ceiling = all.find(({ z }) => z > floor && misfit(z - floor, storey) <= SAME_HEIGHT);
    if (!ceiling) return undefined;
    chosen.push(ceiling);
  }
  return chosen.at(-1) === all.at(-1) ? chosen : undefined;
}

/** As many storeys, but one side has a basement that the other lacks, and the other a penthouse. */
function isShifted(ours: readonly Pick<RequestedStorey, 'kind'>[], theirs: typeof ours): boolean {
  const has = (storeys: typeof ours, kind: RequestedStorey['kind']): boolean =>
    storeys.some((each) => each.kind === kind);
  const isLower = (a: typeof ours, b: typeof ours): boolean =>
    has(a, 'basement') && !has(b, 'basement') && has(b, 'penthouse') && !has(a, 'penthouse');
  return isLower(ours, theirs) || isLower(theirs, ours);
}

const MOST_LISTED = 12;

const listed = (storeys: readonly { name: string; heightM: number }[]): string =>
  storeys
    .slice(0, MOST_LISTED)
    .map(({ name, heightM }) => `${name} ${heightM} m`)
    .join(', ') + (storeys.length > MOST_LISTED ? ', …' : '');

export function levelsOf(levels: readonly Level[], requested: readonly RequestedStorey[], notes: Notes): Levels {
  const own = storeysOf(levels);
  if (own.length === 0) {
    throw new Refusal({
      ja: 'モデルに階がありません。床レベル（StbStory）が 2 つ以上必要です。',
      en: 'The model has no storey. It needs at least two floor levels (StbStory).',
    });
  }
  if (levels.some(({ kind }) => kind === 'isolation')) {
    throw new Refusal({
      ja: '免震層のあるモデルは解析できません。',
      en: 'A model with an isolation layer cannot be analysed.',
    });
  }
  const all = [item(own, 0).floor, ...own.map(({ ceiling }) => ceiling)];
  const whole = requested.toReversed();
  const aboveGround = whole.filter(({ kind }) => kind !== 'basement');
  for (const storeys of own.some(({ kind }) => kind === 'basement') ? [whole] : [whole, aboveGround]) {
    const chosen = match(all, storeys);
    if (!chosen || (own.length === storeys.length && isShifted(own, storeys))) continue;
    for (const storey of whole) if (!storeys.includes(storey)) notes.add('basementNotModelled', storey.name);
    for (const level of all) if (!chosen.includes(level)) notes.add('innerLevel', level.name);
    for (const [index, [floor, ceiling]] of pairs(chosen).entries()) {
      if (misfit(ceiling.z - floor.z, item(storeys, index)) > SAME_HEIGHT)
        notes.add('otherHeight', item(storeys, index).name);
    }
    return { heights: chosen.map(({ z }) => z), storeys };
  }
  const theirs = own
    .toReversed()
    .map(({ name, floor, ceiling }) => ({ name, heightM: Math.round(ceiling.z - floor.z) / 1000 }));
  throw new Refusal({
    ja: `設計の階とモデルの階が対応しません。設計は ${requested.length} 層（${listed(requested)}）、モデルは ${own.length} 層（${listed(theirs)}）です。`,
    en: `The design's storeys do not match the model's. The design has ${requested.length} (${listed(requested)}), and the model ${own.length} (${listed(theirs)}).`,
  });
}

/** The level that a height is nearest to. A storey's weight is divided at its mid-height. */
export function levelAt({ heights }: Levels): (z: number) => number {
  const middles = pairs(heights).map(([floor, ceiling]) => (floor + ceiling) / 2);
  return (z) => middles.findLastIndex((middle) => middle <= z) + 1;
}
