export * from './frame.js';
export type * from './solution.js';
// The entry point is `prepare(frame: Frame): Solver | Mechanism | TooLarge`. A malformed frame or load throws a RangeError.
