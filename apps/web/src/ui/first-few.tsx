import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { showCount } from '../language/figures.js';
import { useT } from '../language/language.js';

const AT_A_TIME = 200;

interface Props<Item> {
  readonly items: readonly Item[];
  readonly first: number;
  readonly children: (shown: readonly Item[]) => ReactNode;
}

/** The start of a list that may be very long, and a button that says how much is left. */
export function FirstFew<Item>({ items, first, children }: Props<Item>): ReactNode {
  const t = useT();
  const [count, setCount] = useState(first);
  const left = items.length - count;
  return (
    <>
      {children(items.slice(0, count))}
      {left > 0 && (
        <Button
          variant="default"
          size="compact-xs"
          m={6}
          onClick={() => {
            setCount(count + AT_A_TIME);
          }}
        >
          {t(`さらに表示（残り ${showCount(left)} 件）`, `Show more (${showCount(left)} left)`)}
        </Button>
      )}
    </>
  );
}
