import { distance, ORIGIN, type LineMember, type LineSection, type MemberEnd, type Node, type Point } from '#model';
import { flagOf, keyOf, type Reader } from '../attributes.js';
import { DOUBTS } from '../doubts.js';
import type { Layout } from '../sections/line-section.js';
import type { Pieces } from '../sections/stations.js';
import type { Element } from '../xml.js';

type Own = Pick<
  LineMember,
  | 'kind'
  | 'section'
  | 'start'
  | 'end'
  | 'rotateDeg'
  | 'addedThickness'
  | 'isFoundation'
  | 'isCantilever'
  | 'tensionOnly'
>;
type Ends = readonly [MemberEnd, MemberEnd];

const CONDITIONS = { FIX: 'fixed', PIN: 'pinned' } as const;
const FEATURES = { TENSION: true, TENSIONANDCOMPRESSION: false };
const NOTHING_ADDED = { width: 0, depth: 0 };

export function offsetOf(element: Element, prefix: string, reader: Reader): Point {
  const [x = 0, y = 0, z = 0] = ['x', 'y', 'z'].map((axis) => reader.stated(element, `${prefix}_${axis}`));
  return x || y || z ? { x, y, z } : ORIGIN;
}

/** ふかし on these faces together. */
export const addedOn = (element: Element, reader: Reader, ...faces: string[]): number =>
  faces.reduce((sum, face) => sum + (reader.given(element, `thickness_add_${face}`, `thickness_ex_${face}`) ?? 0), 0);

/** 1.x may shift a whole member: a column in X and Y, and a beam to its left and upwards. */
function shiftOf(element: Element, [from, to]: readonly [Node, Node], reader: Reader): Point {
  const [left = 0, z = 0] = [reader.stated(element, 'offset'), reader.stated(element, 'level')];
  if (!left && !z) return offsetOf(element, 'offset', reader);
  const share = left / (distance(from, { ...to, z: from.z }) || Infinity);
  return { x: share * (from.y - to.y), y: share * (to.x - from.x), z };
}

function endOf(element: Element, name: string, node: Node, shift: Point, reader: Reader): MemberEnd {
  const own = offsetOf(
    element,
    `aim_offset_${name}_x` in element.attributes ? `aim_offset_${name}` : `offset_${name}`,
    reader,
  );
  const length = reader.given(element, `haunch_${name}`);
  return {
    node,
    offset: own === ORIGIN ? shift : own,
    condition: reader.choice(element, `condition_${name}`, CONDITIONS),
    haunch: length
      ? { length, kind: keyOf(element.attributes[`kind_haunch_${name}`]) === 'DROP' ? 'drop' : 'slope' }
      : undefined,
    joint: reader.given(element, `joint_${name}`),
  };
}

/** 2.1 states where each piece of the section ends, counted from the start. */
function switched(ends: Ends, { tapers, middle }: Pieces, length: number, element: Element, reader: Reader): Ends {
  const named = (word: string): Element[] => element.inner.filter(({ tag }) => tag.endsWith(`${word}Switch`));
  const switches = named('Concrete').length > 0 ? named('Concrete') : named('Steel');
  const places = switches
    .flatMap((one) => reader.given(one, 'distance') ?? [])
    .sort((a, b) => a - b)
    .slice(0, tapers.length - 1);
  if (places.length < tapers.length - 1) return ends;
  const changed = (end: MemberEnd, reaches: number[], isTaper = false): MemberEnd => {
    const [near, far] = [reaches[0], reaches.length > 1 ? reaches.at(-1) : undefined];
    return near && near > 0 ? { ...end, haunch: { length: near, kind: isTaper ? 'slope' : 'drop' }, joint: far } : end;
  };
  const fromEnd = places.slice(middle).map((place) => length - place);
  return [
    changed(ends[0], places.slice(0, middle || Number(tapers[0])), tapers[0]),
    changed(ends[1], fromEnd.reverse(), tapers.at(-1)),
  ];
}

function laidOut(ends: Ends, section: LineSection, layout: Layout, element: Element, reader: Reader): Ends {
  const [start, end] = ends;
  const real = ({ node, offset }: MemberEnd): Point => ({
    x: node.x + offset.x,
    y: node.y + offset.y,
    z: node.z + offset.z,
  });
  const length = (): number => distance(real(start), real(end));
  if (layout.pieces) return switched(ends, layout.pieces, length(), element, reader);
  if (layout.isSpliced)
    return [
      { ...start, haunch: undefined },
      { ...end, haunch: undefined },
    ];
  // Of two shapes, the end's is the centre's too. Their one splice may be measured from either end.
  const isFromEnd = section.centre === section.end && section.start !== section.end && !start.joint && !start.haunch;
  return isFromEnd && end.joint && element.attributes.joint_top
    ? [{ ...start, joint: length() - end.joint }, end]
    : ends;
}

/** A section may be drawn from its outer end to its inner, and each beam then says which of its own ends is which. */
function oriented(section: LineSection, { isOutIn }: Layout, { attributes }: Element, reader: Reader): LineSection {
  if (!isOutIn || section.start === section.end) return section;
  const [first, last] = [keyOf(attributes.section_io_start), keyOf(attributes.section_io_end)];
  if (first === '' && last === '') reader.doubt(DOUBTS.unplacedEnds);
  const [outer, inner] = [[section.start, section.afterStart] as const, [section.end, section.beforeEnd] as const];
  const [start, afterStart] = first === 'IN' || (first === '' && last === 'OUT') ? inner : outer;
  const [end, beforeEnd] = last === 'OUT' || (last === '' && first === 'IN') ? outer : inner;
  return { ...section, start, afterStart, end, beforeEnd };
}

export function readLineMember(
  kind: LineMember['kind'],
  element: Element,
  nodes: readonly [Node, Node],
  read: { readonly section: LineSection; readonly layout: Layout } | undefined,
  reader: Reader,
): Own {
  const { attributes } = element;
  const isUpright = kind === 'Column' || kind === 'Post';
  const shift = shiftOf(element, nodes, reader);
  const stated: Ends = [
    endOf(element, isUpright ? 'bottom' : 'start', nodes[0], shift, reader),
    endOf(element, isUpright ? 'top' : 'end', nodes[1], shift, reader),
  ];
  const section = read && oriented(read.section, read.layout, element, reader);
  const [start, end] = read && section ? laidOut(stated, section, read.layout, element, reader) : stated;
  const width = isUpright ? addedOn(element, reader, 'start_x', 'end_x') : addedOn(element, reader, 'left', 'right');
  const depth = isUpright ? addedOn(element, reader, 'start_y', 'end_y') : addedOn(element, reader, 'top', 'bottom');
  return {
    kind,
    section,
    start,
    end,
    rotateDeg: reader.stated(element, 'rotate') ?? 0,
    addedThickness: width || depth ? { width, depth } : NOTHING_ADDED,
    isFoundation: flagOf(attributes.isfoundation) === true,
    isCantilever: read?.layout.isCantilever ?? false,
    tensionOnly: reader.choice(element, 'feature_brace', FEATURES) ?? reader.choice(element, 'future_brace', FEATURES),
  };
}
