import { useWindowEvent } from '@mantine/hooks';
import { useEffectEvent, useLayoutEffect, useRef, useState, type ComponentProps, type KeyboardEvent } from 'react';
import { pathOf } from '#calc';
import { valueAt, type Column, type Data, type Key } from '#intake';
import { useT } from '../language/language.js';
import { blockOf, copyCells, paste, type Pasted } from './clipboard.js';
import { isComposing, isWhollySelected, placeOf, rangeOf, stepOf, within, type Place, type Range } from './cursor.js';
import type { Edit } from './history.js';
import { storeysKeys, storeysOf, withValue } from './sheet.js';

interface Table {
  readonly design: Data;
  readonly part: number;
  readonly columns: readonly Column[];
  readonly edit: Edit;
  readonly onPaste: (pasted: Pasted) => void;
}

export interface Grid {
  readonly cursor: Place;
  readonly range: Range;
  readonly hasFocus: boolean;
  /** Selects these rows once the table has been drawn again. */
  readonly selectRows: (top: number, bottom: number) => void;
  readonly body: ComponentProps<'tbody'>;
}

/** A spreadsheet's cursor, range, keys and clipboard, over a table whose cells are controls. */
export function useGrid({ design, part, columns, edit, onPaste }: Table): Grid {
  const t = useT();
  const storeys = storeysOf(design, part);
  // By column and not by index, since a column may appear to its left while it is typed in.
  const [held, hold] = useState<{ row: number; column?: Column; reach?: Place; refocus?: true }>({ row: 0 });
  const [hasFocus, setHasFocus] = useState(false);
  const onArrival = useRef<unknown>(undefined);
  const isDragging = useRef(false);

  const inside = (place: Place): Place => within(place, storeys.length, columns.length);
  const cursor = inside({ row: held.row, column: held.column ? columns.indexOf(held.column) : 0 });
  const reach = inside(held.reach ?? cursor);
  const range = rangeOf(cursor, reach);
  const isSingle = range.top === range.bottom && range.left === range.right;
  const keysAt = ({ row, column }: Place): Key[] => [...storeysKeys(part), row, ...(columns[column]?.keys ?? [])];
  const controlAt = (place: Place): HTMLElement | null => document.getElementById(pathOf(keysAt(place)));
  const selected = {
    storeys: storeys.slice(range.top, range.bottom + 1),
    columns: columns.slice(range.left, range.right + 1),
  };

  function goTo(place: Place): void {
    hold({ row: place.row, column: columns[place.column] });
    enter(controlAt(place));
  }

  function extendTo(place: Place): void {
    hold({ ...held, reach: place });
    controlAt(place)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  function clear(): void {
    const emptied = selected.storeys.map((storey) =>
      selected.columns.reduce((left, { keys }) => withValue(left, keys, undefined), storey),
    );
    edit((data) => withValue(data, storeysKeys(part), storeys.toSpliced(range.top, emptied.length, ...emptied)));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    const { key, target, shiftKey } = event;
    const step = stepOf(event);
    const extending = shiftKey && key !== 'Enter';
    const from = extending ? reach : cursor;
    if (step) (extending ? extendTo : goTo)(inside({ row: from.row + step.row, column: from.column + step.column }));
    else if (key === 'F2' && target instanceof HTMLInputElement)
      target.setSelectionRange(target.value.length, target.value.length);
    else if (key === 'Escape') {
      edit((data) => withValue(data, keysAt(cursor), onArrival.current));
      hold({ ...held, reach: undefined, refocus: true });
    } else if (['Delete', 'Backspace'].includes(key) && isWhollySelected(target)) clear();
    else return;
    event.preventDefault();
  }

  // On the window, since a <select> is not told of the clipboard.
  const copy = (event: ClipboardEvent): void => {
    if (!hasFocus || (isSingle && !isWhollySelected(document.activeElement))) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', copyCells(selected.storeys, selected.columns, t).slice(0, -1));
    if (event.type === 'cut') clear();
  };
  useWindowEvent('copy', copy);
  useWindowEvent('cut', copy);
  useWindowEvent('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain');
    if (!hasFocus || !text) return;
    const cells = blockOf(text).flat();
    if (cells.length === 1 && !isWhollySelected(document.activeElement)) return;
    event.preventDefault();
    // One cell fills the whole range.
    const filling = selected.storeys.map(() => `${selected.columns.map(() => text.trim()).join('\t')}\n`).join('');
    onPaste(
      paste(
        design,
        { part, row: range.top, columns: columns.slice(range.left) },
        cells.length === 1 ? filling : text,
        t,
      ),
    );
    hold({ ...held, refocus: true });
  });

  const refocus = useEffectEvent(() => {
    onArrival.current = valueAt(design, keysAt(cursor));
    enter(controlAt(cursor));
    hold({ ...held, refocus: undefined });
  });
  useLayoutEffect(() => {
    if (held.refocus) refocus();
  }, [held]);

  return {
    cursor,
    range,
    hasFocus,
    selectRows: (top, bottom) => {
      hold({ row: top, column: held.column, reach: { row: bottom, column: cursor.column }, refocus: true });
    },
    body: {
      onKeyDown,
      onFocus: ({ target }) => {
        const place = placeOf(target);
        if (!place) return;
        onArrival.current = valueAt(design, keysAt(place));
        setHasFocus(true);
        const arrived = { row: place.row, column: columns[place.column] };
        // Coming back from another window keeps the range.
        hold((before) => (before.row === arrived.row && before.column === arrived.column ? before : arrived));
      },
      onBlur: () => {
        setHasFocus(false);
      },
      onMouseDown: (event) => {
        const place = placeOf(event.target);
        if (!place || event.button !== 0) return;
        // A list opens, and a second click puts the caret into the text.
        const isOwn =
          event.target instanceof HTMLSelectElement || (event.target === document.activeElement && isSingle);
        isDragging.current = !(event.target instanceof HTMLSelectElement);
        if (isOwn && !event.shiftKey) return;
        event.preventDefault();
        (event.shiftKey && hasFocus ? extendTo : goTo)(place);
      },
      onMouseOver: ({ target, buttons }) => {
        const place = placeOf(target);
        if (buttons !== 1) isDragging.current = false;
        else if (place && isDragging.current) extendTo(place);
      },
    },
  };
}

export function enter(control: HTMLElement | null): void {
  control?.focus();
  if (control instanceof HTMLInputElement) control.select();
}
