import writeXlsxFile, { type Cell, type Sheet } from 'write-excel-file/universal';
import type { Text } from '#calc';
import { isData, itemsOf, nameOf, valueAt, type Data } from '../data.js';
import type { Shape } from '../shape.js';
import { LIST_SEPARATOR, NONE } from '../tables/cells.js';
import { headingOf } from '../tables/headings.js';
import { BUILDING_TABLES, DESIGN_TABLE, holdersOf, isContainer, LIST_TABLES, nameColumnOf } from '../tables/layout.js';
import type { Column, Table } from '../tables/layout.js';
import { wordFor } from '../values/choices.js';
import { BUILDING_SHEET, HINT, ITEM, VALUE } from './building.js';
import { GUIDE_SHEET, sheetNameOf } from './read.js';
import { escaped } from './xml.js';

/** Excel has 1,048,576 rows, and the first holds the headings. */
const MAX_ROWS = 1_048_575;

export const TOO_MANY_ROWS: Text = {
  ja: `Excel のシートに収まらない表があります。上限は ${MAX_ROWS} 行です。`,
  en: `A table is too long for a sheet of Excel: the limit is ${MAX_ROWS} rows.`,
};

const FIRST_SHEETS = ['storeys', 'members', 'forces', 'sections', 'devices'];
/** A filled cell hides the grid, so a heading draws its own. */
const BORDER = { borderStyle: 'thin', borderColor: '#A9B4C2' } as const;
const HEADING = {
  ...BORDER,
  fontWeight: 'bold',
  backgroundColor: '#DDE6F0',
  wrap: true,
  alignVertical: 'center',
} as const;
const REQUIRED = { ...HEADING, backgroundColor: '#FCE9C8' };

/** Fields that few designs have. They come last, so that what every building needs is in sight. */
const RARE =
  /^(provisos|studiedAi|loads|massCentreM|frameWeightKN|floorDepthM|planAreaM2)\b|\b(printed|safetyDriftMm|damageLimitKN|bd|bs|is)\b/;
const EVERYDAY = /^(name|kind|structure|heightM|weightKN|[xy]\.(driftMm|eccentricityRatio))$/;

const HINT_WIDTH = 100;
const HINTS: Readonly<Record<string, string>> = {
  '.format': `このままにします。ブック全体の説明は、末尾の「${GUIDE_SHEET}」シートにあります`,
  'parts.name': '構造的に独立した棟の名前（例: 本棟）。1 棟だけでも入力します',
};
const TITLE = 'Shinsa 設計データ入力ブック';
const GUIDE = [
  '橙色の見出しは必須です。ほかは分かる範囲で入力してください。入力が足りない条項は「未完了」になります。',
  '「建物」シートには部分（構造的に独立した棟）ごとに 1 列を使います。部分を増やすには、見出しが「値2」「値3」の列を加えます。',
  '部分が 1 つなら、各シートの「部分」の列は空欄でかまいません。使わないシートと列は、空のままでも削除してもかまいません。',
  '階は上から順に並べます。地震用重量はその階だけの値で、上の階からの累計ではありません。',
  '見出しの単位は書き換えられます（mm、cm、m、kN、tf、mm²、m² など）。層間変位には 1/350 のような変形角も入力できます。',
  '部材応力は、部材・位置・応力ごとに 1 行です。「荷重ケース」と N・M・Q の列を持つ表に置き換えることもできます。軸力は圧縮を正とします。',
  '名前が # で始まるシートと列、および「備考」の列は読み込みません。',
];

/** Always a string in the text format, so that nothing a user wrote becomes a formula or a date, even when edited. */
const text = (value: string): Cell => ({ type: String, value: escaped(value), format: '@' });

