import { modelsOf } from './clauses/cross-checks/models.js';
import { CLAUSES } from './clauses/index.js';
import { requestFor } from './clauses/second-opinion/request.js';
import type { AnalysisRequest, PartAnalysis, UnfinishedAnalysis } from './design/analysed.js';
import type { Design } from './design/design.js';
import type { AttachedModel } from './design/model.js';
import type { Calculation } from './engine/result.js';
import { run, scratchSheets } from './engine/run.js';
import { siteScope } from './engine/scopes.js';

/** What comes with a design. */
export interface Attached {
  /** Each with a name of its own. Their order does not matter. */
  readonly models?: readonly AttachedModel[];
  /** The answers to `analysisRequests` for the same design and models. */
  readonly analyses?: readonly PartAnalysis[];
}

const byName = (models: readonly AttachedModel[]): AttachedModel[] =>
  models.toSorted((a, b) => (a.name < b.name ? -1 : 1));

/**
 * For each part that has a model, in the design's order: what to ask of the analysis or, told apart by its `status`,
 * the answer already, where the part cannot be analysed. A part with several models is refused.
 */
export function analysisRequests(
  design: Design,
  models: readonly AttachedModel[],
): (AnalysisRequest | UnfinishedAnalysis)[] {
  const site = siteScope(design, byName(models));
  const newSheet = scratchSheets(CLAUSES, design);
  return site.parts.filter((part) => modelsOf(part).length > 0).map((part) => requestFor(part, newSheet));
}

/** Runs every clause on a design that `parseDesign` gave. The same design and attachments give the same bytes. */
export const calculate = (design: Design, { models = [] }: Attached = {}): Calculation =>
  run(CLAUSES, design, byName(models));
