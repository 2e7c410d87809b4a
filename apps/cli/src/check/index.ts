import { Command } from 'commander';
import { DISCLAIMER, ENGINE_VERSION } from '#calc';
import { dayInJapan } from '#kernel';
import { calculateWithModels } from '#suite';
import { loadInputs, type InputOptions } from './inputs.js';
import { filesOption, tableOption } from './load.js';
import { allowEarlyReader, languageOption, write } from './output.js';
import { remarksOn } from './remarks.js';
import { reportLines } from './report.js';

interface Options extends InputOptions {
  readonly working?: boolean;
}

const EXIT = { pass: 0, fail: 1, incomplete: 1, unreadable: 2 };

async function checkFile(file: string, options: Options): Promise<number> {
  const inputs = await loadInputs(file, options);
  if (!inputs) return EXIT.unreadable;
  const { design, models } = inputs;
  const { json, working = false, lang } = options;
  const { calculation } = calculateWithModels(design, models, { onError: console.error });
  const remarks = remarksOn(design, dayInJapan(new Date().toISOString()));
  await write(
    process.stdout,
    json
      ? [JSON.stringify({ file, engineVersion: ENGINE_VERSION, ...calculation, remarks, disclaimer: DISCLAIMER })]
      : reportLines(file, design, calculation, { remarks, language: lang, working }),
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
    .addOption(
      filesOption('--model', '解析・照合するモデル / an ST-Bridge model to analyse, and to check each design against'),
    )
    .addOption(languageOption())
    .action(async (files: string[], options: Options) => {
      allowEarlyReader();
      let worst = EXIT.pass;
      for (const file of files) worst = Math.max(worst, await checkFile(file, options));
      process.exitCode = worst;
    });
}
