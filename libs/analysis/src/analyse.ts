import type { AnalysisRequest, PartAnalysis } from '#calc';
import type { Model } from '#model';

/** Raise it with every change that alters a figure or a note, here or in the solver or the reading of models. */
export const ANALYSIS_VERSION = '0.2.0';

/** The step that begins, and the share of the whole work that is done, from 0 to 1. */
export interface Progress {
  readonly step: 'building' | 'seismic' | 'periods' | 'long-term' | 'stiffest';
  readonly done: number;
}

/** The same model and request give the same plain JSON. A model that cannot be treated is refused with its reason. */
export function analyse(
  _model: Model,
  request: AnalysisRequest,
  onProgress?: (progress: Progress) => void,
): PartAnalysis {
  onProgress?.({ step: 'building', done: 0 });
  const reason = { ja: '骨組の解析はまだ組み込まれていません。', en: 'The frame analysis is not built in yet.' };
  return { name: request.part, status: 'not_analysed', reason };
}
