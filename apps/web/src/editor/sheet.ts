import { isData, valueAt, type Data, type Key } from '#intake';

// What is being edited is the design's own data, with typed text in place of the edited values.
// An edit copies only what lies on its path, so nothing that the editor does not show is ever rebuilt.

const listAt = (design: Data, keys: readonly Key[]): Data[] => {
  const list = valueAt(design, keys);
  return Array.isArray(list) ? (list as Data[]) : [];
};

export const storeysKeys = (part: number): Key[] => ['parts', part, 'storeys'];
export const partsOf = (design: Data): Data[] => listAt(design, ['parts']);
export const storeysOf = (design: Data, part: number): Data[] => listAt(design, storeysKeys(part));

/** Required, so that without them the fault would lie above the fields that mend it. */
const KEPT_WHEN_EMPTY: readonly Key[] = ['site', 'route'];

function put(holder: unknown, [key, ...rest]: readonly Key[], value: unknown): unknown {
  if (key === undefined) return value;
  const inner = put(valueAt(holder, [key]), rest, value);
  if (Array.isArray(holder)) return holder.with(Number(key), inner);
  const { [key]: _before, ...others } = isData(holder) ? holder : {};
  const isEmptied = isData(inner) && Object.keys(inner).length === 0 && !KEPT_WHEN_EMPTY.includes(key);
  return inner === undefined || isEmptied ? others : { ...others, [key]: inner };
}

/** Undefined removes the field, and with it a mapping that held nothing else. */
export const withValue = (design: Data, keys: readonly Key[], value: unknown): Data =>
  Object.is(valueAt(design, keys), value) ? design : (put(design, keys, value) as Data);

/** Gives a design that is only begun the places that the editor types into. A whole one is left as it is. */
export function withFrame(design: Data): Data {
  const filled = (data: Data, keys: readonly Key[], empty: unknown): Data => {
    const given = valueAt(data, keys);
    return given === undefined || (Array.isArray(given) && given.length === 0) ? withValue(data, keys, empty) : data;
  };
  const framed = filled(filled(design, ['site'], {}), ['parts'], [{}]);
  return partsOf(framed).reduce(
    (data, _, part) => filled(filled(data, ['parts', part, 'route'], {}), storeysKeys(part), [{}]),
    framed,
  );
}

export const blankDesign = (name: string, codeDate: string): Data =>
  withFrame({ format: 'shinsa-design/1', name, codeDate, parts: [{ name: '本棟' }] });

/** Moves the items from `first` to `last` by one place. At an end of the list they stay. */
export function moved<Item>(items: readonly Item[], first: number, last: number, by: -1 | 1): readonly Item[] {
  if (first + by < 0 || last + by >= items.length) return items;
  return items.toSpliced(first, last - first + 1).toSpliced(first + by, 0, ...items.slice(first, last + 1));
}
