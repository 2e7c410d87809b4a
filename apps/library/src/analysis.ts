// `shinsa/analysis`. What is exported here is public, and stays in every later release.
export type { AnalysedMember, AnalysedStorey, FinishedAnalysis, PartAnalysis, UnfinishedAnalysis } from '#calc';
export type { ModelFile } from '#intake';
export { analyseDesign, ANALYSIS_VERSION, calculateWithModels, type AnalysisProgress, type Observers } from '#suite';
