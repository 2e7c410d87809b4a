import { useState, type ReactNode } from 'react';
import classes from './plots.module.css';

interface Props {
  readonly summary: string;
  readonly startsOpen?: boolean;
  readonly children: ReactNode;
}

/** What it holds is rendered only while it is open. */
export function Fold({ summary, startsOpen = false, children }: Props): ReactNode {
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <details
      className={classes.fold}
      open={isOpen}
      onToggle={({ currentTarget }) => {
        setOpen(currentTarget.open);
      }}
    >
      <summary>{summary}</summary>
      {isOpen && children}
    </details>
  );
}
