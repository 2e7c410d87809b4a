import type { TooLarge } from './solution.js';

/** The largest frame that is solved. `entries` and `operations` are those of one Cholesky factor. */
export const LIMITS = { nodes: 50_000, elements: 120_000, entries: 50_000_000, operations: 100_000_000_000 } as const;

export const beyond = (what: TooLarge['what'], size: number): TooLarge | undefined =>
  size > LIMITS[what] ? { status: 'too-large', what, size, limit: LIMITS[what] } : undefined;
