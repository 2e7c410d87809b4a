import type { Pairing, SteelFigure, SteelShape } from '#model';
import { keyOf, nameOf, type Reader } from '../attributes.js';
import type { Element } from '../xml.js';

const DIMENSIONS = ['a', 'b', 'c', 'd', 'h', 'r', 't', 't1', 't2'] as const;

/** NaN where absent, so that no figure follows from it. */
type Sizes = Record<(typeof DIMENSIONS)[number], number>;

const FORMING = new Map(Object.entries({ BCP: 'press', BCR: 'roll', STKR: 'roll' } as const));

/** 2.0 marks a pair by its type, 2.1 also by its element, and 1.x by a type such as `2C` and a `side`. */
function pairingOf(kind: string, type: string, { attributes }: Element): Pairing {
  if (type === 'FACETOFACE') return 'faceToFace';
  if (type.startsWith('2')) return keyOf(attributes.side) === 'FALSE' ? 'faceToFace' : 'backToBack';
  return type === 'BACKTOBACK' || kind.includes('2') ? 'backToBack' : 'single';
}

function figureOf(kind: string, type: string, sizes: Sizes, element: Element, reader: Reader): SteelFigure | undefined {
  const { a, b, c, d, h, r, t, t1, t2 } = sizes;
  const plates = { depth: a, width: b, web: t1, flange: t2, radius: r || 0 };
  const pairing = pairingOf(kind, type, element);
  switch (kind.replace('2', '')) {
    case 'Roll-H':
    case 'Build-H':
      return { kind: 'H', ...plates };
    case 'Roll-T':
    case 'Build-T':
      return { kind: 'T', ...plates };
    case 'Roll-C':
    case 'Roll-L': {
      const [radius = 0, tipRadius = 0] = [reader.given(element, 'r1'), reader.given(element, 'r2')];
      return { kind: kind.endsWith('C') ? 'channel' : 'angle', ...plates, radius, tipRadius, pairing };
    }
    case 'Roll-BOX':
      return { kind: 'box', ...plates, web: t, flange: t, forming: FORMING.get(type) };
    case 'Build-BOX':
      return { kind: 'box', ...plates, forming: 'welded' };
    case 'Pipe':
      return { kind: 'pipe', diameter: d, thickness: t };
    case 'LipC':
    case 'Roll-LipC':
      return { kind: 'lippedChannel', depth: h, width: a, web: t, flange: t, radius: 0, lip: c, pairing };
    case 'FlatBar':
    case 'Roll-FB':
      return { kind: 'flatBar', depth: b, width: t };
    case 'RoundBar':
    case 'Roll-Bar':
      return { kind: 'roundBar', diameter: r };
    default:
      return undefined;
  }
}

/** A size that is absent makes each comparison false. */
function canExist(figure: SteelFigure): boolean {
  if (figure.kind === 'pipe') return 2 * figure.thickness < figure.diameter;
  if (figure.kind === 'flatBar') return figure.depth * figure.width > 0;
  if (figure.kind === 'roundBar') return figure.diameter > 0;
  const { kind, depth, width, web, flange, radius } = figure;
  const flanges = kind === 'T' || kind === 'angle' ? 1 : 2;
  return 2 * Math.max(web, radius) < Math.min(depth, width) && flanges * flange < depth;
}

/** One entry of `StbSecSteel`. */
export function readSteelShape(element: Element, reader: Reader): SteelShape {
  const kind = nameOf(element.tag.replace(/^StbSec/, ''));
  const entries = DIMENSIONS.map(
    (name) => [name, Math.round((reader.size(element, name) ?? NaN) * 100) / 100] as const,
  );
  const type = keyOf(nameOf(element.attributes.type));
  const figure = figureOf(kind, type, Object.fromEntries(entries) as Sizes, element, reader);
  const given = entries.filter(([, size]) => size > 0).map((entry) => entry.join('='));
  return {
    name: nameOf(element.attributes.name),
    description: [kind, type, ...given].filter(Boolean).join(' '),
    figure: figure && canExist(figure) ? figure : undefined,
  };
}
