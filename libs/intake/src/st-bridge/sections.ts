import { concreteOf, keyOf, nameOf, type Reader } from './attributes.js';
import type { Outline, Section, Steel, SteelShape } from './model.js';
import type { Element } from './xml.js';

// The versions name a section's figure differently, and give it much the same attributes. So it is found by those.

const SECTION = /^StbSec(Slab|Wall|[A-Za-z]+)_?(\w*)$/;
const NO_FIGURE = /Bar|Steel|Base|Product|_Column_|_Section$|_Net$/;
const STATIONS = ['width depth', 'width_x width_y', 'dx dy', 'width_start depth_start', 'width_center depth_center']
  .concat('width_end depth_end', 'start_width start_depth', 'end_width end_depth')
  .map((pair) => pair.split(' '));

/** More shapes than any member has along its length. */
const MOST_SHAPES = 10;

export const familyOfSection = ({ tag }: Element): string => SECTION.exec(tag.slice(0, 60))?.[1] ?? '';

function outlinesIn(figure: Element, reader: Reader): Outline[] {
  const diameter = figure.tag.endsWith('Circle') ? reader.size(figure, 'd') : undefined;
  if (diameter) return [{ width: diameter, depth: diameter, areaMm2: (Math.PI * diameter * diameter) / 4 }];
  return STATIONS.flatMap((names) => {
    const [width, depth] = names.map((name) => reader.size(figure, name));
    return width && depth ? { width, depth, areaMm2: width * depth } : [];
  });
}

/** A deck's ribs are taken as half full. */
function thicknessOf(element: Element, figures: readonly Element[], reader: Reader): number | undefined {
  const sizes = [element, ...figures].flatMap((one) => reader.size(one, 't', 't_top', 'depth', 'depth_tip') ?? []);
  const [ribs = 0] = element.inner.flatMap((one) => reader.size(one, 'depth_deck') ?? []);
  return sizes.length > 0 ? Math.max(Math.min(...sizes) - ribs / 2, 0) : undefined;
}

function steelsOf({ inner }: Element, shapes: ReadonlyMap<string, SteelShape>): Steel[] {
  const steels = new Map<string, Steel>();
  for (const { attributes } of inner) {
    const [main, web] = [keyOf(nameOf(attributes.strength_main)), keyOf(nameOf(attributes.strength_web))];
    // A design's section has one grade.
    const grade = main !== '' && (web === '' || web === main) ? main : undefined;
    for (const name of [attributes.shape, attributes.start_shape, attributes.end_shape]) {
      if (!name) continue;
      const shape = shapes.get(name) ?? { name: nameOf(name), description: '', areaMm2: undefined, design: undefined };
      steels.set(`${name} ${grade ?? ''}`, { shape, grade });
    }
  }
  return steels.size > MOST_SHAPES ? [] : [...steels.values()];
}

export function readSection(element: Element, shapes: ReadonlyMap<string, SteelShape>, reader: Reader): Section {
  const figures = element.inner.filter(({ tag }) => !NO_FIGURE.test(tag));
  return {
    element,
    name: nameOf(element.attributes.name),
    structure: keyOf(SECTION.exec(element.tag.slice(0, 60))?.[2]),
    concrete: concreteOf(element),
    outline: figures.flatMap((figure) => outlinesIn(figure, reader)).sort((a, b) => a.areaMm2 - b.areaMm2)[0],
    thickness: thicknessOf(element, figures, reader),
    steels: steelsOf(element, shapes),
  };
}
