import type { Point } from '#model';
import { groupBy, item, pairs, sumBy } from '../lists.js';
import type { Notes } from '../notes.js';
import { endsOf, type Run } from './skeleton.js';

/** Of a storey's height. Finishes and steps in a floor take less. */
const MOST_SHORTENING = 0.15;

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
  const offsetOf = ({ member }: Run): number => (member.start.offset.z + member.end.offset.z) / 2;
  const meanAt = (level: number, value: (run: Run) => number): number => {
    const own = byLevel.get(level) ?? [];
    return own.length > 0 ? sumBy(own, value) / own.length : 0;
  };
  const shortening = pairs(levels).map(
    ([floor, ceiling], storey) => (meanAt(storey, offsetOf) - meanAt(storey + 1, offsetOf)) / (ceiling - floor),
  );
  for (const [level, own] of byLevel) {
    for (const run of own.filter((each) => offsetOf(each) !== 0)) {
      const storey = offsetOf(run) > 0 ? level : level - 1;
      notes.add((shortening[storey] ?? 0) > MOST_SHORTENING ? 'shortenedStorey' : 'verticalOffset', run.member);
    }
  }
  const drops = levels.map((_, level) => meanAt(level, (run) => depthOf(run) / 2 - offsetOf(run)));
  return ({ x, y, z }) => {
    const above = levels.findIndex((height) => height >= z);
    if (above <= 0) return { x, y, z: z - item(drops, above) };
    const share = (item(levels, above) - z) / (item(levels, above) - item(levels, above - 1));
    return { x, y, z: z - (1 - share) * item(drops, above) - share * item(drops, above - 1) };
  };
}
