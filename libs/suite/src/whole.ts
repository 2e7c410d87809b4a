import type { Progress } from '#analysis';
import { calculate, type Calculation, type Design, type PartAnalysis } from '#calc';
import type { ModelFile } from '#intake';
import { failedAnalysis } from './failures.js';
import { analyseModel, fileFor, isRequest, planFor, type Plan } from './steps.js';

export interface AnalysisProgress extends Progress {
  readonly part: string;
}

export interface Observers {
  readonly onProgress?: (progress: AnalysisProgress) => void;
  /** Is given the error behind each analysis that is `failed` because it threw. */
  readonly onError?: (error: unknown) => void;
}

function answer({ parts }: Plan, files: readonly ModelFile[], { onProgress, onError }: Observers): PartAnalysis[] {
  return parts.map((request) => {
    if (!isRequest(request)) return request;
    const { part } = request;
    try {
      return analyseModel(fileFor(request, files), request, (progress) => onProgress?.({ part, ...progress }));
    } catch (error) {
      onError?.(error);
      return failedAnalysis(part, 'crashed');
    }
  });
}

const NO_MODEL = { ja: 'この部分のモデルがありません。', en: 'No model of this part is attached.' };

export function analysePlan(
  design: Design,
  plan: Plan,
  files: readonly ModelFile[],
  observers: Observers,
): PartAnalysis[] {
  const analyses = new Map(answer(plan, files, observers).map((analysis) => [analysis.name, analysis]));
  return design.parts.map(({ name }) => analyses.get(name) ?? { name, status: 'not_analysed', reason: NO_MODEL });
}

/** One analysis for each part of the design, in its order. A part that has no model is `not_analysed`. */
export const analyseDesign = (design: Design, files: readonly ModelFile[], observers: Observers = {}): PartAnalysis[] =>
  analysePlan(design, planFor(design, files), files, observers);

/** What a run gives for a design and its ST-Bridge files: the results, and the analysis of each part that has a model. */
export function calculateWithModels(
  design: Design,
  files: readonly ModelFile[],
  observers: Observers = {},
): { calculation: Calculation; analyses: PartAnalysis[] } {
  const plan = planFor(design, files);
  const analyses = answer(plan, files, observers);
  return { calculation: calculate(design, { models: plan.models, analyses }), analyses };
}
