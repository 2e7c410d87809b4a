import { isData, valueAt, type Data, type Key } from '#intake';
import { partsOf, storeysKeys, storeysOf } from './sheet.js';

const IN_ORIGIN = '$origin';

function placesIn(origin: Data): Map<unknown, Key[]> {
  const within = (item: Data, keys: Key[]): [unknown, Key[]][] =>
    Object.entries(item).flatMap(([key, value]) => (value instanceof Object ? [[value, [...keys, key]]] : []));
  return new Map(
    partsOf(origin).flatMap((part, index) => [
      ...within(part, ['parts', index]),
      ...storeysOf(origin, index).flatMap((storey, row) => within(storey, [...storeysKeys(index), row])),
    ]),
  );
}

/** A browser stores a few megabytes, and members alone may take far more. So what is still the origin's is only named. */
export function pack(design: Data, origin: Data): string {
  const places = placesIn(origin);
  return JSON.stringify(design, (_, value: unknown) =>
    places.has(value) ? { [IN_ORIGIN]: places.get(value) } : value,
  );
}

export const unpack = (packed: string, origin: Data): Data =>
  JSON.parse(packed, (_, value: unknown) =>
    isData(value) && IN_ORIGIN in value ? valueAt(origin, value[IN_ORIGIN] as Key[]) : value,
  ) as Data;
