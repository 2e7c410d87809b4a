export * from './frame.js';
export { LIMITS } from './limits.js';
export { prepare } from './prepare.js';
export type * from './solution.js';
