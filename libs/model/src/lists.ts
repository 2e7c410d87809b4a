// Spreading a long list into Math.min overflows the stack.

export const leastOf = (values: readonly number[]): number => values.reduce((a, b) => Math.min(a, b), Infinity);

export const mostOf = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), -Infinity);

export const sumOf = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

export function addTo<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

/** The value under this key, made the first time that it is asked for. */
export function remembered<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = known.get(key);
  if (value === undefined && !known.has(key)) known.set(key, (value = make()));
  return value as Value;
}
