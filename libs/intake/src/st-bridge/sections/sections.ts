import type { LineSection, PlateSection, SolidSection, Structure } from '#model';
import { keyOf, nameOf, type Reader } from '../attributes.js';
import { DOUBTS, type Doubt } from '../doubts.js';
import { factsOf } from '../facts.js';
import type { Lists } from '../gather.js';
import type { Element } from '../xml.js';
import { readPlateBars } from './bars.js';
import { figuresIn, type SectionContext } from './context.js';
import { readLineSection, type Layout } from './line-section.js';

/** A section, with what its members still need of its element. */
export type ReadSection = { readonly element: Element; readonly doubts: readonly Doubt[] } & (
  | { readonly form: 'line'; readonly section: LineSection; readonly layout: Layout }
  | { readonly form: 'plate'; readonly section: PlateSection }
  | { readonly form: 'solid'; readonly section: SolidSection }
);

const SECTION = /^StbSec(Slab|Wall|[A-Za-z]+)_?(\w*)$/;
const STRUCTURES = ['RC', 'S', 'SRC', 'CFT', 'DECK', 'PRECAST'] as const;

export const structureOf = (word: string): Structure => STRUCTURES.find((one) => one === word) ?? 'UNDEFINED';

/** A deck's ribs are taken as half full. 2.0 gives the whole depth, and 2.1 the concrete above the ribs. */
function thicknessesOf({ element, reader }: SectionContext): number[] {
  const [ribs = 0] = element.inner.flatMap((one) => reader.size(one, 'depth_deck') ?? []);
  // Under HAUNCH, the depth is the haunch's length.
  const figures = [element, ...figuresIn(element)].filter(({ attributes }) => keyOf(attributes.pos) !== 'HAUNCH');
  const names = [
    't',
    't_top',
    't_bottom',
    'depth',
    ...['base', 'center', 'tip'].flatMap((at) => [`depth_${at}`, `${at}_depth`]),
  ];
  return [
    ...figures.flatMap((one) => names.flatMap((name) => reader.size(one, name) ?? [])).map((size) => size - ribs / 2),
    ...[element, ...element.inner]
      .flatMap((one) => reader.given(one, 'top_concrete') ?? [])
      .map((size) => size + ribs / 2),
  ].map((size) => Math.max(size, 0));
}

function solidOf({ element, reader }: SectionContext): Pick<SolidSection, 'width' | 'depth' | 'height'> {
  const first = (...names: string[]): number | undefined =>
    figuresIn(element).flatMap((one) => reader.given(one, ...names) ?? [])[0];
  if (first('t_t1')) reader.doubt(DOUBTS.parapetLip);
  return {
    width: first('t_t', 'width_x', 'dx', 'width', 'd', 'd_axial'),
    depth: first('width_y', 'dy', 'd', 'd_axial'),
    height: first('depth_h', 'depth', 'depth_base'),
  };
}

function readSection(context: SectionContext): ReadSection {
  const { element, family, structure, reader } = context;
  const facts = factsOf(element, 'section.');
  const base = {
    name: nameOf(element.attributes.name),
    structure: structureOf(structure),
    concrete: reader.concrete(element),
    facts,
  };
  if (['Column', 'Beam', 'Brace'].includes(family)) {
    const { layout, ...own } = readLineSection(context);
    const steel = own.steels.map(({ shape }) => shape.description).join('; ');
    if (steel !== '') facts.set('section.steel', steel);
    return { form: 'line', section: { ...base, ...own }, layout, element, doubts: reader.takeDoubts() };
  }
  if (family !== 'Slab' && family !== 'Wall')
    return { form: 'solid', section: { ...base, ...solidOf(context) }, element, doubts: reader.takeDoubts() };
  const sizes = thicknessesOf(context).sort((a, b) => a - b);
  const section = { ...base, thickness: sizes[0], greatestThickness: sizes.at(-1), bars: readPlateBars(context) };
  return { form: 'plate', section, element, doubts: reader.takeDoubts() };
}

/** The sections of a file. An id is unique only among the sections of one element name. */
export class Sections {
  /** By family and id, then by structure. */
  private readonly found = new Map<string, Map<string, ReadSection>>();

  constructor({ sections, shapes, barDefaults }: Lists, reader: Reader) {
    for (const element of sections) {
      const id = keyOf(element.attributes.id);
      const [, family = '', named = ''] = SECTION.exec(element.tag.slice(0, 60)) ?? [];
      const context = { element, family, structure: keyOf(named), reader, shapes, barDefaults };
      const alike = this.found.get(`${family} ${id}`) ?? new Map<string, ReadSection>();
      const isRepeated = alike.has(context.structure);
      if (isRepeated && Number(id) > 0) reader.refuseRepeated(element, id);
      // Several sections with the id 0 cannot be told apart, so none of them is used.
      alike.set(
        context.structure,
        readSection(isRepeated ? { ...context, element: { ...element, attributes: {}, inner: [] } } : context),
      );
      this.found.set(`${family} ${id}`, alike);
    }
  }

  /** A member that names no structure gets the only section of that id. */
  get(family: string, id: string | undefined, structure = ''): ReadSection | undefined {
    const alike = this.found.get(`${family} ${keyOf(id)}`);
    return structure === '' && alike?.size === 1 ? [...alike.values()][0] : alike?.get(structure);
  }
}
