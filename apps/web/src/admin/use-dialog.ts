import { useState } from 'react';

export interface OpenDialog<Subject> {
  /** What the open dialog is about, or undefined while none is open. */
  readonly subject: Subject | undefined;
  /** Gives a button's `onClick`. */
  readonly opener: (subject: Subject) => () => void;
  readonly close: () => void;
}

/** Held above a list, so that a dialog outlives the row that it was opened from. */
export function useDialog<Subject>(): OpenDialog<Subject> {
  const [subject, setSubject] = useState<Subject>();
  const opener = (next?: Subject) => (): void => {
    setSubject(next);
  };
  return { subject, opener, close: opener() };
}
