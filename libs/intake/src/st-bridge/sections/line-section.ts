import { remembered, type LineSection, type Outline, type Profile, type Steel } from '#model';
import { flagOf } from '../attributes.js';
import { DOUBTS } from '../doubts.js';
import type { Element } from '../xml.js';
import { barStatements } from './bars.js';
import { readColumnBase } from './column-base.js';
import { figuresIn, type SectionContext } from './context.js';
import { along, valueAt, type Along, type Pieces, type Statement, type Station } from './stations.js';
import { steelStatements } from './steels.js';

/** What a section says of the members that use it. */
export interface Layout {
  /** Of its concrete, or else of its steel. */
  readonly pieces: Pieces | undefined;
  /** Its shapes change at splices, whatever haunches a member has. */
  readonly isSpliced: boolean;
  /** Its start is a beam's outer end, and its end the inner. */
  readonly isOutIn: boolean;
  readonly isCantilever: boolean;
}

const SIZES: readonly (readonly [Station, width: string, depth: string])[] = [
  ['centre', 'width', 'depth'],
  ['centre', 'width_x', 'width_y'],
  ['centre', 'dx', 'dy'],
  ['centre', 'width_center', 'depth_center'],
  ['start', 'width_start', 'depth_start'],
  ['start', 'start_width', 'start_depth'],
  ['end', 'width_end', 'depth_end'],
  ['end', 'end_width', 'end_depth'],
];

/** More shapes than any member has along its length. */
const MOST_SHAPES = 10;

function outlineStatements({ element: section, reader }: SectionContext): Statement<Outline>[] {
  const valuesOf = (figure: Element): [Station, Outline][] => {
    const diameter = figure.tag.endsWith('Circle') ? reader.size(figure, 'd') : undefined;
    if (diameter) return [['centre', { shape: 'circle', width: diameter, depth: diameter }]];
    return SIZES.flatMap(([station, ...names]) => {
      const [width, depth] = names.map((name) => reader.size(figure, name));
      return width && depth ? [[station, { shape: 'rectangle', width, depth }]] : [];
    });
  };
  return figuresIn(section)
    .map((element) => ({ element, values: Object.fromEntries(valuesOf(element)) }))
    .filter(({ values }) => Object.keys(values).length > 0);
}

/** Equal for profiles that differ only in their bars or grades. */
export const figureOf = ({ outline, steels }: Profile): string =>
  JSON.stringify([outline, steels.map(({ shape }) => shape.figure)]);

const hasOnlyEnds = ({ at }: Along<unknown>): boolean => !!at.start && !!at.end && !at.centre;

type Own = Omit<LineSection, 'name' | 'structure' | 'concrete' | 'facts'>;

export function readLineSection(context: SectionContext): Own & { readonly layout: Layout } {
  const { element, family, structure, reader } = context;
  const stated = steelStatements(context);
  const [outlines, steels, bars] = [along(outlineStatements(context)), along(stated), along(barStatements(context))];
  const alike = new Map<string, Profile>();
  const profileAt = (station: Station): Profile => {
    // An SRC column whose steel is stated only above its foot stands on plain concrete.
    const isBare =
      structure === 'SRC' && family === 'Column' && station === 'start' && steels.at.end && !steels.at.start;
    const profile = {
      outline: valueAt(outlines, station),
      steels: (!isBare && valueAt(steels, station)) || [],
      bars: valueAt(bars, station),
    };
    return remembered(alike, JSON.stringify(profile), () => profile);
  };
  const between = (station: Station): Profile | undefined =>
    (outlines.at[station] ?? steels.at[station]) && profileAt(station);
  const [start, end] = [profileAt('start'), profileAt('end')];
  const used = new Map<string, Steel>();
  for (const steel of stated.flatMap(({ values }) => Object.values(values).flat()))
    used.set(JSON.stringify([steel.shape.name, steel.grade, steel.webGrade]), steel);
  const pieces = outlines.pieces ?? steels.pieces;
  if (outlines.pieces && steels.pieces) reader.doubt(DOUBTS.sharedSwitches);
  if (pieces && pieces.tapers.length > 5) reader.doubt(DOUBTS.manyProfiles);
  return {
    start,
    afterStart: between('afterStart'),
    centre: profileAt('centre'),
    beforeEnd: between('beforeEnd'),
    end,
    isTapered: family === 'Beam' && (hasOnlyEnds(outlines) || hasOnlyEnds(steels)) && figureOf(start) !== figureOf(end),
    steels: used.size > MOST_SHAPES ? [] : [...used.values()],
    base: family === 'Column' ? readColumnBase(context) : undefined,
    layout: {
      pieces,
      isSpliced: structure === 'S' && element.inner.some(({ tag }) => tag.endsWith('_Joint')),
      isOutIn: flagOf(element.attributes.isoutin) === true,
      isCantilever: flagOf(element.attributes.iscanti) === true,
    },
  };
}
