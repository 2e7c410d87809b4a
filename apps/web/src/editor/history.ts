import type { Data } from '#intake';

const MOST_STEPS = 200;

export interface History {
  readonly past: readonly Data[];
  readonly present: Data;
  readonly future: readonly Data[];
  readonly typingAt?: string;
}

/** Changes in a row with the same `typingAt` are undone as one. */
export type Edit = (change: (design: Data) => Data, typingAt?: string) => void;

export type Action = 'undo' | 'redo' | { readonly change: (design: Data) => Data; readonly typingAt?: string };

export function step(history: History, action: Action): History {
  const { past, present, future } = history;
  if (action === 'undo') {
    const before = past.at(-1);
    return before ? { past: past.slice(0, -1), present: before, future: [present, ...future] } : history;
  }
  if (action === 'redo') {
    const [after, ...rest] = future;
    return after ? { past: [...past, present], present: after, future: rest } : history;
  }
  const { change, typingAt } = action;
  const changed = change(present);
  if (changed === present) return history;
  const goesOn = typingAt !== undefined && typingAt === history.typingAt;
  return { past: goesOn ? past : [...past, present].slice(-MOST_STEPS), present: changed, future: [], typingAt };
}
