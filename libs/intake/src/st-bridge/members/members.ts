import { quote } from '#calc';
import { leastOf, mostOf, ORIGIN, type Concrete, type LineMember, type Member, type Model, type Node } from '#model';
import { keyOf, nameOf, type Reader } from '../attributes.js';
import { unknownPart } from '../doubts.js';
import { plain, sharedFacts } from '../facts.js';
import type { Lists } from '../gather.js';
import { Sections, structureOf, type ReadSection } from '../sections/sections.js';
import type { Element } from '../xml.js';
import { gapsIn, KNOWN_ATTRIBUTE, KNOWN_PART } from './gaps.js';
import { readLineMember } from './line-members.js';
import { Openings } from './openings.js';
import { cornerOffsets, readSlab, readWall } from './plates.js';

const LINES: readonly LineMember['kind'][] = ['Column', 'Post', 'Girder', 'Beam', 'Brace'];
const FOUNDATIONS = /^(Footing|Strip_?Footing|Pile|FoundationColumn)$/;
/** The family of sections that a member refers to, where that is not its own name. */
const FAMILIES = new Map([
  ...Object.entries({ Post: 'Column', Girder: 'Beam' }),
  ...['Footing', 'StripFooting', 'Strip_Footing'].map((element) => [element, 'Foundation'] as const),
]);
const ENDS = ['', '_bottom', '_top', '_start', '_end'].flatMap((end) => [`id_node${end}`, `idnode${end}`]);
/** Stands in for a node that does not exist, in a file that is then refused. */
const NO_NODE: Node = { id: '', ...ORIGIN };

const listedIds = ({ inner }: Element): string[] =>
  inner.flatMap(({ tag, text, attributes: { id } }) =>
    tag === 'StbNodeIdOrder' ? (text.match(/\S+/g) ?? []) : /^StbNodeid$/i.test(tag) ? (id ?? []) : [],
  );

type Base = Omit<Extract<Member, { kind: 'Other' }>, 'kind' | 'section'>;

/** Follows the references of members to their nodes, sections, openings and concrete. */
export class Members {
  private readonly sections: Sections;
  private readonly openings: Openings;
  private readonly factsOf = sharedFacts();
  private readonly uses = new Map<string, number>();
  private readonly partsMet = new Set<string>();

  constructor(
    private readonly lists: Lists,
    private readonly model: Pick<Model, 'levels' | 'concrete'>,
    private readonly reader: Reader,
  ) {
    this.sections = new Sections(lists, reader);
    this.openings = new Openings(lists.openings, this.sections, reader);
  }

  read(element: Element): Member {
    const { attributes } = element;
    const name = nameOf(element.tag.replace(/^Stb/, ''));
    const stated = keyOf(attributes.kind_structure);
    const read = this.sections.get(FAMILIES.get(name) ?? name, attributes.id_section, stated);
    const member = this.memberOf(element, name, read);
    if (member.kind !== 'Other' && member.kind !== 'Foundation') this.reportUnknownParts(element);
    const doubts = [...gapsIn(member, stated), ...(read?.doubts ?? []), ...this.reader.takeDoubts()];
    // Nothing above the ground rests on how a foundation is understood.
    this.reader.omit(
      element,
      member.kind === 'Foundation' ? doubts.map((one) => ({ ...one, bearsLoad: false })) : doubts,
      member,
    );
    return member;
  }

  private memberOf(element: Element, name: string, read: ReadSection | undefined): Member {
    const { reader } = this;
    const [ends, listed] = [ENDS.flatMap((end) => element.attributes[end] ?? []), listedIds(element)];
    const line = LINES.find((kind) => kind === name);
    if (line) {
      const hasEnds = ends.length > 1;
      const [from = NO_NODE, to = NO_NODE] = this.nodes(element, hasEnds ? ends : listed, 2);
      const via = this.nodes(element, hasEnds ? listed : [], 0, true).filter((node) => node !== from && node !== to);
      const own = readLineMember(line, element, [from, to], read?.form === 'line' ? read : undefined, reader);
      return Object.assign(this.baseOf(element, name, [from, to], read), own, { via });
    }
    const isPlate = name === 'Slab' || name === 'Wall';
    const nodes = this.nodes(element, listed.length > 0 ? listed : ends, isPlate ? 3 : 0);
    const base = this.baseOf(element, name, nodes, read);
    if (isPlate) {
      return Object.assign(
        base,
        name === 'Slab' ? readSlab(element, read?.element, reader) : readWall(element, reader),
        {
          section: read?.form === 'plate' ? read.section : undefined,
          openings: this.openings.of(element, name),
          offsets: cornerOffsets(element, nodes, reader),
        },
      );
    }
    const kind = name === 'Parapet' ? name : FOUNDATIONS.test(name) ? 'Foundation' : 'Other';
    return { ...base, kind, section: read?.form === 'solid' ? read.section : undefined };
  }

  private baseOf(element: Element, tag: string, nodes: readonly Node[], read: ReadSection | undefined): Base {
    const { attributes, line } = element;
    const key = `${tag}:${keyOf(nameOf(attributes.id))}`;
    const use = (this.uses.get(key) ?? 0) + 1;
    this.uses.set(key, use);
    const name = nameOf(attributes.name);
    const structure = read?.section.structure ?? structureOf(keyOf(attributes.kind_structure));
    const heights = nodes.map(({ z }) => z);
    const [bottom, top] = [leastOf(heights), mostOf(heights)];
    const ownConcrete = this.reader.concrete(element) ?? read?.section.concrete;
    return {
      element: tag,
      key: use > 1 ? `${key}#${use}` : key,
      name,
      mark: read?.section.name || name,
      line,
      structure,
      nodes,
      bottom,
      top,
      concrete: structure === 'S' ? undefined : (ownConcrete ?? this.inheritedConcrete(bottom, top)),
      ownConcrete,
      facts: this.factsOf(element),
    };
  }

  /** Exporters differ on whether a level's concrete lies above or below it, so between two levels the weaker counts. */
  private inheritedConcrete(bottom: number, top: number): Concrete | undefined {
    const { levels, concrete } = this.model;
    const at = (z: number): Concrete | undefined =>
      levels.reduce((best, level) => (!best || Math.abs(level.z - z) < Math.abs(best.z - z) ? level : best), levels[0])
        ?.concrete ?? concrete;
    const [below, above] = [at(bottom), at(top)];
    return below && (!above || (below.fcNPerMm2 ?? 0) < (above.fcNPerMm2 ?? 0)) ? below : above;
  }

  private nodes(element: Element, ids: readonly string[], least: number, mustExist = least > 0): Node[] {
    if (ids.length < least)
      this.reader.refuse(element, `節点が ${least} つ以上必要です。`, `It needs ${least} nodes or more.`);
    return ids.flatMap((id) => {
      const node = this.lists.nodes.get(keyOf(id));
      if (!node && mustExist)
        this.reader.refuse(element, `節点 ${quote(id)} がありません。`, `The node ${quote(id)} does not exist.`);
      return node ?? [];
    });
  }

  /** Each once, at the first member that states it. */
  private reportUnknownParts({ attributes, inner }: Element): void {
    const meet = (name: string, known: RegExp): void => {
      if (!known.test(name)) this.reader.doubt(unknownPart(name));
      this.partsMet.add(name);
    };
    for (const name in attributes)
      if (!this.partsMet.has(name) && plain(attributes[name] ?? '') !== '') meet(name, KNOWN_ATTRIBUTE);
    for (const { tag } of inner) if (!this.partsMet.has(tag)) meet(tag, KNOWN_PART);
  }
}
