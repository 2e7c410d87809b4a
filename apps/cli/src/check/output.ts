import { Option } from 'commander';
import type { Fault, Language, Text } from '#calc';
import { neutralise } from './terminal.js';

export const NOTE: Text = { ja: '注記', en: 'note' };

export const languageOption = (): Option =>
  new Option('--lang <language>', '表示する言語 / language of the messages').choices(['ja', 'en']).default('ja');

/** Resolves once the text has been handed over, so that a slow pipe neither loses it nor lets it pile up. */
export const write = (stream: NodeJS.WriteStream, lines: readonly string[]): Promise<unknown> =>
  new Promise((resolve) => stream.write(lines.map((line) => `${line}\n`).join(''), resolve));

/** A reader such as `head` may leave early. The exit code still tells the outcome. */
export function allowEarlyReader(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

/** In the `file:line: ...` form that editors can follow, or with `sheet!cell` as Excel's name box takes it. */
export const faultLines = (design: string, faults: readonly Fault[], language: Language, label?: Text): string[] =>
  faults.map(({ path, message, line, file = design, sheet, cell }) => {
    const where = [line === undefined ? file : `${file}:${line}`, [sheet, cell].filter(Boolean).join('!')];
    return neutralise([...where, label?.[language], path, message[language]].filter(Boolean).join(': '));
  });
