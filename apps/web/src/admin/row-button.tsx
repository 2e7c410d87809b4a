import type { ReactNode } from 'react';
import { ActionButton, type ActionProps } from '../ui/buttons.js';

interface Props extends Pick<ActionProps, 'blocked' | 'onClick'> {
  /** The row's name, by which a screen reader tells one row's button from the next. */
  readonly of: string;
  readonly label: string;
  readonly danger?: boolean;
}

export function RowButton({ of, label, danger, ...action }: Props): ReactNode {
  return (
    <ActionButton
      variant="default"
      size="compact-xs"
      h={24}
      c={danger && !action.blocked ? 'var(--bad)' : undefined}
      aria-label={`${label}: ${of}`}
      {...action}
    >
      {label}
    </ActionButton>
  );
}
