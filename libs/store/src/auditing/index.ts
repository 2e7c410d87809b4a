export * from './choices.js';
export type { DecisionFilter, Scope } from './conditions.js';
export * from './export-record.js';
export * from './replays.js';
export * from './search.js';
