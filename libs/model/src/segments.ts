import { axesOf, dot, lengthOf } from './geometry.js';
import type { LineMember, MemberEnd } from './member.js';
import type { Profile } from './section.js';
import type { Steel } from './steel.js';

/** A stretch of one profile. `from` and `to` are shares of the way from the start node to the end node. */
export interface Segment {
  readonly from: number;
  readonly to: number;
  readonly profile: Profile;
}

/** A slope is cut into so many steps, each with the profile of its middle. */
const STEPS = 4;

/** The sizes that lie this share of the way from one figure to another of its kind. */
function sizesBetween<Figure extends object>(a: Figure, b: Figure, share: number): Figure {
  const sizes = Object.entries(a).map(([key, size]: [string, unknown]) => {
    const other = (b as Record<string, unknown>)[key];
    return [key, typeof size === 'number' && typeof other === 'number' ? size + (other - size) * share : size];
  });
  return Object.fromEntries(sizes) as Figure;
}

function steelBetween(steel: Steel, other: Steel | undefined, share: number): Steel {
  const [a, b] = [steel.shape.figure, other?.shape.figure];
  return a && a !== b && a.kind === b?.kind
    ? { ...steel, shape: { ...steel.shape, figure: sizesBetween(a, b, share) } }
    : steel;
}

function between(a: Profile, b: Profile, share: number): Profile {
  return {
    outline: a.outline && b.outline && sizesBetween(a.outline, b.outline, share),
    steels: a.steels.map((steel, index) => steelBetween(steel, b.steels[index], share)),
    bars: (share < 0.5 ? a : b).bars,
  };
}

function slope(from: number, to: number, a: Profile, b: Profile): Segment[] {
  const at = (step: number): number => (step === STEPS ? to : from + ((to - from) * step) / STEPS);
  return Array.from({ length: STEPS }, (_, step) => ({
    from: at(step),
    to: at(step + 1),
    profile: between(a, b, (step + 0.5) / STEPS),
  }));
}

/** The segments of one end, in mm from its node. `inset` is how far its offset moves it along the member. */
function ofEnd(
  end: MemberEnd,
  inset: number,
  [outer, next, centre]: readonly [Profile, Profile | undefined, Profile],
): Segment[] {
  const reaches = [end.haunch?.length, next || !end.haunch ? end.joint : undefined].filter((mm) => mm !== undefined);
  if (reaches.length === 0 || (outer === centre && !next)) return [];
  const [face, near, far] = [Math.max(inset, 0), inset + Math.min(...reaches), inset + Math.max(...reaches)];
  const sloped = end.haunch?.kind === 'slope' && near > face ? slope(face, near, outer, next ?? centre) : [];
  return [
    { from: 0, to: sloped[0]?.from ?? near, profile: outer },
    ...sloped,
    ...(next ? [{ from: near, to: far, profile: next }] : []),
  ];
}

/**
 * The member from start to end, with no gap; empty where it has no section. An end's profile holds over its haunch, or
 * else up to its splice, and the centre's holds over the rest. For the bars at an end, read the section itself.
 */
export function segmentsOf(member: LineMember): Segment[] {
  const { section, start, end } = member;
  if (!section) return [];
  if (section.isTapered) return slope(0, 1, section.start, section.end);
  const length = lengthOf(member);
  const { centre } = section;
  if (length === 0 || !(start.haunch ?? start.joint ?? end.haunch ?? end.joint))
    return [{ from: 0, to: 1, profile: centre }];
  const { along } = axesOf(member);
  const first = ofEnd(start, dot(start.offset, along), [section.start, section.afterStart, centre]);
  const last = ofEnd(end, -dot(end.offset, along), [section.end, section.beforeEnd, centre]);
  const limits = [
    ...first,
    { to: length - (last.at(-1)?.to ?? 0), profile: centre },
    ...last.reverse().map(({ from, profile }) => ({ to: length - from, profile })),
  ];
  // Where the two ends overlap, the start keeps its length.
  const segments: Segment[] = [];
  for (const { to, profile } of limits) {
    const [from, share] = [segments.at(-1)?.to ?? 0, Math.min(to / length, 1)];
    if (share > from) segments.push({ from, to: share, profile });
  }
  return segments;
}
