import type { Rank } from '../../../design/storey.js';
import { holds } from '../../../engine/index.js';
import { evaluate } from '../../../engine/formula.js';
import type { SectionScope } from '../members.js';
import { sectionFigures, type SectionFigures } from './figures.js';

// The limits of rank A are those of 告示第1791号第2第4号. Those of B and C, from 告示第1792号, are known only second-hand.

/** A plate's slenderness and its limit, each as a formula over the section's symbols. */
export type PlateLimits = readonly (readonly [slenderness: string, limit: string])[];

export const BOX_WALLS = 'max(B / tf, D / tw)';

const RANKED = ['A', 'B', 'C'] as const;
type Ranked = (typeof RANKED)[number];
type Row = readonly [slenderness: string, limits: Readonly<Record<Ranked, number>>];

const COLUMNS: Partial<Record<string, readonly Row[]>> = {
  H: [
    ['B / 2 / tf', { A: 9.5, B: 12, C: 15.5 }],
    ['d / tw', { A: 43, B: 45, C: 48 }],
  ],
  box: [[BOX_WALLS, { A: 33, B: 37, C: 48 }]],
  pipe: [['D / t', { A: 50, B: 70, C: 100 }]],
};
const BEAMS: typeof COLUMNS = {
  H: [
    ['B / 2 / tf', { A: 9, B: 11, C: 15.5 }],
    ['d / tw', { A: 60, B: 65, C: 71 }],
  ],
};

/** For carbon steel. Undefined where the table has no such shape or strength. */
export function plateLimits(
  { row: { shape } }: SectionScope,
  column: boolean,
  F: number,
  rank: Ranked,
): PlateLimits | undefined {
  if (holds(F, '<', 205) || holds(F, '>', 375)) return undefined;
  const scale = shape === 'pipe' ? '(235 / F)' : 'sqrt(235 / F)';
  return (column ? COLUMNS : BEAMS)[shape]?.map(([slenderness, limits]) => [slenderness, `${limits[rank]} * ${scale}`]);
}

function rankOf(section: SectionScope, column: boolean): Rank | undefined {
  const figures = sectionFigures(section);
  if (!section.givesCapacity || Number.isNaN(figures.F + figures.t) || !plateLimits(section, column, figures.F, 'A'))
    return undefined;
  const value = (formula: string): number => evaluate(formula, (name) => figures[name as keyof SectionFigures]);
  const exceeds = (rank: Ranked): boolean | undefined =>
    plateLimits(section, column, figures.F, rank)?.some(([plate, limit]) => holds(value(plate), '>', value(limit)));
  return RANKED.find((rank) => !exceeds(rank)) ?? 'D';
}

const ranks = new WeakMap<SectionScope, readonly [asColumn: Rank | undefined, asBeam: Rank | undefined]>();

/** The best rank that a section's plates allow. Undefined where the table or the section does not tell. */
export function plateRank(section: SectionScope, column: boolean): Rank | undefined {
  if (!ranks.has(section)) ranks.set(section, [rankOf(section, true), rankOf(section, false)]);
  return ranks.get(section)?.[column ? 0 : 1];
}
