import { modelsOf } from './clauses/cross-checks/models.js';
import { CLAUSES } from './clauses/index.js';
import { answerTo } from './clauses/second-opinion/answer.js';
import { withAnalysedFigures, withModelFigures } from './clauses/second-opinion/fill.js';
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
  attached: readonly AttachedModel[],
): (AnalysisRequest | UnfinishedAnalysis)[] {
  if (attached.length === 0) return [];
  const models = byName(attached);
  const site = siteScope(design, { models, filled: withModelFigures(siteScope(design, { models })) });
  const newSheet = scratchSheets(CLAUSES, design);
  return site.parts.filter((part) => modelsOf(part).length > 0).map((part) => requestFor(part, newSheet));
}

/** Runs every clause on a design that `parseDesign` gave. The same design and attachments give the same bytes. */
export function calculate(design: Design, attached: Attached = {}): Calculation {
  const models = byName(attached.models ?? []);
  if (models.length === 0) return run(CLAUSES, design);
  const analyses = analysisRequests(design, models).map((request) => answerTo(request, attached.analyses));
  const filled = withAnalysedFigures(siteScope(design, { models, analyses }));
  return run(CLAUSES, design, { models, analyses, filled });
}
