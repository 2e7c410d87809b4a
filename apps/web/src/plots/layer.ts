import type { ClauseResult, Curve, Status } from '#calc';
import { CLAUSES_OF } from './clauses.js';
import { merged, resultsOf, type Direction } from './working.js';

export interface Layer {
  /** None where x and y are the same. */
  readonly direction: Direction | undefined;
  readonly status: Status;
  readonly citation: string;
  /** None where a device is not fully described. */
  readonly curve: Curve | undefined;
  /** The prescriptive method works out no response. */
  readonly hasResponse: boolean;
}

/** `results` are those of one part. */
export function layersOf(results: readonly ClauseResult[]): Layer[] {
  const layers = (clauses: readonly string[], hasResponse: boolean): Layer[] =>
    resultsOf(results, clauses).map(({ subject: { direction }, status, citation, curve }) => {
      return { direction, status, citation, curve, hasResponse };
    });
  return [...merged(layers(CLAUSES_OF.layerResponse, true)), ...layers(CLAUSES_OF.layerForce, false)];
}
