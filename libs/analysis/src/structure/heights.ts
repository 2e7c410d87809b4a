import type { Point } from '#model';
import { groupBy, item, sumBy } from '../lists.js';
import type { Notes } from '../notes.js';
import { endsOf, type Run } from './skeleton.js';

/**
 * Gives a joint's place in the frame. The model has it at the top of the floor, and the frame at the mean centre of
 * the level's girders. Between levels the drop changes evenly, so that a straight member stays straight.
 */
export function lowering(
  levels: readonly number[],
  runs: Iterable<Run>,
  depthOf: (run: Run) => number,
  notes: Notes,
): (joint: Point) => Point {
  const girders = [...runs].filter(({ member }) => member.kind === 'Girder');
  const byLevel = groupBy(girders, (run) => Math.max(...endsOf(run).map(({ level }) => level)));
  const dropOf = (run: Run): number => {
    const offset = (run.member.start.offset.z + run.member.end.offset.z) / 2;
    if (offset !== 0) notes.add('verticalOffset', run.member);
    return depthOf(run) / 2 - offset;
  };
  const drops = levels.map((_, level) => {
    const own = byLevel.get(level) ?? [];
    return own.length > 0 ? sumBy(own, dropOf) / own.length : 0;
  });
  return ({ x, y, z }) => {
    const above = levels.findIndex((height) => height >= z);
    if (above <= 0) return { x, y, z: z - item(drops, above) };
    const share = (item(levels, above) - z) / (item(levels, above) - item(levels, above - 1));
    return { x, y, z: z - (1 - share) * item(drops, above) - share * item(drops, above - 1) };
  };
}
