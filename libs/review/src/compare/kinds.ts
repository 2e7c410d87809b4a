import { STATUSES, type Status } from '#calc';
import { isNewAlert, keepsStatus, type Figure, type ResultChange } from './revisions.js';

/** In the order in which a reviewer reads them. */
export const CHANGE_KINDS = [
  'failed',
  'mended',
  'unproven',
  'still-failing',
  'alerted',
  'lacking',
  'vanished',
  'added',
  'status',
  'ratio',
] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

/** Only a pass mends a failure. One that went in any other way is `unproven`. */
export function kindOfChange(change: ResultChange): ChangeKind {
  const { before, after } = change;
  if (after?.status === 'fail') return before?.status === 'fail' ? 'still-failing' : 'failed';
  if (before?.status === 'fail') return after?.status === 'pass' ? 'mended' : 'unproven';
  if (isNewAlert(change)) return 'alerted';
  if (keepsStatus(change)) return 'ratio';
  if (!after) return 'vanished';
  if (after.status === 'incomplete') return 'lacking';
  return before ? 'status' : 'added';
}

function tally<Key extends string>(keys: readonly Key[], found: readonly Key[]): Record<Key, number> {
  const counts = Object.fromEntries(keys.map((key) => [key, 0])) as Record<Key, number>;
  for (const key of found) counts[key] += 1;
  return counts;
}

/** What changed by its kind, and the rest of the later run by its status. */
export function tallyChanges(
  changes: readonly ResultChange[],
  after: ReadonlyMap<string, Figure>,
): { changedResults: Record<ChangeKind, number>; unchangedResults: Record<Status, number> } {
  const changed = new Set(changes.map(({ id }) => id));
  const kept = [...after].filter(([id]) => !changed.has(id)).map(([, { status }]) => status);
  return { changedResults: tally(CHANGE_KINDS, changes.map(kindOfChange)), unchangedResults: tally(STATUSES, kept) };
}
