import { Command } from 'commander';
import { calculate, DISCLAIMER, ENGINE_VERSION, type Language } from '#calc';
import { readDesign } from '#intake';
import { dayInJapan } from '#kernel';
import { filesOption, load, tableOption } from './load.js';
import { loadModels } from './models.js';
import { allowEarlyReader, faultLines, languageOption, NOTE, write } from './output.js';
import { remarksOn } from './remarks.js';
import { reportLines } from './report.js';

interface Options {
  readonly json?: boolean;
  readonly working?: boolean;
  readonly table?: string[];
  readonly model?: string[];
  readonly lang: Language;
}

const EXIT = { pass: 0, fail: 1, incomplete: 1, unreadable: 2 };

async function checkFile(file: string, { json, working = false, table, model = [], lang }: Options): Promise<number> {
  const parsed = await load(readDesign, file, table);
  await write(process.stderr, faultLines(file, parsed.notes ?? [], lang, NOTE));
  const { models, faults: modelFaults } = await loadModels(model, parsed.ok ? [file] : []);
  if (!parsed.ok || modelFaults.length > 0) {
    const faults = [...(parsed.ok ? [] : parsed.faults), ...modelFaults];
    if (json) await write(process.stdout, [JSON.stringify({ file, faults })]);
    await write(process.stderr, faultLines(file, faults, lang));
    return EXIT.unreadable;
  }
  const calculation = calculate(parsed.design, { models });
  const remarks = remarksOn(parsed.design, dayInJapan(new Date().toISOString()));
  await write(
    process.stdout,
    json
      ? [JSON.stringify({ file, engineVersion: ENGINE_VERSION, ...calculation, remarks, disclaimer: DISCLAIMER })]
      : reportLines(file, parsed.design, calculation, { remarks, language: lang, working }),
  );
  return EXIT[calculation.verdict];
}

export function checkCommand(): Command {
  return new Command('check')
    .description(
      '設計ファイルを検定する / check design files, with no server (exit 0: pass; 1: fail or incomplete; 2: unreadable)',
    )
    .argument('<file...>', '設計ファイル / design files: YAML, JSON or Excel workbooks')
    .option('--json', 'JSON で出力する / print one line of JSON for each file')
    .option('--working', '計算過程を示す / show each formula with the numbers put in')
    .addOption(tableOption())
    .addOption(filesOption('--model', '照合するモデル / an ST-Bridge model to check each design against'))
    .addOption(languageOption())
    .action(async (files: string[], options: Options) => {
      allowEarlyReader();
      let worst = EXIT.pass;
      for (const file of files) worst = Math.max(worst, await checkFile(file, options));
      process.exitCode = worst;
    });
}
