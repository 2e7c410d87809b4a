import { distance, offLine } from '../geometry/vector.js';
import { gather } from '../lists.js';
import type { Notes } from '../notes.js';
import { endsOf, isBrace, isLevel, isUpright, NEAR, type Joint, type Run, type Skeleton } from './skeleton.js';

/** A brace from end to end. The model may draw it as several members, which meet only where another brace crosses. */
export interface Diagonal {
  readonly runs: readonly Run[];
  readonly start: Joint;
  readonly end: Joint;
}

/** Joins braces that go straight on through a joint in mid-air, which as a pin would be free to move out of their plane. */
function diagonalsOf(braces: readonly Run[]): Diagonal[] {
  const open = new Set(braces);
  const follow = (from: Joint, tip: Joint, runs: Run[]): Joint => {
    const beyond = (run: Run): Joint => endsOf(run).find((joint) => joint !== tip) ?? tip;
    const goesOn = (run: Run): boolean =>
      open.has(run) &&
      endsOf(run).includes(tip) &&
      offLine(tip, from, beyond(run)) <= NEAR &&
      distance(from, beyond(run)) > distance(from, tip);
    const next = tip.runs.every(isBrace) ? tip.runs.find(goesOn) : undefined;
    if (!next) return tip;
    open.delete(next);
    runs.push(next);
    return follow(from, beyond(next), runs);
  };
  const diagonals: Diagonal[] = [];
  for (const brace of open) {
    open.delete(brace);
    const [runs, [start, end]] = [[brace], endsOf(brace)];
    diagonals.push({ runs, end: follow(start, end, runs), start: follow(end, start, runs) });
  }
  return diagonals;
}

/** The members that bend in the frame, and its braces. A secondary beam is among them only if one of them needs it. */
export function frameRunsOf(
  { runs, slabs }: Skeleton,
  isSized: (run: Run) => boolean,
  notes: Notes,
): { bending: Set<Run>; diagonals: Diagonal[] } {
  const admit = (run: Run): boolean => {
    if (!isSized(run)) notes.add('unsized', run.member);
    return isSized(run);
  };
  const admitted = runs.filter((run) => run.member.kind !== 'Beam' && admit(run));
  const bending = new Set(admitted.filter((run) => !isBrace(run)));
  const diagonals = diagonalsOf(admitted.filter(isBrace));

  const isLoose = (joint: Joint, own?: Run): boolean => !joint.runs.some((run) => run !== own && bending.has(run));
  const isBorne = (run: Run): boolean => run.joints.some((joint) => !isLoose(joint, run));
  const isCarried = ({ runs: here, z }: Joint): boolean =>
    here.some(
      (run) => bending.has(run) && (isUpright(run) ? run.member.bottom < z - NEAR : run.member.kind === 'Girder'),
    );
  // Where no slab takes a brace's thrust, the beams that meet it do, as the struts of a roof.
  const slabbed = new Set(diagonals.length > 0 ? gather(slabs, ({ edges }) => gather(edges, (edge) => edge)) : []);
  const loose = diagonals
    .flatMap(({ start, end }) => [start, end])
    .filter((joint) => isLoose(joint) || (joint.level > 0 && !slabbed.has(joint)));
  for (const run of bending) {
    const [start, end] = endsOf(run);
    const foot = start.z <= end.z ? start : end;
    if (isUpright(run) && isLoose(foot, run) && (foot.level > 0 || run.member.kind === 'Post')) loose.push(foot);
    if (isLevel(run) && !isBorne(run)) loose.push(start, end);
  }
  for (const joint of loose) {
    for (const beam of joint.runs) {
      if (beam.member.kind !== 'Beam' || bending.has(beam) || !admit(beam)) continue;
      bending.add(beam);
      notes.add('promotedBeam', beam.member);
      loose.push(...endsOf(beam).filter((end) => !isCarried(end)));
    }
  }
  return { bending, diagonals };
}
