import { signal } from '../ui/signal.js';
import type { Problem } from './types.js';

/** A request that did not succeed. `status` is 0 where no answer came, and only the API's own answers have a `problem`. */
export class Failure extends Error {
  override readonly name = 'Failure';

  constructor(
    readonly status: number,
    readonly problem?: Problem,
  ) {
    super(problem?.detail ?? `HTTP ${status}`);
  }

  /** Whether the same request may succeed later. */
  get isPassing(): boolean {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }
}

/** Set when the API no longer knows this login, and cleared by signing in. */
export const loginExpired = signal(false);

function problemIn(body: string): Problem | undefined {
  try {
    const parsed: unknown = JSON.parse(body);
    return parsed instanceof Object && 'code' in parsed && 'detail' in parsed ? (parsed as Problem) : undefined;
  } catch {
    return undefined;
  }
}

export function failureOf(status: number, body: string): Failure {
  const problem = problemIn(body);
  if (problem?.code === 'not-signed-in') loginExpired.set(true);
  return new Failure(status, problem);
}

/** What the API said about one field of the request. */
export function faultAt(error: unknown, path: string): string | undefined {
  return error instanceof Failure ? error.problem?.errors?.find((fault) => fault.path === path)?.message : undefined;
}
