export { analyse, ANALYSIS_VERSION, type Progress } from './analyse.js';
