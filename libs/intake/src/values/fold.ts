import { pathOf, type Fault } from '#calc';
import { isData, type Data, type Key } from '../data.js';
import { DESIGN_SHAPE, type Mapping, type Shape } from '../shape.js';
import { DateCell, narrow, Unclear } from './cell.js';
import { readBoolean, readChoice } from './choices.js';
import { readDate } from './dates.js';
import { angleOf, becameDate, driftOf, readNumber } from './numbers.js';
import { unitAt } from './units.js';

const MAX_FAULTS = 1001;

/** Text that is a symbol, and so the same in either width. Titles, file names and reasons stay as they were typed. */
const SYMBOL = /(?<!^|^parts\.)name$|\.(storey|section|device|at|grade|clauses|pages)$/;

export const isDrift = (key: Key | undefined): boolean => /^(drift|\w+Drift)Mm$/.test(String(key));

/** `fields` are the keys down to the value, without positions in lists. Undefined leaves the value to the schema. */
function folded(value: string | number | DateCell, shape: Shape, fields: string[], storey?: Data): unknown {
  switch (shape.kind) {
    case 'number': {
      if (typeof value === 'number') return value;
      if (fields.at(-1)?.endsWith('DriftAngle')) return angleOf(value) ?? readNumber(value);
      const drift = isDrift(fields.at(-1)) ? driftOf(value, storey?.heightM) : undefined;
      return drift ?? readNumber(value, unitAt(fields));
    }
    case 'choice':
      return shape.choices.includes(value as string) ? value : readChoice(String(value), shape.choices);
    case 'date':
      return readDate(value);
    case 'boolean':
      return readBoolean(String(value));
    case 'text':
      if (value instanceof DateCell) return becameDate(value);
      return typeof value === 'string' && narrow(value) !== value && SYMBOL.test(fields.join('.'))
        ? narrow(value)
        : value;
    default:
      return undefined;
  }
}

/**
 * Turns, in place, each value that is written in a forgiving form into the one that the schema takes there.
 * Gives a function for the faults, to be called once the storeys have their final order.
 */
export function foldDesign(design: unknown): () => Fault[] {
  const unclear: { trail: (Data | string)[]; cause: Unclear }[] = [];
  const trail: (Data | string)[] = [];
  const fields: string[] = [];

  function fold(value: unknown, shape: Shape, storey?: Data): unknown {
    let read: unknown;
    if (value instanceof Unclear) read = value;
    else if (typeof value === 'string' || typeof value === 'number' || value instanceof DateCell)
      read = folded(value, shape, fields, storey);
    else if (shape.kind === 'mapping' && isData(value)) foldMapping(value, shape, storey);
    else if (shape.kind === 'list' && Array.isArray(value)) {
      value.forEach((item: unknown, index) => {
        if (isData(item)) trail.push(item);
        value[index] = fold(item, shape.item, storey);
        if (isData(item)) trail.pop();
      });
    }
    if (read instanceof Unclear && unclear.length < MAX_FAULTS) unclear.push({ trail: [...trail], cause: read });
    if (read !== undefined && !(read instanceof Unclear)) return read;
    return value instanceof Unclear || value instanceof DateCell ? value.toString() : value;
  }

  function foldMapping(data: Data, shape: Mapping, outer?: Data): void {
    const storey = fields.at(-1) === 'storeys' ? data : outer;
    // In the schema's order, where a storey's height comes before the drifts that need it.
    for (const [key, field] of shape.fields) {
      const value = data[key];
      if (value === undefined || (field.kind === 'number' && typeof value === 'number')) continue;
      fields.push(key);
      trail.push(key);
      data[key] = fold(value, field, storey);
      trail.pop();
      fields.pop();
    }
  }

  if (isData(design)) foldMapping(design, DESIGN_SHAPE);
  return () => unclear.map((found) => ({ path: pathAlong(design, found.trail), message: found.cause.cause }));
}

/** The path by way of these keys and items of lists, wherever the items stand now. */
function pathAlong(design: unknown, trail: readonly (Data | string)[]): string {
  let holder = design;
  return pathOf(
    trail.map((step) => {
      const key = typeof step === 'string' ? step : (holder as unknown[]).indexOf(step);
      holder = (holder as Data)[key];
      return key;
    }),
  );
}
