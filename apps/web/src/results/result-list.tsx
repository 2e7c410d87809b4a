import { useDebouncedCallback } from '@mantine/hooks';
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useId, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useT } from '../language/language.js';
import { RowCells } from './list-row.js';
import type { ResultTools } from './result-tools.js';
import classes from './results.module.css';
import type { Ticks } from './ticks.js';
import { resultsOf, type Line } from './twins.js';

const ROW_PX = 50;
const MOVES: Readonly<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};
/** Longer than a held key's repeat, so that only the row where it stops is fetched. */
const SETTLE_MS = 120;

interface Cursor {
  readonly id: string | undefined;
  readonly openId: string | undefined;
  readonly asked?: string;
}

interface Props extends Pick<ResultTools, 'marks'> {
  readonly rows: readonly Line[];
  readonly openId: string | undefined;
  readonly onOpen: (id: string) => void;
  /** Whether the arrow keys open what they reach. */
  readonly opensOnMove: boolean;
  readonly ticks: Ticks | undefined;
}

/** Only the rows in sight are rendered. The list is one tab stop: arrows move, Enter opens and Space ticks. */
export function ResultList({ rows, openId, onOpen, opensOnMove, marks, ticks }: Props): ReactNode {
  const t = useT();
  const prefix = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [cursor, setCursor] = useState<Cursor>({ id: openId, openId });
  if (cursor.openId !== openId) {
    // It follows a link or the Back button. By the time that its own request is met, it may have moved on.
    setCursor({ id: openId === cursor.asked ? (cursor.id ?? openId) : (openId ?? cursor.id), openId });
  }
  const at = useMemo(() => rows.findIndex(({ id }) => id === cursor.id), [rows, cursor.id]);

  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_PX,
    overscan: 6,
    // The row that a screen reader is on must stay in the page.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), ...(at < 0 ? [] : [at])])].sort((a, b) => a - b),
  });
  useEffect(() => {
    if (at >= 0) list.scrollToIndex(at);
  }, [list, at]);

  const open = (id: string): void => {
    setCursor({ id, openId, asked: id });
    onOpen(id);
  };
  const openSoon = useDebouncedCallback(open, SETTLE_MS);
  const openNow = ({ id }: Line): void => {
    openSoon.cancel();
    open(id);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.altKey || (event.target !== event.currentTarget && event.key === ' ')) return;
    const move = MOVES[event.key];
    const row = rows[move ? Math.max(0, Math.min(rows.length - 1, at + move)) : at];
    if (!row || !(move ?? ['Enter', ' '].includes(event.key))) return;
    event.preventDefault();
    scroller.current?.focus({ preventScroll: true });
    if (move) {
      setCursor({ ...cursor, id: row.id });
      if (opensOnMove) openSoon(row.id);
    } else if (event.key === ' ' && ticks) ticks.set(resultsOf(row), !ticks.hasAny(resultsOf(row)));
    else openNow(row);
  };

  return (
    <div
      ref={scroller}
      className={classes.list}
      role="grid"
      tabIndex={0}
      aria-label={t('結果の一覧', 'List of results')}
      aria-rowcount={rows.length}
      aria-activedescendant={at < 0 ? undefined : prefix + String(at)}
      onKeyDown={onKeyDown}
    >
      <div role="rowgroup" style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start }) => {
          const row = rows[index];
          return (
            row && (
              <div
                key={row.id}
                id={prefix + String(index)}
                role="row"
                aria-rowindex={index + 1}
                aria-selected={row.id === openId}
                data-cursor={index === at || undefined}
                className={classes.row}
                style={{ height: ROW_PX, top: start }}
                onClick={() => {
                  openNow(row);
                }}
              >
                <RowCells row={row} marks={marks} ticks={ticks} />
              </div>
            )
          );
        })}
      </div>
    </div>
  );
}
