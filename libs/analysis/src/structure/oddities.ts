import { isConcrete } from '#model';
import { gather, groupBy, item, pairs } from '../lists.js';
import type { Notes } from '../notes.js';
import type { Levels } from './levels.js';
import { isUpright, NEAR, type Run, type Skeleton } from './skeleton.js';

// What a model can hold that is analysed as drawn, but that a reader of the figures must know of.

/** A column this long, in mm, makes a storey. */
const LEAST_STOREY = 2000;
/** Of a level's columns. */
const LEAST_SLABBED = 0.5;

const roleOf = (run: Run): string => (isUpright(run) ? 'Column' : run.member.kind);

/** A member that lies within another is seen in no viewer, and doubles the stiffness. */
function noteTwins({ runs, slabs, walls }: Skeleton, notes: Notes): void {
  for (const run of runs) {
    const isTwin = (other: Run): boolean => other !== run && roleOf(other) === roleOf(run);
    if (!pairs(run.joints).some(([a, b]) => a.runs.some((other) => isTwin(other) && b.runs.includes(other)))) continue;
    notes.add(run.member.kind === 'Beam' ? 'doubledWeight' : 'doubled', run.member);
  }
  const byOutline = groupBy([...slabs, ...walls], ({ corners }) =>
    String(corners.map(({ index }) => index).sort((a, b) => a - b)),
  );
  for (const twins of byOutline.values()) {
    if (twins.length < 2) continue;
    const stiff = twins.filter(({ member }) => member.kind === 'Wall' && isConcrete(member));
    for (const { member } of twins) notes.add(stiff.length > 1 ? 'doubled' : 'doubledWeight', member);
  }
}

/** A level's weight lies on its slabs, so a few of them would draw the centre of mass to themselves. */
function noteFewSlabs({ joints, slabs }: Skeleton, { storeys }: Levels, notes: Notes): void {
  const slabbed = new Set(gather(slabs, ({ edges }) => gather(edges, (edge) => edge)));
  const levels = new Set([...slabbed].map(({ level }) => level));
  const heads = joints.filter(
    ({ runs, z }) =>
      runs.some(({ member }) => member.kind === 'Column' && member.bottom < z - NEAR) &&
      runs.some(({ member }) => member.kind === 'Girder'),
  );
  for (const [level, own] of groupBy(heads, (joint) => joint.level)) {
    if (level === 0 || !levels.has(level)) continue;
    // A column may meet girders at several heights of one level.
    const columns = [...groupBy(own, ({ x, y }) => `${Math.round(x)} ${Math.round(y)}`).values()];
    const held = columns.filter((column) => column.some((joint) => slabbed.has(joint)));
    if (held.length < LEAST_SLABBED * columns.length) notes.add('fewSlabs', item(storeys, level - 1).name);
  }
}

export function noteOddities(skeleton: Skeleton, levels: Levels, notes: Notes): void {
  noteTwins(skeleton, notes);
  noteFewSlabs(skeleton, levels, notes);
  for (const { member, corners } of skeleton.slabs) {
    if (corners.some(({ level }) => level !== item(corners, 0).level)) notes.add('ramp', member);
  }
  const [lowest, highest] = [item(levels.heights, 0), item(levels.heights, -1)];
  for (const { member } of skeleton.runs) {
    const beyond = Math.max(member.top - highest, lowest - member.bottom);
    if (member.kind === 'Column' && beyond >= LEAST_STOREY) notes.add('beyondLevels', member);
  }
}
