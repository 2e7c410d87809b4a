import { DESIGN_SHAPE, type Mapping, type Shape } from '../shape.js';
import { splitUnit, unitAt, type Unit } from '../values/units.js';
import { labelsOf } from './labels.js';

/** One field of a table's item. A mapping or a list of items has one too, which can only say that it is empty. */
export interface Column {
  readonly table: Table;
  readonly keys: readonly string[];
  readonly path: string;
  readonly shape: Shape;
  readonly unit?: Unit;
  readonly direction?: string;
  /** Its name in full, with neither direction nor unit. */
  readonly label: string;
  /** Its other names in full, and those that leave out what holds it. */
  readonly names: readonly string[];
  readonly shortNames: readonly string[];
}

/** The design itself, or one of its lists of items. */
export interface Table {
  readonly key: string;
  readonly names: readonly string[];
  readonly parent?: Table;
  /** From an item of the parent to the list. */
  readonly keys: readonly string[];
  readonly item: Mapping;
  readonly columns: Column[];
  readonly children: Table[];
  /** The fields that tell one item from another. With none, a table replaces the list. */
  readonly identity: readonly string[];
}

export const isContainer = (shape: Shape): boolean =>
  shape.kind === 'mapping' || (shape.kind === 'list' && shape.item.kind === 'mapping');

const isDirection = (key: string): boolean => key === 'x' || key === 'y';

function columnOf(table: Table, keys: readonly string[], shape: Shape): Column {
  const named = keys.filter((key) => !isDirection(key));
  const labels = named.map((key, index) => labelsOf(named[index - 1] ?? table.key, key));
  const holders = labels.slice(0, -1).map(([first]) => first);
  const key = named.at(-1) ?? '';
  const shortNames = [...(labels.at(-1) ?? []), key, splitUnit(key).stem];
  const names = [...shortNames.map((name) => [...holders, name].join(' ')), named.join('.')];
  const [unit, direction] = [shape.kind === 'number' ? unitAt(keys) : undefined, keys.find(isDirection)];
  return { table, keys, path: keys.join('.'), shape, unit, direction, label: names[0] ?? '', names, shortNames };
}

function addFields(table: Table, mapping: Mapping, above: readonly string[]): void {
  for (const [key, shape] of mapping.fields) {
    const keys = [...above, key];
    table.columns.push(columnOf(table, keys, shape));
    if (shape.kind === 'mapping') addFields(table, shape, keys);
    if (shape.kind === 'list' && shape.item.kind === 'mapping') table.children.push(tableOf(shape.item, keys, table));
  }
}

function tableOf(item: Mapping, keys: readonly string[], parent?: Table): Table {
  const key = keys.at(-1) ?? '';
  const names = [...labelsOf(keys.at(-2) ?? '', key), keys.join('.')];
  const identity = [['name'], ['at', 'force']].find((fields) => fields.every((name) => item.required.includes(name)));
  const table = { key, names, parent, keys, item, columns: [], children: [], identity: identity ?? [] };
  addFields(table, item, []);
  return table;
}

export const DESIGN_TABLE = tableOf(DESIGN_SHAPE, []);

const below = (table: Table): Table[] => table.children.flatMap((child) => [child, ...below(child)]);

/** Each list after the one that holds it. */
const TABLES = below(DESIGN_TABLE);

/** The tables whose items hold this one's, outermost first. */
export const holdersOf = ({ parent }: Table): Table[] => (parent?.parent ? [...holdersOf(parent), parent] : []);

export const nameColumnOf = (table: Table): Column[] => table.columns.filter(({ path }) => path === 'name');

/** The design and its parts run down the building sheet. Every other table has a sheet of its own. */
export const BUILDING_TABLES = [DESIGN_TABLE, ...TABLES.filter(({ key }) => key === 'parts')];
export const LIST_TABLES = TABLES.filter((table) => !BUILDING_TABLES.includes(table));
