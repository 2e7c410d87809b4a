import type { PlanPoint } from '#calc';
import { gather, groupBy, item, pairs, Sets, sumBy } from '../lists.js';
import { together, type Masses } from '../loads/masses.js';
import type { Joint } from '../structure/skeleton.js';
import type { Structure } from '../structure/structure.js';
import type { Vertical } from './verticals.js';

/** A part of the building that hangs together above a storey. Most buildings are one. */
export interface Tower {
  /** What holds it up in that storey. */
  readonly verticals: readonly Vertical[];
  readonly weight: number;
  /** Of all its mass. */
  readonly centre: PlanPoint;
}

/** For each storey, from the bottom up. */
export function towersOf(structure: Structure, masses: Masses, verticals: readonly (readonly Vertical[])[]): Tower[][] {
  const { skeleton, pieces, diagonals, walls } = structure;
  const tiesByLevel = groupBy([...pieces.all, ...diagonals], ({ start, end }) => Math.min(start.level, end.level));
  const bodies = [...walls.map(({ corners }) => corners), ...masses.floors.map(({ joints }) => joints)];
  const bodiesByLevel = groupBy(bodies, (joints) =>
    joints.reduce((lowest, { level }) => Math.min(lowest, level), Infinity),
  );
  const massesByLevel = groupBy([...masses.floors, ...masses.nodes], ({ level }) => level);
  const sets = new Sets(skeleton.joints.length);
  const setOf = (joints: readonly Joint[]): number => sets.find(item(joints, 0).index);

  const towers: Tower[][] = [];
  let above: Masses['floors'] = [];
  for (let level = verticals.length; level > 0; level--) {
    for (const { start, end } of tiesByLevel.get(level) ?? []) sets.join(start.index, end.index);
    for (const [a, b] of gather(bodiesByLevel.get(level) ?? [], pairs)) sets.join(a.index, b.index);
    const heavy = [...above, ...(massesByLevel.get(level) ?? [])].filter(({ weight }) => weight > 0);
    above = [...groupBy(heavy, ({ joints }) => setOf(joints)).values()].map((parts) => ({
      ...item(parts, 0),
      ...together(parts),
      weight: sumBy(parts, ({ weight }) => weight),
    }));
    const under = groupBy(item(verticals, level - 1), ({ heads }) => setOf(heads));
    towers.unshift(
      above.flatMap(({ joints, weight, centre }) => {
        const own = under.get(setOf(joints));
        return own ? [{ verticals: own, weight, centre }] : [];
      }),
    );
  }
  return towers;
}
