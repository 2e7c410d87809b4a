import type { SteelShape } from '#model';
import type { Reader } from '../attributes.js';
import type { Element } from '../xml.js';
import type { BarDefaults } from './bar-defaults.js';

/** A section's element, with all that reading it takes. */
export interface SectionContext {
  readonly element: Element;
  /** `Column`, `Beam`, `Slab` and so on. */
  readonly family: string;
  /** `RC`, `S`, `DECK` and so on, as the element's name has it. */
  readonly structure: string;
  readonly reader: Reader;
  readonly shapes: ReadonlyMap<string, SteelShape>;
  readonly barDefaults: BarDefaults;
}

/** The versions name a section's figure differently, and give it much the same attributes. So it is found by those. */
export const figuresIn = ({ inner }: Element): Element[] =>
  inner.filter(({ tag }) => !/Bar|Steel|Base|Product|_Column_|_Section$|_Net$/.test(tag));

/** The element itself, or the nearest around it, that has one of these attributes. The versions put them at different depths. */
export function holderOf(element: Element | undefined, ...names: string[]): Element | undefined {
  return !element || names.some((name) => element.attributes[name]) ? element : holderOf(element.parent, ...names);
}

export function inherited(element: Element, ...names: string[]): string | undefined {
  const holder = holderOf(element, ...names);
  return names.map((name) => holder?.attributes[name]).find(Boolean);
}
