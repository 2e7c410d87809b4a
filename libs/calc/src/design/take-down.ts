import { z } from 'zod';
import { DEAD_LOADS, ROOMS, type DeadLoadType, type Room } from '../clauses/loads/tables.js';
import { fault, type Fault } from './fault.js';
import type { Field } from './field.js';
import { between, label, positive, weightKN } from './values.js';

const areaM2 = positive(1_000_000);
const loadNPerM2 = between(0, 200_000);
const rooms = Object.keys(ROOMS) as Room[];

const deadItem = z
  .strictObject({
    type: z.enum(Object.keys(DEAD_LOADS) as DeadLoadType[]),
    unitNPerM2: loadNPerM2,
    areaM2,
    planAreaM2: areaM2,
    thicknessCm: positive(50),
    spanM: positive(100),
    volumeM3: positive(100_000),
    unitWeightKNPerM3: positive(120),
    weightKN,
  })
  .partial()
  .extend({ name: label });

const liveItem = z
  .strictObject({
    use: z.enum([...rooms, 'corridor', 'balcony', 'warehouse', 'other']),
    areaM2,
    serves: z.enum(rooms),
    schoolOrDepartmentStore: z.boolean(),
    floorNPerM2: loadNPerM2,
    frameNPerM2: loadNPerM2,
    seismicNPerM2: loadNPerM2,
    floorsCarried: z.int().min(1).max(200),
    reduction: positive(1),
  })
  .partial()
  .extend({ name: label });

/** The loads that make up one storey's weight. With `fromModel`, the model adds its members and gives the floor area. */
export const takeDownSchema = z
  .strictObject({ dead: z.array(deadItem).min(1).max(500), live: z.array(liveItem).max(500), fromModel: z.boolean() })
  .partial();

export type DeadItem = z.output<typeof deadItem>;
export type LiveItem = z.output<typeof liveItem>;

/** The fields that go with the way in which an item gives its weight, or undefined while it gives none. */
function fieldsOfBasis(item: Field<DeadItem>): (keyof DeadItem)[] | undefined {
  const has = (name: keyof DeadItem): boolean => item.at(name).value !== undefined;
  const area = has('planAreaM2') ? 'planAreaM2' : 'areaM2';
  const row = Object.entries(DEAD_LOADS).find(([type]) => type === item.at('type').value)?.[1];
  if (row)
    return [
      'type',
      area,
      ...('perCm' in row ? ['thicknessCm' as const] : []),
      ...('bySpan' in row ? ['spanM' as const] : []),
    ];
  if (has('type')) return undefined;
  if (has('unitNPerM2')) return ['unitNPerM2', area];
  if (has('volumeM3')) return ['volumeM3', 'unitWeightKNPerM3'];
  return has('weightKN') ? ['weightKN'] : undefined;
}

/** A figure that the calculation would pass over is refused, since its author takes it to be counted. */
export function* takeDownFaults(loads: Field<z.output<typeof takeDownSchema>>): Generator<Fault> {
  for (const item of loads.at('dead').items()) {
    const used = fieldsOfBasis(item);
    if (!used) continue;
    for (const name of deadItem.keyof().options) {
      if (name === 'name' || used.includes(name) || item.at(name).value === undefined) continue;
      yield fault(
        item.at(name).path,
        `この項目の重量は ${used.join('、')} から求めるため、${name} は使われません。`,
        `This item's weight comes from ${used.join(', ')}, so ${name} would not be counted.`,
      );
    }
  }
}
