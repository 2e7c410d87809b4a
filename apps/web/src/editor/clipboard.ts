import { replaceEqualDeep } from '@tanstack/react-query';
import { fault, type Fault } from '#calc';
import { delimiterOf, pasteTable, valueAt, type Column, type Data, type Imported } from '#intake';
import type { Translate } from '../language/language.js';
import { settled, textIn, valueOfText } from './cell-text.js';
import { partsOf, storeysKeys, storeysOf, withFrame, withValue } from './sheet.js';

const MOST_STOREYS = 200;

export interface Pasted {
  /** Absent where the paste is refused as a whole. */
  readonly design?: Data;
  readonly remarks: readonly Fault[];
}

/** Where a paste begins: the part, the storey, and the columns from the cursor rightwards. */
export interface Target {
  readonly part: number;
  readonly row: number;
  readonly columns: readonly Column[];
}

/** Tab-separated text as a spreadsheet copies it, where a cell with a line break or a quote stands in quotes. */
export function blockOf(text: string): string[][] {
  const whole = text.replace(/\r\n?/g, '\n').replace(/\n?$/, '\n');
  const rows: string[][] = [[]];
  for (const [, quoted, bare = '', end] of whole.matchAll(/(?:"((?:[^"]|"")*)"|([^\t\n]*))([\t\n])/g)) {
    rows.at(-1)?.push((quoted?.replaceAll('""', '"') ?? bare).replace(/\s*\n\s*/g, ' ⏎ ').trim());
    if (end === '\n') rows.push([]);
  }
  return rows.slice(0, -1);
}

const refused = (ja: string, en: string): Pasted => ({ remarks: [fault('', ja, en)] });

/** As in a table that is uploaded, a dash says that there is no figure. */
const isDash = ({ shape }: Column, text: string): boolean => shape.kind !== 'text' && /^[-－−―ー]+$/.test(text);

function pasteBlock(design: Data, { part, row, columns }: Target, block: string[][], t: Translate): Pasted {
  if (block.some((cells) => cells.slice(columns.length).some(Boolean))) {
    return refused(
      '貼り付ける範囲が表の右端を越えます。貼り付ける位置か、表示する列を変えてください。',
      'The cells reach past the last column. Paste elsewhere, or show more columns.',
    );
  }
  if (row + block.length > MOST_STOREYS)
    return refused(`階は ${MOST_STOREYS} までです。`, `A part has at most ${MOST_STOREYS} storeys.`);
  const storeys = [...storeysOf(design, part)];
  block.forEach((cells, down) => {
    storeys[row + down] = columns.reduce(
      (storey, column, across) => {
        const text = cells[across];
        return text === undefined
          ? storey
          : withValue(
              storey,
              column.keys,
              isDash(column, text) ? undefined : settled(column, valueOfText(column, text, t)),
            );
      },
      storeys[row + down] ?? {},
    );
  });
  return { design: withValue(design, storeysKeys(part), storeys), remarks: [] };
}

/** A fault without a field has no cell to stand at, so what it concerns would be lost unseen. */
const unplacedIn = ({ faults }: Imported): Fault[] => faults.filter(({ path }) => path === '');

/** A table is meant for the open part, unless it can only be read as naming others. */
function mergedIntoPart(design: Data, part: number, text: string): Imported {
  const parts = partsOf(design);
  const alone = pasteTable({ ...design, parts: [parts[part]] }, text);
  const [own = {}, ...others] = partsOf(alone.design as Data);
  if (others.length === 0 && unplacedIn(alone).length === 0) {
    return { ...alone, design: { ...(alone.design as Data), parts: parts.with(part, own) } };
  }
  const whole = pasteTable(design, text);
  return others.length === 0 && unplacedIn(whole).length > 0 ? alone : whole;
}

function pasteWithHeadings(given: Data, part: number, text: string): Pasted {
  const begun = storeysOf(given, part).filter((storey) => Object.keys(storey).length > 0);
  const design = withValue(given, storeysKeys(part), begun.length > 0 ? begun : undefined);
  const read = mergedIntoPart(design, part, text);
  const { design: merged, faults, gaps, notes } = read;
  const unplaced = unplacedIn(read);
  if (unplaced.length > 0) return { remarks: unplaced };
  const remarks = [...faults.filter(({ cell }) => cell), ...gaps.filter(({ path }) => path === ''), ...notes];
  return {
    design: replaceEqualDeep(given, withFrame(merged as Data)),
    remarks: remarks.map((one) => ({ ...one, path: '' })),
  };
}

/** A table with headings is merged by its names and units. Any other cells go in from the cursor. */
export function paste(design: Data, target: Target, text: string, t: Translate): Pasted {
  return delimiterOf(text) === undefined
    ? pasteBlock(design, target, blockOf(text), t)
    : pasteWithHeadings(design, target.part, text);
}

const asText = (rows: readonly string[][]): string =>
  rows
    .map(
      (cells) =>
        `${cells.map((cell) => (/["\t\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join('\t')}\n`,
    )
    .join('');

export const copyCells = (storeys: readonly Data[], columns: readonly Column[], t: Translate): string =>
  asText(storeys.map((storey) => columns.map((column) => textIn(column, valueAt(storey, column.keys), t))));

/** Under the headings that `paste` and the upload read. */
export function copyTable(storeys: readonly Data[], columns: readonly Column[], t: Translate): string {
  const headings = columns.map(({ label, direction, unit }) =>
    [label, direction?.toUpperCase(), unit && `(${unit.name})`].filter(Boolean).join(' '),
  );
  return asText([headings]) + copyCells(storeys, columns, t);
}
