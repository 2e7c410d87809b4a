import { useState, type ReactNode } from 'react';

/** What is folded away is not rendered, and so fetches nothing. */
export function Fold({ label, open, children }: { label: string; open?: boolean; children: ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(open ?? false);
  return (
    <details
      open={isOpen}
      onToggle={(event) => {
        if (event.target === event.currentTarget) setOpen(event.currentTarget.open);
      }}
    >
      <summary style={{ cursor: 'pointer', color: 'var(--active)', paddingBlock: 3, width: 'fit-content' }}>
        {label}
      </summary>
      {isOpen && children}
    </details>
  );
}
