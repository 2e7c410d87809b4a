export { ANALYSIS_VERSION } from '#analysis';
export { failedAnalysis, type AnalysisFailure } from './failures.js';
export { analyseModel, fileFor, isRequest, planFor, type Plan } from './steps.js';
export { analyseDesign, analysePlan, calculateWithModels, type AnalysisProgress, type Observers } from './whole.js';
