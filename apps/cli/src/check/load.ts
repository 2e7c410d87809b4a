import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { Option } from 'commander';
import type { Fault, Text } from '#calc';
import { MAX_DESIGN_BYTES, type NamedFile } from '#intake';

const CAUSES: Readonly<Record<string, Text>> = {
  ENOENT: { ja: 'ファイルが見つかりません。', en: 'There is no such file.' },
  EISDIR: { ja: 'ファイルではなくフォルダーです。', en: 'This is a folder, not a file.' },
  EACCES: { ja: 'ファイルを読む権限がありません。', en: 'You may not read this file.' },
};

export const filesOption = (flag: string, meaning: string): Option =>
  new Option(`${flag} <file>`, `${meaning}; may be repeated`).argParser((file, earlier?: string[]) => [
    ...(earlier ?? []),
    file,
  ]);

export const tableOption = (): Option =>
  filesOption('--table', '取り込む表 / a CSV file or workbook to merge into the design');

async function loadFile(name: string): Promise<NamedFile | Text> {
  try {
    // `end` is inclusive: one byte past the limit is enough to refuse the file.
    return { name, bytes: await buffer(createReadStream(name, { end: MAX_DESIGN_BYTES })) };
  } catch (error) {
    const { code = 'unknown' } = error as NodeJS.ErrnoException;
    return CAUSES[code] ?? { ja: `ファイルを読めません（${code}）。`, en: `The file cannot be read (${code}).` };
  }
}

/** Hands a design's file and its tables to `read`, if they can all be opened. */
export async function load<Read>(
  read: (bytes: Uint8Array, name: string, tables: NamedFile[]) => Read,
  file: string,
  tables: readonly string[] = [],
): Promise<Read | { ok: false; faults: Fault[]; notes?: undefined }> {
  const [files, faults]: [NamedFile[], Fault[]] = [[], []];
  for (const name of [file, ...tables]) {
    const loaded = await loadFile(name);
    if ('bytes' in loaded) files.push(loaded);
    else faults.push({ path: '', message: loaded, ...(name !== file && { file: name }) });
  }
  const [design, ...merged] = files;
  return design && faults.length === 0 ? read(design.bytes, file, merged) : { ok: false, faults };
}
