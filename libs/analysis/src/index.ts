export { analyse, ANALYSIS_VERSION, MOST_MEMBERS, type Progress } from './analyse.js';
