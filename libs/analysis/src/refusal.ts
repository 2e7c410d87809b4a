import type { Text } from '#calc';

/** Thrown from any depth where a model cannot be treated. `analyse` turns it into the part's status. */
export class Refusal extends Error {
  constructor(
    readonly reason: Text,
    readonly status: 'refused' | 'failed' = 'refused',
  ) {
    super(reason.en);
  }
}
