import { v4 as uuid } from 'uuid';
import { Failure } from './failure.js';

const unsettled = new Map<string, string>();

/**
 * Sends a request under an Idempotency-Key. While its outcome is unknown, the same request gets the same key, so that
 * pressing the button again after a lost answer records nothing twice.
 */
export async function once<Value>(request: string, send: (key: string) => Promise<Value>): Promise<Value> {
  const key = unsettled.get(request) ?? uuid();
  unsettled.set(request, key);
  try {
    const value = await send(key);
    unsettled.delete(request);
    return value;
  } catch (error) {
    if (error instanceof Failure && !error.isPassing && error.status !== 401) unsettled.delete(request);
    throw error;
  }
}
