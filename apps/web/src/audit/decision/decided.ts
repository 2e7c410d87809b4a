import type { Decision, Review } from '../../api/types.js';

export interface Decided {
  readonly decision: Decision;
  readonly review: Review;
}
