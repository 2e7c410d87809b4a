import { writeFile } from 'node:fs/promises';
import { Command } from 'commander';
import { stringify } from 'yaml';
import type { Language, Text } from '#calc';
import { importDesign, TOO_MANY_ROWS, writeWorkbook } from '#intake';
import { load, tableOption } from '../check/load.js';
import { allowEarlyReader, faultLines, languageOption, NOTE, write } from '../check/output.js';

interface Options {
  readonly json?: boolean;
  readonly table?: string[];
  readonly from?: string;
  readonly lang: Language;
}

const UNREADABLE = 2;
const GAP: Text = { ja: '不足', en: 'missing' };

/** Tells on standard error what is wrong, missing or left out. Gives the design unless something is wrong. */
async function imported(file: string, { json, table, lang }: Options): Promise<unknown> {
  const read = await load(importDesign, file, table);
  if ('design' in read && read.faults.length === 0) {
    const told = [...faultLines(file, read.gaps, lang, GAP), ...faultLines(file, read.notes, lang, NOTE)];
    await write(process.stderr, told);
    return read.design;
  }
  // A column that was not read may be the cause of a fault.
  const faults = [...read.faults, ...('gaps' in read ? read.gaps.filter(({ path }) => path === '') : [])];
  if (json) await write(process.stdout, [JSON.stringify({ file, faults })]);
  await write(process.stderr, faultLines(file, faults, lang));
  process.exitCode = UNREADABLE;
  return undefined;
}

/** JSON and YAML leave these as they are, and a terminal would obey them. Both read the escape back. */
const escaped = (text: string): string =>
  text.replace(
    /[\x7f-\x9f\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

function printed(design: unknown, json = false): string {
  const line = JSON.stringify(design);
  if (json) return escaped(line);
  const quoted = escaped(line) !== line && ({ defaultStringType: 'QUOTE_DOUBLE', defaultKeyType: 'PLAIN' } as const);
  return escaped(stringify(design, { lineWidth: 0, aliasDuplicateObjects: false, ...quoted })).trimEnd();
}

export function importCommand(): Command {
  return new Command('import')
    .description(
      'ファイルから設計データを読み取る / print the design that a file holds, as far as it goes (exit 0; 2: unreadable)',
    )
    .argument('<file>', '読み取るファイル / a workbook, CSV, ST-Bridge, YAML or JSON file')
    .option('--json', 'JSON で出力する / print one line of JSON instead of YAML')
    .addOption(tableOption())
    .addOption(languageOption())
    .action(async (file: string, options: Options) => {
      allowEarlyReader();
      const design = await imported(file, options);
      if (design !== undefined) await write(process.stdout, [printed(design, options.json)]);
    });
}

async function save(file: string, design: unknown): Promise<Text | undefined> {
  const bytes = await writeWorkbook(design);
  if (!bytes) return TOO_MANY_ROWS;
  try {
    await writeFile(file, bytes, { flag: 'wx' });
    return undefined;
  } catch (error) {
    const { code = 'unknown' } = error as NodeJS.ErrnoException;
    return code === 'EEXIST'
      ? { ja: '同じ名前のファイルがあります。上書きはしません。', en: 'This file exists, and is not overwritten.' }
      : { ja: `ファイルを書き込めません（${code}）。`, en: `The file cannot be written (${code}).` };
  }
}

export function workbookCommand(): Command {
  return new Command('workbook')
    .description(
      'Excel ブックを書き出す / write the blank Excel template, or a design as a workbook (exit 0; 2: not written)',
    )
    .argument('<file>', '書き出すファイル / the new .xlsx file')
    .option('--from <file>', '設計ファイル / the design, in any format that import reads')
    .addOption(tableOption())
    .addOption(languageOption())
    .action(async (file: string, options: Options, command: Command) => {
      const { from, table, lang } = options;
      if (from === undefined && table) command.error('error: --table needs --from');
      const design = from === undefined ? undefined : await imported(from, options);
      if (from !== undefined && design === undefined) return;
      const message = await save(file, design);
      if (!message) return;
      await write(process.stderr, faultLines(file, [{ path: '', message }], lang));
      process.exitCode = UNREADABLE;
    });
}
