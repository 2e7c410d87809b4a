import { DESIGN_TABLE, type Column, type Table } from '#intake';
import type { Translate } from '../language/language.js';
import { nameOf, showValue, tableName, withUnit } from '../results/field-names.js';

/** A key, and the item in brackets after it. A name may itself hold brackets and dots. */
const STEP = /(\w+)(?:\[(.*?)\](?=\.[a-zA-Z]\w*(?:[.[]|$)|$))?/gs;

/** A field within an item of a table. Without keys, it is the item itself. */
export interface Spot {
  readonly table: Table;
  readonly keys: readonly string[];
}

const columnAt = ({ table, keys }: Spot): Column | undefined =>
  table.columns.find(({ path }) => path === keys.join('.'));

const listAt = ({ table, keys }: Spot): Table | undefined =>
  table.children.find((child) => child.keys.join() === keys.join());

const within = ({ table, keys }: Spot, key: string): Spot => ({ table, keys: [...keys, key] });

/** A field that this release does not know keeps its keys. */
function nameAt(spot: Spot, t: Translate): string {
  const column = columnAt(spot);
  return column ? nameOf(column, t) : spot.keys.join('.');
}

/** Words for a path such as `parts[本棟].storeys[1F].x.driftMm`. `place` names the items that hold the field. */
export function nameInput(path: string, t: Translate): { spot: Spot; place: string; field: string } {
  const names: string[] = [];
  let spot: Spot = { table: DESIGN_TABLE, keys: [] };
  let position = '';
  for (const [, key = '', item] of path.matchAll(STEP)) {
    spot = within(spot, key);
    if (item === undefined) continue;
    const [list, counted] = [listAt(spot), ` #${Number(item) + 1}`];
    if (!list) position = counted;
    else if (key === 'parts' || key === 'storeys') names.push(item);
    else names.push(tableName(list, t) + (list.identity.includes('name') ? ` ${item}` : counted));
    if (list) spot = { table: list, keys: [] };
  }
  const field = spot.keys.length > 0 ? nameAt(spot, t) + position : (names.pop() ?? '');
  return { spot, place: names.join(' / '), field };
}

const isMapping = (value: unknown): value is Record<string, unknown> =>
  value instanceof Object && !Array.isArray(value);

function fieldsOf(mapping: Record<string, unknown>, holder: Spot, t: Translate): string[] {
  const nameFirst = Object.entries(mapping).sort(([a], [b]) => Number(b === 'name') - Number(a === 'name'));
  return nameFirst.flatMap(([key, value]) => {
    const spot = within(holder, key);
    if (isMapping(value)) return fieldsOf(value, spot, t);
    const shown = showInput(value, spot, t);
    return `${nameAt(spot, t)} ${Array.isArray(value) ? `(${shown})` : shown}`;
  });
}

const LONGEST_LIST = 12;

/** A value in full, with a line for each item of a list. Only a long list is cut short, and says so. */
export function showInput(value: unknown, spot: Spot, t: Translate): string {
  const empty = t('なし', 'None');
  if (isMapping(value)) return fieldsOf(value, spot, t).join(t('、', ', ')) || empty;
  if (!Array.isArray(value)) {
    const column = columnAt(spot);
    return withUnit(showValue(value, column?.shape.kind === 'list' ? column.shape.item : column?.shape, t), column);
  }
  const list = listAt(spot);
  const shown = value.slice(0, LONGEST_LIST).map((item) => showInput(item, list ? { table: list, keys: [] } : spot, t));
  const rest = value.length - shown.length;
  return (
    [...shown, ...(rest > 0 ? [t(`ほか ${rest} 件`, `and ${rest} more`)] : [])].join(
      isMapping(value[0]) ? '\n' : t('、', ', '),
    ) || empty
  );
}

/** Such as +12.5%, for a measured figure. */
export function showMove(before: unknown, after: unknown, spot: Spot): string | undefined {
  if (typeof before !== 'number' || typeof after !== 'number' || before <= 0 || !columnAt(spot)?.unit) return undefined;
  return (after / before - 1).toLocaleString('en-US', {
    style: 'percent',
    signDisplay: 'always',
    maximumSignificantDigits: 3,
  });
}
