import { basename } from 'node:path';
import { fault, type Fault } from '#calc';
import { isModelName, type ModelFile } from '#intake';
import { load } from './load.js';

const SAME_NAME = fault('', '同じ名前のモデルがもう 1 つ指定されています。', 'Another model has the same name.');

/**
 * The models that are named, and any among the design's own files, as in a revision. A file that cannot be opened is
 * a fault; one that is no sound model is left to the calculation, which says so.
 */
export async function loadModels(
  named: readonly string[],
  sources: readonly string[],
): Promise<{ models: ModelFile[]; faults: Fault[] }> {
  const [models, faults]: [ModelFile[], Fault[]] = [[], []];
  for (const file of new Set([...named, ...sources.filter(isModelName)])) {
    const name = basename(file);
    const model = await load((bytes) => ({ name, bytes }), file);
    if ('faults' in model) faults.push(...model.faults.map((found) => ({ ...found, file })));
    else if (models.some((other) => other.name === name)) faults.push({ ...SAME_NAME, file });
    else models.push(model);
  }
  return { models: models, faults };
}
