import { Entries } from '../../../engine/entries.js';
import { Sheet } from '../../../engine/sheet.js';
import type { SectionScope } from '../members.js';
import { steelSection, timberSection } from './order-89-90.js';

const NAMES = [
  'D',
  'B',
  'd',
  't',
  'tw',
  'tf',
  'Ag',
  'A',
  'I',
  'Iw',
  'Z',
  'Zw',
  'Aq',
  'Aqw',
  'i',
  'iw',
  'F',
  'Fc',
  'Fb',
  'Fs',
] as const;

/** By the symbols of `order-89` and `order-90`. A figure that the section does not give is NaN. */
export type SectionFigures = Readonly<Record<(typeof NAMES)[number], number>>;

const UNKNOWN = Object.fromEntries(NAMES.map((name) => [name, NaN])) as SectionFigures;
const worked = new WeakMap<SectionScope, SectionFigures>();

function usesNothing(): never {
  throw new Error('A section takes no figure from another result.');
}

/** Works a section out on a sheet that is thrown away, so that thousands of members can be sifted without a result each. */
export function sectionFigures(section: SectionScope | undefined): SectionFigures {
  if (!section || section.row.shape === 'other') return UNKNOWN;
  let figures = worked.get(section);
  if (!figures) {
    const entries = new Entries();
    (section.row.shape === 'timber' ? timberSection : steelSection).work(new Sheet(entries, usesNothing), section);
    figures = Object.fromEntries(NAMES.map((name) => [name, entries.symbols.get(name) ?? NaN])) as SectionFigures;
    worked.set(section, figures);
  }
  return figures;
}