function shown(value: unknown, shape: Shape): string | number | undefined {
  if (value === undefined) return undefined;
  const isEmpty = typeof value === 'object' && value !== null && Object.keys(value).length === 0;
  if (isContainer(shape) || (shape.kind === 'list' && isEmpty)) return isEmpty ? NONE : undefined;
  if (shape.kind === 'list' && Array.isArray(value)) {
    const words = value.map((item) => String(shown(item, shape.item)));
    const splits = words.every((word) => /^[^[\s](.*\S)?$/.test(word) && word !== NONE && !LIST_SEPARATOR.test(word));
    return splits && shape.item.kind !== 'list' ? words.join(', ') : JSON.stringify(value);
  }
  if (shape.kind === 'other') return JSON.stringify(value);
  if (typeof value === 'boolean') return value ? 'はい' : 'いいえ';
  if (typeof value !== 'string' && typeof value !== 'number') return JSON.stringify(value);
  return shape.kind === 'choice' ? wordFor(value, shape.choices) : value;
}

function cellOf(item: Data | undefined, { keys, shape }: Column): Cell {
  const value = shown(valueAt(item, keys), shape);
  return typeof value === 'string' ? text(value) : value;
}

function hintOf(shape: Shape): string {
  if (isContainer(shape)) return `ない場合は「${NONE}」`;
  if (shape.kind === 'list') return `${hintOf(shape.item)}（カンマ区切り。ない場合は「${NONE}」）`;
  if (shape.kind === 'choice') return [...new Set(shape.choices.map((one) => wordFor(one, shape.choices)))].join('、');
  if (shape.kind === 'boolean') return 'はい、いいえ';
  return shape.kind === 'date' ? '2026-04-01、令和8年4月1日 など' : '';
}

const rankOf = ({ table, path }: Column): number =>
  table.key === 'storeys' && EVERYDAY.test(path) ? -1 : Number(RARE.test(path));

/** Every field, and a container only where being empty says something. */
const columnsOf = (table: Table, items: readonly Data[]): Column[] =>
  table.columns
    .filter(
      (column) =>
        !isContainer(column.shape) ||
        (column.shape.kind === 'list' && column.shape.mayBeEmpty && table !== DESIGN_TABLE) ||
        items.some((item) => cellOf(item, column) !== undefined),
    )
    .sort((a, b) => rankOf(a) - rankOf(b));

/** Excel does not fit a row to its wrapped text until the row is edited. A kanji takes two of a column's digits. */
function wrapped(value: string, width: number): Cell {
  const lines = Math.ceil((2 * value.length) / width);
  return lines > 1 ? { value, wrap: true, height: 17 * lines } : value || undefined;
}

function headingCell(table: Table, column: Column): Cell {
  const required = column.table === table && table.item.required.includes(column.keys[0] ?? '');
  return { value: headingOf(table, column), ...(required && column.keys[0] !== 'site' ? REQUIRED : HEADING) };
}

/** Each item of a table, after the items that hold it. */
function chainsOf(table: Table, design: Data): Data[][] {
  if (!table.parent) return [[design]];
  return chainsOf(table.parent, design).flatMap((chain) =>
    itemsOf(valueAt(chain.at(-1), table.keys)).map((item) => [...chain, item]),
  );
}

const itemsIn = (chains: readonly Data[][]): Data[] => chains.flatMap((chain) => chain.slice(-1));

function buildingSheet(design: Data): Sheet<Blob> {
  const values = Array.from({ length: Math.max(1, itemsOf(design.parts).length) }, (_, index) => index);
  const header = [ITEM, ...values.map((index) => (index === 0 ? VALUE : `${VALUE}${index + 1}`)), HINT];
  const rows = BUILDING_TABLES.flatMap((table) => {
    const items = itemsIn(chainsOf(table, design));
    return columnsOf(table, items).map((column) => [
      headingCell(table, column),
      ...values.map((index) => cellOf(items[index], column)),
      wrapped(HINTS[`${table.key}.${column.path}`] ?? hintOf(column.shape), HINT_WIDTH),
    ]);
  });
  return {
    sheet: BUILDING_SHEET,
    data: [header.map((value) => ({ value, ...HEADING })), ...rows],
    columns: [{ width: 56 }, ...values.map(() => ({ width: 28 })), { width: HINT_WIDTH }],
    stickyRowsCount: 1,
  };
}

function listSheet(table: Table, design: Data): Sheet<Blob> {
  const chains = chainsOf(table, design);
  const holders = holdersOf(table).flatMap(nameColumnOf);
  const columns = columnsOf(table, itemsIn(chains));
  const rows = chains.map((chain) => [
    ...chain.slice(1, -1).map(({ name }) => (name === undefined ? undefined : text(nameOf(name)))),
    ...columns.map((column) => cellOf(chain.at(-1), column)),
  ]);
  const all = [...holders, ...columns];
  return {
    sheet: sheetNameOf(table),
    data: [all.map((column) => ({ ...(headingCell(table, column) as object), height: 48 })), ...rows],
    columns: all.map(({ shape }) => ({ width: shape.kind === 'list' ? 30 : 16 })),
    stickyRowsCount: 1,
    stickyColumnsCount: holders.length + Math.min(1, table.identity.length),
  };
}

function guideSheet(): Sheet<Blob> {
  const choices = LIST_TABLES.flatMap((table) =>
    table.columns
      .filter(({ shape }) => shape.kind === 'choice')
      .map((column) => [sheetNameOf(table), headingOf(table, column), wrapped(hintOf(column.shape), HINT_WIDTH)]),
  );
  const header = ['シート', '見出し', '入力できる値'].map((value) => ({ value, ...HEADING }));
  const columns = [{ width: 20 }, { width: 36 }, { width: HINT_WIDTH }];
  return {
    sheet: GUIDE_SHEET,
    data: [[{ value: TITLE, fontWeight: 'bold' }], ...GUIDE.map((line) => [line]), [], header, ...choices],
    columns,
  };
}

/** The workbook that reads back to this design, or the blank template. Undefined where a table is too long for Excel. */
export async function writeWorkbook(given?: unknown): Promise<Uint8Array | undefined> {
  const design = isData(given) ? given : { format: 'shinsa-design/1' };
  if (LIST_TABLES.some((table) => chainsOf(table, design).length > MAX_ROWS)) return undefined;
  const rank = ({ key }: Table): number => (FIRST_SHEETS.includes(key) ? FIRST_SHEETS.indexOf(key) : Infinity);
  const lists = LIST_TABLES.toSorted((a, b) => rank(a) - rank(b) || 0).map((table) => listSheet(table, design));
  const sheets = [buildingSheet(design), ...lists, guideSheet()];
  const blob = await writeXlsxFile(sheets, { fontFamily: 'Yu Gothic', fontSize: 10 }).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
