import { addTo, type Opening } from '#model';
import { keyOf, type Reader } from '../attributes.js';
import { DOUBTS } from '../doubts.js';
import type { Sections } from '../sections/sections.js';
import type { Element } from '../xml.js';

/** 1.x puts an opening inside its member, 2.0 refers to it from there, and in 2.1 it refers to its member. */
export class Openings {
  private readonly byId = new Map<string, Element>();
  private readonly byMember = new Map<string, Element[]>();

  constructor(
    listed: readonly Element[],
    private readonly sections: Sections,
    private readonly reader: Reader,
  ) {
    for (const opening of listed) {
      const { id, id_member: member, kind_member: kind } = opening.attributes;
      if (member === undefined) this.byId.set(keyOf(id), opening);
      else addTo(this.byMember, keyOf(`${kind ?? ''} ${member}`), opening);
    }
  }

  of(member: Element, kind: string): Opening[] {
    const inside = member.inner
      .filter(({ tag }) => tag === 'StbOpen' || tag === 'StbOpenId')
      .map((one) => (one.tag === 'StbOpen' ? one : (this.byId.get(keyOf(one.attributes.id)) ?? one)));
    const key = keyOf(`${kind} ${member.attributes.id ?? ''}`);
    const arranged = this.byMember.get(key) ?? [];
    // Another member with the same id has one opening of unknown size, not all of these again.
    if (arranged.length > 0) this.byMember.set(key, [{ ...member, attributes: {} }]);
    return [...inside, ...arranged].map((opening) => this.read(opening));
  }

  private read(opening: Element): Opening {
    const { reader, sections } = this;
    const { length_x: ownWidth, id_section: section } = opening.attributes;
    const sized = ownWidth ? opening : (sections.get('Open', section)?.element ?? opening);
    const [width, height] = [reader.size(sized, 'length_x'), reader.size(sized, 'length_y')];
    if (!width || !height) reader.doubt(DOUBTS.unsizedOpening);
    if (Math.abs(reader.stated(opening, 'rotate') ?? 0) % 360 > 0.5) reader.doubt(DOUBTS.turnedOpening);
    return { x: reader.stated(opening, 'position_x'), y: reader.stated(opening, 'position_y'), width, height };
  }
}
