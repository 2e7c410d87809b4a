import type { KeyboardEvent } from 'react';

export interface Place {
  readonly row: number;
  readonly column: number;
}

export interface Range {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export const rangeOf = (one: Place, other: Place): Range => ({
  top: Math.min(one.row, other.row),
  bottom: Math.max(one.row, other.row),
  left: Math.min(one.column, other.column),
  right: Math.max(one.column, other.column),
});

export const within = ({ row, column }: Place, rows: number, columns: number): Place => ({
  row: Math.max(0, Math.min(row, rows - 1)),
  column: Math.max(0, Math.min(column, columns - 1)),
});

export function placeOf(target: EventTarget): Place | undefined {
  const cell = target instanceof Element ? target.closest('td') : null;
  const row = cell?.closest('tr');
  return cell && row ? { row: row.sectionRowIndex, column: cell.cellIndex } : undefined;
}

/** As on arriving in a cell, when what is typed next replaces it. */
export const isWhollySelected = (control: EventTarget | null): boolean =>
  !(control instanceof HTMLInputElement) ||
  (control.selectionStart === 0 && control.selectionEnd === control.value.length);

/** Safari reports the Enter that ends a composition after the composition has ended, and only its key code tells. */
export const isComposing = ({ nativeEvent }: KeyboardEvent): boolean =>
  // eslint-disable-next-line @typescript-eslint/no-deprecated
  nativeEvent.isComposing || nativeEvent.keyCode === 229;

/** How far a key moves the cursor. Left and right stay within text that is being edited, up to its ends. */
export function stepOf({ key, shiftKey, altKey, ctrlKey, metaKey, target }: KeyboardEvent): Place | undefined {
  if (altKey) return undefined;
  if (key === 'Enter') return { row: shiftKey ? -1 : 1, column: 0 };
  const by = (/Up|Left/.test(key) ? -1 : 1) * (ctrlKey || metaKey ? Infinity : 1);
  if (key === 'ArrowUp' || key === 'ArrowDown') return { row: by, column: 0 };
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return undefined;
  const isAtEnd =
    target instanceof HTMLInputElement &&
    !shiftKey &&
    (by < 0 ? target.selectionEnd === 0 : target.selectionStart === target.value.length);
  return isWhollySelected(target) || isAtEnd ? { row: 0, column: by } : undefined;
}
