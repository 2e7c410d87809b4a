import { describeField } from '#intake';
import type { Translate } from '../language/language.js';

/** A key, and the item in brackets after it. A name may itself hold brackets and dots. */
const STEP = /(\w+)(?:\[(.*?)\](?=\.[a-zA-Z]\w*(?:[.[]|$)|$))?/gs;

export interface InputName {
  readonly keys: readonly string[];
  /** The items that hold the field, such as its part and storey. */
  readonly place: string;
  readonly field: string;
}

/** Words for a path such as `parts[本棟].storeys[1F].x.driftMm`. */
export function nameInput(path: string, t: Translate): InputName {
  const keys: string[] = [];
  const places: string[] = [];
  let words: string[] = [];
  for (const [, key = '', item] of path.matchAll(STEP)) {
    keys.push(key);
    const { label, hasNamedItems } = describeField(keys);
    words.push(t(label));
    if (item === undefined) continue;
    const speaksForItself = key === 'parts' || key === 'storeys';
    places.push(speaksForItself ? item : `${words.join(' ')} ${hasNamedItems ? item : `#${Number(item) + 1}`}`);
    words = [];
  }
  const field = words.length > 0 ? words.join(' ') : (places.pop() ?? '');
  return { keys, place: places.join(' / '), field };
}

/** In full: two inputs that differ never read alike. */
const showExactly = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 21 });

/** A value on one line. A long list inside it is cut short, and says so. */
export function showInput(value: unknown, keys: readonly string[], t: Translate): string {
  if (typeof value === 'boolean') return value ? t('はい', 'yes') : t('いいえ', 'no');
  const { unit, wordOf } = describeField(keys);
  if (typeof value === 'number') return [showExactly(value), unit].filter(Boolean).join(' ');
  if (typeof value === 'string') return t(String(wordOf(value)), value);
  if (Array.isArray(value)) return showList(value, keys, t);
  const fields = Object.entries(value ?? {}).map(([key, inner]: [string, unknown]) => {
    const shown = showInput(inner, [...keys, key], t);
    return `${t(describeField([...keys, key]).label)} ${typeof inner === 'object' ? `(${shown})` : shown}`;
  });
  return fields.join(t('、', ', ')) || t('空', 'empty');
}

const LONGEST_LIST = 12;

function showList(items: readonly unknown[], keys: readonly string[], t: Translate): string {
  const shown = items.slice(0, LONGEST_LIST).map((item) => showInput(item, keys, t));
  const rest = items.length - shown.length;
  if (rest > 0) shown.push(t(`ほか ${rest} 件`, `and ${rest} more`));
  return shown.join(typeof items[0] === 'object' ? '; ' : t('、', ', ')) || t('空', 'empty');
}

/** Such as +12.5%, for a measured figure. */
export function showMove(before: unknown, after: unknown, keys: readonly string[]): string | undefined {
  if (typeof before !== 'number' || typeof after !== 'number' || before <= 0) return undefined;
  if (describeField(keys).unit === undefined) return undefined;
  return (after / before - 1).toLocaleString('en-US', {
    style: 'percent',
    signDisplay: 'always',
    maximumSignificantDigits: 3,
  });
}
