import type { Steel } from '#model';
import { flagOf, keyOf, nameOf, parseNumber, wordOf } from '../attributes.js';
import { DOUBTS } from '../doubts.js';
import type { Element } from '../xml.js';
import type { SectionContext } from './context.js';
import type { Statement } from './stations.js';

/** 1.x's `direction` is the inverse of 2.x's `isReferenceDirection`. */
const isTurnedColumn = ({ attributes }: Element): boolean =>
  flagOf(attributes.isreferencedirection) === false || flagOf(attributes.direction) === true;

/** The shapes that one element puts into a profile, under `attribute` or under the names of SRC's built-up shapes. */
function steelsOf({ attributes }: Element, attribute: string, context: SectionContext): Steel[] {
  const steel = (named: string, suffix: string, isTurned: boolean, side: Steel['side'] = 0): Steel[] => {
    const name = attributes[named];
    if (!name) return [];
    const { strength_main: main, strength, strength_main_x: ofX, strength_main_h: ofH } = attributes;
    const grade = wordOf(attributes[`strength_main${suffix}`]) ?? wordOf(main ?? strength ?? ofX ?? ofH);
    const shape = context.shapes.get(name) ?? { name: nameOf(name), description: '', figure: undefined };
    return [{ shape, grade, webGrade: wordOf(attributes[`strength_web${suffix}`]) ?? grade, isTurned, side }];
  };
  // In SRC, H lays an H's depth along X. So do T1 and T3, which are drawn ┬ and ┴.
  const liesAlongX = ['H', 'T1', 'T3'].includes(keyOf(attributes.direction_type));
  const single = steel(attribute, '', liesAlongX || isTurnedColumn(context.element));
  if (attribute !== 'shape') return single;
  return [
    single,
    steel('shape_x', '_x', true),
    steel('shape_y', '_y', false),
    steel('shape_h', '_h', liesAlongX),
    steel('shape_t', '_t', !liesAlongX, 1),
    steel('shape_t1', '_t', !liesAlongX, 1),
    steel('shape_t2', '_t', !liesAlongX, -1),
  ].flat();
}

export function steelStatements(context: SectionContext): Statement<readonly Steel[]>[] {
  return context.element.inner.flatMap((element) => {
    const named = { centre: 'shape', start: 'start_shape', end: 'end_shape' };
    const stated = Object.entries(named)
      .map(([station, attribute]) => [station, steelsOf(element, attribute, context)] as const)
      .filter(([, steels]) => steels.length > 0);
    if (stated.length === 0) return [];
    const { attributes } = element;
    if (keyOf(attributes.encase_type) === 'ENCASED') context.reader.doubt(DOUBTS.hollow);
    if (Object.entries(attributes).some(([name, text = '']) => name.startsWith('offset') && parseNumber(text)))
      context.reader.doubt(DOUBTS.eccentricSteel);
    return { element, values: Object.fromEntries(stated) };
  });
}
