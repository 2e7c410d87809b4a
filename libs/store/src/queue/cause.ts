import type { Change } from '../database/changes.js';

/** Writes a request's id into the payload of each job that these changes owe. No event or hash holds it. */
export function causedBy(requestId: string | undefined, changes: readonly Change[]): readonly Change[] {
  return changes.map((change) => {
    const { table, row } = change;
    if (table !== 'outbox' || !('payload' in row)) return change;
    return { ...change, row: { ...row, payload: { ...(row.payload as object), requestId } } };
  });
}
