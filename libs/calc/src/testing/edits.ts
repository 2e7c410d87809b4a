import { readFileSync } from 'node:fs';
import { parse } from 'yaml';

export const example = (name) => parse(readFileSync(`examples/${name}.yaml`, 'utf8'));

/** A copy with a value at each path such as `parts.0.heightM`. A `*` stands for every key, and a function maps the old value. */
export function edited(design, edits) {
  const copy = structuredClone(design);
  const put = (holder, [key, ...rest], value) => {
    for (const one of key === '*' ? Object.keys(holder) : [key]) {
      if (rest.length > 0) put((holder[one] ??= {}), rest, value);
      else holder[one] = typeof value === 'function' ? value(holder[one]) : value;
    }
  };
  for (const [path, value] of Object.entries(edits)) put(copy, path.split('.'), value);
  return JSON.parse(JSON.stringify(copy));
}

/** The path of every number in a design. */
export const numbersIn = (value, path = '') =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([key, inner]) => numbersIn(inner, path ? `${path}.${key}` : key))
    : typeof value === 'number'
      ? [path]
      : [];
