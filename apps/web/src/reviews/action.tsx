import { useState, type ReactNode } from 'react';
import { byId } from '../api/client.js';
import { useCommand, type Command } from '../api/queries.js';
import { useT } from '../language/language.js';
import { announce } from '../ui/announce.js';
import type { ActionProps } from '../ui/buttons.js';
import { DialogButton } from '../ui/dialog-button.js';
import { useDraft, type Draft } from '../ui/draft.js';
import { CaseContext, useCase, type Action } from './case.js';
import { obstacleTo } from './obstacles.js';

export interface Closable {
  readonly close: () => void;
}

/**
 * Holds the case as it was when a dialog opened. The dialog so names the revision and the run that the member was
 * looking at, and the server refuses it if the firm has put another in their place meanwhile.
 */
function AsSeen({ children }: { children: ReactNode }): ReactNode {
  const [seen] = useState(useCase());
  return <CaseContext value={seen}>{children}</CaseContext>;
}

interface Props extends Omit<ActionProps, 'onClick'> {
  readonly action: Action;
  readonly dialog: (close: () => void) => ReactNode;
}

/** Opens the dialog of an action on the review, or says why it cannot be taken. */
export function ReviewAction({ action, dialog, blocked, ...button }: Props): ReactNode {
  const obstacle = obstacleTo(action, useCase(), useT());
  return (
    <DialogButton {...button} blocked={obstacle || blocked} dialog={(close) => <AsSeen>{dialog(close)}</AsSeen>} />
  );
}

interface Step {
  /** Tells its draft from the review's others. */
  readonly name: string;
  readonly initial?: string;
  readonly send: (text: string, review: ReturnType<typeof byId>) => Promise<unknown>;
  readonly done: string;
  readonly close: () => void;
}

/** A step that records one piece of text. The text is kept as a draft until it is recorded. */
export function useStep({ name, initial = '', send, done, close }: Step): { draft: Draft<string>; command: Command } {
  const { id } = useCase().review;
  const draft = useDraft(`review:${id}:${name}`, initial);
  const command = useCommand(
    () => send(draft.value, byId(id)),
    () => {
      close();
      draft.clear();
      announce(done);
    },
  );
  return { draft, command };
}
