import type { Text } from '#calc';
import { DESIGN_SHAPE, type Shape } from '../shape.js';
import { wordFor } from '../values/choices.js';
import { splitUnit, unitAt } from '../values/units.js';
import { labelsOf } from './labels.js';

export interface FieldDescription {
  /** Of the last key alone. In Japanese it is the workbook's heading. */
  readonly label: Text;
  readonly unit: string | undefined;
  /** Whether it is a list whose items have names. */
  readonly hasNamedItems: boolean;
  /** A choice as the workbook words it. Any other value is given back. */
  readonly wordOf: (value: string | number) => string | number;
}

const itemOf = (shape: Shape | undefined): Shape | undefined => (shape?.kind === 'list' ? shape.item : shape);

function fieldOf(holder: Shape | undefined, key: string): Shape | undefined {
  const item = itemOf(holder);
  return item?.kind === 'mapping' ? item.fields.get(key) : undefined;
}

function labelOf(keys: readonly string[]): Text {
  const key = keys.at(-1) ?? '';
  if (key === 'x' || key === 'y') {
    const axis = key.toUpperCase();
    return { ja: keys.at(-2) === 'massCentreM' ? `${axis}座標` : `${axis}方向`, en: axis };
  }
  const holder = keys.slice(0, -1).findLast((above) => above !== 'x' && above !== 'y');
  const en = splitUnit(key).stem.replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (initial) => ` ${initial.toLowerCase()}`);
  return { ja: labelsOf(holder ?? '', key)[0] ?? key, en };
}

/** How a person reads the design's field at these keys, such as `parts`, `storeys`, `x`, `driftMm`. */
export function describeField(keys: readonly string[]): FieldDescription {
  const item = itemOf(keys.reduce<Shape | undefined>(fieldOf, DESIGN_SHAPE));
  return {
    label: labelOf(keys),
    unit: item?.kind === 'number' ? unitAt(keys)?.name : undefined,
    hasNamedItems: item?.kind === 'mapping' && item.fields.has('name'),
    wordOf: (value) => (item?.kind === 'choice' ? wordFor(value, item.choices) : value),
  };
}
