import { quote } from '#calc';
import { placeOf, type GridLine, type Level, type LevelKind, type Node, type SteelShape } from '#model';
import { Unreadable } from '../document.js';
import { keyOf, nameOf, type Reader } from './attributes.js';
import { DOUBTS } from './doubts.js';
import { readGridLine } from './grid-lines.js';
import { BarDefaults } from './sections/bar-defaults.js';
import { readSteelShape } from './sections/steel-shapes.js';
import { readXml, tooMany, type Element, type Interest } from './xml.js';

const MAX_STOREYS = 200;
const MAX_MEMBERS = 250_000;
const MAX_SECTIONS = 50_000;

const LEVEL_KINDS = new Map<string, LevelKind>([
  ['BASEMENT', 'basement'],
  ['ROOF', 'roof'],
  ['PENTHOUSE', 'penthouse'],
  ['ISOLATION', 'isolation'],
  ['DEPENDENCE', 'dependent'],
]);

/** The lists that are read, and those that hold only details. */
const KNOWN_LISTS =
  /^Stb(Nodes|Axes|DrawingAxes|Stories|Members|Opens|Sections|Joints|Connections|Weld|FromIfc|Extensions)$/;

/** The lists of a file, which refer to each other by id and may come in any order. */
export class Lists {
  version = '';
  common: Element | undefined;
  readonly barDefaults = new BarDefaults();
  readonly nodes = new Map<string, Node>();
  readonly levels: (Omit<Level, 'nodes'> & { readonly nodeIds: string[] })[] = [];
  readonly gridLines: GridLine[] = [];
  readonly members: Element[] = [];
  readonly openings: Element[] = [];
  readonly sections: Element[] = [];
  readonly shapes = new Map<string, SteelShape>();
}

function interest(path: readonly string[]): Interest {
  const [, top, list = '', group, item] = path;
  if (path.length === 1 || top === 'StbCommon') return 'head';
  if (top === 'StbCalData' || top === 'StbAnaModels') return path.length === 3 ? 'head' : undefined;
  if (top !== 'StbModel' || !group) return undefined;
  if (path.length === 4 && (group === 'StbNode' || group === 'StbStory')) return 'head';
  if (list === 'StbOpens') return 'record';
  if (list === 'StbMembers') return item ? 'record' : undefined;
  if (list === 'StbSections') return group !== 'StbSecSteel' || item ? 'record' : undefined;
  const tag = path.at(-1) ?? '';
  if (group === 'StbStory') return /^StbNodeId$/i.test(tag) ? 'head' : undefined;
  if (list.endsWith('Axes')) return /Ax[ie]s$/.test(tag) ? 'head' : undefined;
  return path.length === 4 && !KNOWN_LISTS.test(list) ? 'head' : undefined;
}

function versionOf({ tag, attributes, line }: Element): string {
  if (tag !== 'ST_BRIDGE') {
    throw new Unreadable(
      `ST-Bridge のファイルではありません。最上位の要素が ST_BRIDGE ではなく ${quote(tag)} です。`,
      `This is not ST-Bridge: the root element is ${quote(tag)}, not ST_BRIDGE.`,
      line,
    );
  }
  const version = keyOf(nameOf(attributes.version));
  if (/^(1\.[34]|2\.[01])(\.|$)/.test(version)) return version;
  throw new Unreadable(
    `ST-Bridge のバージョン ${quote(version)} は読めません。1.3〜2.1 で書き出してください。`,
    `ST-Bridge version ${quote(version)} cannot be read. Export as 1.3 to 2.1.`,
    line,
  );
}

export function gather(bytes: Uint8Array, reader: Reader): Lists {
  const lists = new Lists();
  const { nodes, levels, members, openings, sections, shapes } = lists;
  let axes: Element | undefined;

  const addNode = (element: Element): void => {
    const id = keyOf(element.attributes.id);
    const at = (axis: string): number => reader.required(element, axis);
    const [node, earlier] = [{ id, x: at('x'), y: at('y'), z: at('z') }, nodes.get(id)];
    if (earlier && placeOf(earlier) !== placeOf(node)) reader.refuseRepeated(element, id);
    nodes.set(id, node);
  };
  const addLevel = (element: Element): void => {
    if (levels.length > MAX_STOREYS) throw tooMany('階', 'storeys', MAX_STOREYS, element.line);
    const { name, kind } = element.attributes;
    levels.push({
      name: nameOf(name),
      z: reader.required(element, 'height'),
      kind: LEVEL_KINDS.get(keyOf(kind)) ?? 'general',
      concrete: reader.concrete(element),
      nodeIds: [],
    });
  };
  const addShape = (element: Element): void => {
    const { name = '' } = element.attributes;
    const [shape, earlier] = [readSteelShape(element, reader), shapes.get(name)];
    if (earlier && platesOf(earlier) !== platesOf(shape)) reader.refuseRepeated(element, name);
    shapes.set(name, shape);
    reader.omit(element, reader.takeDoubts());
  };
  const addAxis = (element: Element): void => {
    if (element.tag.endsWith('Axes')) axes = element;
    else lists.gridLines.push(...[readGridLine(element, axes) ?? []].flat());
  };

  readXml(bytes, interest, (element, path) => {
    const { tag, line } = element;
    const [, top, list = '', group] = path;
    if (path.length === 1) lists.version = versionOf(element);
    else if (path.length === 2) lists.common = element;
    else if (top === 'StbCommon') lists.barDefaults.add(element, list);
    else if (top !== 'StbModel') reader.omit(element, [DOUBTS.calculationData]);
    else if (tag === 'StbNode') addNode(element);
    else if (tag === 'StbStory') addLevel(element);
    else if (group === 'StbStory') levels.at(-1)?.nodeIds.push(keyOf(element.attributes.id));
    else if (tag.startsWith('StbOpen')) openings.push(element);
    else if (list === 'StbMembers') members.push(element);
    else if (group === 'StbSecSteel') addShape(element);
    else if (list === 'StbSections') sections.push(element);
    else if (list.endsWith('Axes')) addAxis(element);
    else reader.omit(element, [DOUBTS.unknownElement]);
    if (members.length > MAX_MEMBERS) throw tooMany('部材', 'members', MAX_MEMBERS, line);
    if (Math.max(sections.length, shapes.size) > MAX_SECTIONS) throw tooMany('断面', 'sections', MAX_SECTIONS, line);
  });
  return lists;
}

/** Exporters list a shape twice with other radii, or as both rolled and built. Its plates are what must agree. */
const platesOf = ({ figure }: SteelShape): string =>
  JSON.stringify(figure ?? null, ['kind', 'depth', 'width', 'web', 'flange', 'lip', 'diameter', 'thickness']);
