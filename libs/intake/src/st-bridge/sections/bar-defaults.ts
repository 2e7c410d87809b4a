import { flagOf, keyOf, wordOf } from '../attributes.js';
import type { Element } from '../xml.js';

/** What `StbCommon` states for the bars of all sections. */
export class BarDefaults {
  /** By the bar's name. */
  readonly grades = new Map<string, string>();
  private readonly positions = new Map<string, Element>();

  add(element: Element, list: string): void {
    const { tag, attributes } = element;
    const grade = wordOf(attributes.strength ?? attributes.sd);
    if (/^StbReinforcement_?Strength$/.test(tag) && grade && !list.endsWith('Pile'))
      this.grades.set(wordOf(attributes.d) ?? '', grade);
    else if (tag.startsWith('StbApply_RC_') || (tag.endsWith('PositionApply') && flagOf(attributes.set_default)))
      this.positions.set(tag.replace(/_(Reb|B)arPositionApply$/, ''), element);
  }

  /** The element that holds the default covers of a section: 2.0 has one for each structure, and 2.1 for each use. */
  coversOf({ attributes }: Element, family: string, structure: string): Element | undefined {
    const beam =
      (flagOf(attributes.isfoundation) ? 'Foundation' : '') +
      (keyOf(attributes.kind_beam) === 'BEAM' ? 'Beam' : 'Girder');
    return (
      this.positions.get(`Stb${family}_${structure}`) ??
      this.positions.get(`StbApply_RC_${family === 'Beam' ? beam : family}`)
    );
  }
}
