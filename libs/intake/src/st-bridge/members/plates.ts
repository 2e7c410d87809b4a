import { ORIGIN, type Node, type Point, type Slab, type Wall } from '#model';
import { flagOf, keyOf, parseNumber, type Reader } from '../attributes.js';
import { DOUBTS } from '../doubts.js';
import type { Element } from '../xml.js';
import { addedOn, offsetOf } from './line-members.js';

const LAYOUTS = { ON_GIRDER: 'girder', ON_BEAM: 'beam', ON_SLAB: 'slab' } as const;
const SPANS = { '1WAY': 'oneWay', '2WAY': 'twoWay' } as const;
const SLITS = ['slit_upper', 'slit_bottom', 'slit_left', 'slit_right'];

export function cornerOffsets(element: Element, nodes: readonly Node[], reader: Reader): Point[] {
  const listed = element.inner.filter(({ tag }) => tag.endsWith('Offset'));
  const byNode = new Map(listed.map((one) => [keyOf(one.attributes.id_node ?? one.attributes.idnode), one]));
  const level = reader.stated(element, 'level');
  return nodes.map(({ id }) => {
    const own = byNode.get(id);
    return own ? offsetOf(own, 'offset', reader) : level ? { ...ORIGIN, z: level } : ORIGIN;
  });
}

type OfSlab =
  'kind' | 'addedThickness' | 'isCantilever' | 'isFoundation' | 'isOnGround' | 'loadDirection' | 'loadAngleDeg';

export function readSlab(element: Element, section: Element | undefined, reader: Reader): Pick<Slab, OfSlab> {
  const { attributes } = element;
  const isCantilever = keyOf(attributes.kind_slab) === 'CANTI';
  const stated = reader.choice(element, 'direction_load', SPANS) ?? reader.choice(element, 'dir_load', SPANS);
  return {
    kind: 'Slab',
    addedThickness: addedOn(element, reader, 'top', 'upper', 'bottom'),
    isCantilever,
    isFoundation: flagOf(attributes.isfoundation) === true,
    isOnGround: flagOf(section?.attributes.isearthen) === true,
    loadDirection: stated ?? (isCantilever ? 'oneWay' : 'twoWay'),
    loadAngleDeg: reader.stated(element, 'angle_load'),
  };
}

export function readWall(
  element: Element,
  reader: Reader,
): Pick<Wall, 'kind' | 'addedThickness' | 'isMarkedShear' | 'standsOn' | 'slits'> {
  const { attributes } = element;
  const stated = SLITS.map((name) => attributes[name] ?? '');
  const [top = false, bottom = false, left = false, right = false] = stated.map(
    (text) => text !== '' && parseNumber(text) !== 0 && flagOf(text) !== false,
  );
  // A slit's figure is its distance from the face, so a zero may be meant. Four zeros are an exporter's habit.
  if (stated.includes('') && stated.some((text) => parseNumber(text) === 0)) reader.doubt(DOUBTS.zeroSlit);
  return {
    kind: 'Wall',
    addedThickness: addedOn(element, reader, 'left', 'right'),
    isMarkedShear: keyOf(attributes.kind_wall) === 'WALL_SHEAR',
    standsOn: reader.choice(element, 'kind_layout', LAYOUTS),
    slits: { top, bottom, left, right },
  };
}
