import type { Design, Fault, Language } from '#calc';
import { readDesign, type ModelFile } from '#intake';
import { load } from './load.js';
import { loadModels } from './models.js';
import { faultLines, NOTE, write } from './output.js';

export interface InputOptions {
  readonly json?: boolean;
  readonly table?: string[];
  readonly model?: string[];
  readonly lang: Language;
}

export async function reportFaults(
  file: string,
  faults: readonly Fault[],
  { json, lang }: InputOptions,
): Promise<void> {
  if (json) await write(process.stdout, [JSON.stringify({ file, faults })]);
  await write(process.stderr, faultLines(file, faults, lang));
}

/** A design with its tables merged in, and its models. Undefined, with the faults printed, if they cannot be read. */
export async function loadInputs(
  file: string,
  options: InputOptions,
): Promise<{ design: Design; models: ModelFile[] } | undefined> {
  const parsed = await load(readDesign, file, options.table);
  await write(process.stderr, faultLines(file, parsed.notes ?? [], options.lang, NOTE));
  const { models, faults } = await loadModels(options.model ?? [], parsed.ok ? [file] : []);
  if (parsed.ok && faults.length === 0) return { design: parsed.design, models };
  await reportFaults(file, [...(parsed.ok ? [] : parsed.faults), ...faults], options);
  return undefined;
}
