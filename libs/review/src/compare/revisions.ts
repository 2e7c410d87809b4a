import type { Status } from '#calc';
import type { StoredFile } from '../events/index.js';

/** `path` names a list's items by their own name, as in `parts[本棟].storeys[1F].weightKN`. Null is absent. */
export interface InputChange {
  readonly path: string;
  readonly before: unknown;
  readonly after: unknown;
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Each item's name, where all have one of their own. Adding a storey then does not seem to change those below it. */
function namesOf(list: readonly unknown[]): string[] | undefined {
  const names = list.flatMap((item) => (isRecord(item) && typeof item.name === 'string' ? [item.name] : []));
  return new Set(names).size === list.length ? names : undefined;
}

function* listChanges(path: string, before: readonly unknown[], after: readonly unknown[]): Generator<InputChange> {
  const [namesBefore, namesAfter] = [namesOf(before), namesOf(after)];
  const keyed = (list: readonly unknown[], names?: string[]): Map<string, unknown> =>
    new Map(list.map((item, index) => [(namesBefore && namesAfter && names?.[index]) ?? String(index), item]));
  const [old, now] = [keyed(before, namesBefore), keyed(after, namesAfter)];
  const [orderBefore, orderAfter] = [
    [...old.keys()].filter((key) => now.has(key)),
    [...now.keys()].filter((key) => old.has(key)),
  ];
  if (orderBefore.some((key, index) => key !== orderAfter[index]))
    yield { path, before: orderBefore, after: orderAfter };
  for (const key of new Set([...now.keys(), ...old.keys()]))
    yield* inputChanges(old.get(key), now.get(key), `${path}[${key}]`);
}

/** Every field that differs between two designs. A list whose order changed is given as its names. */
export function* inputChanges(before: unknown, after: unknown, path = ''): Generator<InputChange> {
  if (Array.isArray(before) && Array.isArray(after)) yield* listChanges(path, before, after);
  else if (isRecord(before) && isRecord(after)) {
    for (const key of new Set([...Object.keys(after), ...Object.keys(before)])) {
      yield* inputChanges(before[key], after[key], path ? `${path}.${key}` : key);
    }
  } else if (before !== after) yield { path, before: before ?? null, after: after ?? null };
}

const OF_ONE_AMONG_MANY = /\]\.(members|sections|joints|cladding|elements)\[/;

/** A new analysis moves every member's forces, which must not bury a change to the site or a storey. */
export const broadestFirst = (a: InputChange, b: InputChange): number =>
  Number(OF_ONE_AMONG_MANY.test(a.path)) - Number(OF_ONE_AMONG_MANY.test(b.path));

export interface FileChange {
  readonly name: string;
  readonly change: 'added' | 'removed' | 'changed';
}

export function fileChanges(before: readonly StoredFile[], after: readonly StoredFile[]): FileChange[] {
  return [...new Set([...after, ...before].map(({ name }) => name))].flatMap((name): FileChange[] => {
    const [old, now] = [before, after].map((files) => files.find((file) => file.name === name)?.sha256);
    return old === now
      ? []
      : [{ name, change: old === undefined ? 'added' : now === undefined ? 'removed' : 'changed' }];
  });
}

export interface Figure {
  readonly status: Status;
  readonly ratio: number | null;
  /** Only of an alert: what it says, figures included. */
  readonly finding?: string;
}

export interface ResultChange {
  readonly id: string;
  readonly before: Figure | null;
  readonly after: Figure | null;
}

/** It is an alert, and was none or said something else. */
export const isNewAlert = ({ before, after }: ResultChange): boolean =>
  after?.finding !== undefined && after.finding !== before?.finding;

export const keepsStatus = ({ before, after }: ResultChange): boolean =>
  before?.status === after?.status && before?.finding === after?.finding;

function rank(change: ResultChange): number {
  if (keepsStatus(change)) return 4;
  if (change.after?.status === 'fail') return 0;
  return change.before?.status === 'fail' ? 1 : isNewAlert(change) ? 2 : 3;
}
const move = ({ before: old, after: now }: ResultChange): number => Math.abs((now?.ratio ?? 0) - (old?.ratio ?? 0));

/** Changes of status first, with failures and new alerts ahead of the rest; then ratios by how far they moved. */
export const gravestFirst = (a: ResultChange, b: ResultChange): number => rank(a) - rank(b) || move(b) - move(a);

export function resultChanges(before: ReadonlyMap<string, Figure>, after: ReadonlyMap<string, Figure>): ResultChange[] {
  return [...new Set([...after.keys(), ...before.keys()])]
    .map((id) => ({ id, before: before.get(id) ?? null, after: after.get(id) ?? null }))
    .filter((change) => !keepsStatus(change) || change.before?.ratio !== change.after?.ratio)
    .sort(gravestFirst);
}
