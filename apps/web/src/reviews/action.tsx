import { createContext, use, useState, type ReactNode } from 'react';
import { byId } from '../api/client.js';
import { useCommand, type Command } from '../api/queries.js';
import { useT } from '../language/language.js';
import { announce } from '../ui/announce.js';
import { ActionButton, type ActionProps } from '../ui/buttons.js';
import { useDraft, type Draft } from '../ui/draft.js';
import { CaseContext, useCase, type Action, type Case } from './case.js';
import { obstacleTo } from './obstacles.js';

export interface Closable {
  readonly close: () => void;
}

type Dialog = (close: () => void) => ReactNode;

const OpenDialog = createContext<(dialog: Dialog) => void>(() => undefined);

/**
 * Shows the open dialog, which so outlives the button that opened it. The dialog sees the case as it was then: it names
 * the revision and the run that the member was looking at, and the server refuses it if another has taken their place.
 */
export function Dialogs({ children }: { children: ReactNode }): ReactNode {
  const current = useCase();
  const [open, setOpen] = useState<{ dialog: Dialog; seen: Case }>();
  return (
    <OpenDialog
      value={(dialog) => {
        setOpen({ dialog, seen: current });
      }}
    >
      {children}
      {open && (
        <CaseContext value={open.seen}>
          {open.dialog(() => {
            setOpen((now) => (now === open ? undefined : now));
          })}
        </CaseContext>
      )}
    </OpenDialog>
  );
}

interface Props extends Omit<ActionProps, 'onClick'> {
  readonly action: Action;
  readonly dialog: Dialog;
}

/** Opens the dialog of an action on the review, or says why it cannot be taken. */
export function ReviewAction({ action, dialog, blocked, ...button }: Props): ReactNode {
  const obstacle = obstacleTo(action, useCase(), useT());
  const open = use(OpenDialog);
  return (
    <ActionButton
      variant="default"
      size="xs"
      {...button}
      blocked={obstacle || blocked}
      onClick={() => {
        open(dialog);
      }}
    />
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
