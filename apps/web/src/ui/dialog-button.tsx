import { useState, type ReactNode } from 'react';
import { ActionButton, type ActionProps } from './buttons.js';

interface Props extends Omit<ActionProps, 'onClick'> {
  readonly dialog: (close: () => void) => ReactNode;
}

export function DialogButton({ dialog, ...button }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <ActionButton
        variant="default"
        size="xs"
        {...button}
        onClick={() => {
          setOpen(true);
        }}
      />
      {open &&
        dialog(() => {
          setOpen(false);
        })}
    </>
  );
}
