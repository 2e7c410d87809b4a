import { calculate, ENGINE_VERSION, parseDesign } from '#calc';
import { attachedModel, type ModelFile } from '#intake';
import { demandsOf, type RunSummary } from '#review';
import { packResults, type ResultBlock } from '#store/blocks';
import { refusal } from './refusal.js';

export interface Calculated {
  readonly summary: RunSummary;
  readonly blocks: readonly ResultBlock[];
}

export interface Task {
  readonly design: Uint8Array;
  readonly models?: readonly ModelFile[];
  /** Replaces the design's own, in a replay under another day's law. */
  readonly codeDate?: string;
}

/** All of a run that takes the processor, from the stored design to the bytes to store. */
export default function calculateStoredDesign({ design, models = [], codeDate }: Task): Calculated {
  const stored = JSON.parse(new TextDecoder().decode(design)) as object;
  // An engine is only known to be right for designs that its own schema takes.
  const parsed = parseDesign(codeDate === undefined ? stored : { ...stored, codeDate });
  if (!parsed.ok) throw refusal(parsed.faults);
  const { verdict, counts, results } = calculate(parsed.design, { models: models.map(attachedModel) });
  const { blocks, root } = packResults(results);
  const summary = {
    engineVersion: ENGINE_VERSION,
    nodeVersion: process.versions.node,
    verdict,
    counts,
    resultsRoot: root,
    manualResultIds: results.filter(({ status }) => status === 'manual').map(({ id }) => id),
    alertResultIds: results.filter(({ alert }) => alert).map(({ id }) => id),
    demands: demandsOf(parsed.design, results),
  };
  return { summary, blocks };
}
