import { placeOf } from './geometry.js';
import { addTo } from './lists.js';
import { isConcrete, isLine, type Member } from './member.js';
import type { Facts, Level, Model, Point } from './model.js';
import type { Section } from './section.js';

export interface FieldChange {
  /** Such as `name`, `concrete`, `rotate` or `section.StbSecBarBeam_RC_Same.d_stirrup`. */
  readonly field: string;
  readonly before: string | null;
  readonly after: string | null;
}

export interface MemberChange {
  readonly change: 'added' | 'removed' | 'changed';
  /** `Column`, `Girder`, `Wall` and so on. */
  readonly kind: string;
  readonly name: string;
  /** The floor level at or below its lowest point. */
  readonly level: string | null;
  /** Its nodes, as x, y and z in mm. */
  readonly at: number[][];
  readonly fields: FieldChange[];
}

function ownFacts(member: Member, model: Model): Facts {
  const places = (points: readonly Point[]): string => points.map(placeOf).sort().join(' ');
  const facts = new Map([['nodes', places(member.nodes)], ...member.facts]);
  if (isLine(member) && member.via.length > 0) facts.set('via', places(member.via));
  const openings =
    'openings' in member ? member.openings.map(({ width = NaN, height = NaN }) => `${width}x${height}`) : [];
  if (openings.length > 0) facts.set('openings', openings.sort().join(' '));
  const inherited = levelAt(model, member.bottom)?.concrete ?? model.concrete;
  const concrete = member.ownConcrete ?? (isConcrete(member) ? inherited : undefined);
  return concrete ? facts.set('concrete', concrete.name) : facts;
}

const levelAt = ({ levels }: Model, z: number): Level | undefined => levels.findLast((level) => level.z <= z + 1);

function differences(before: Facts, after: Facts): FieldChange[] {
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((field) => before.get(field) !== after.get(field))
    .map((field) => ({ field, before: before.get(field) ?? null, after: after.get(field) ?? null }));
}

/** Where both models have as many levels, heights count from the level, so that a taller storey moves no match. */
function byPosition(model: Model, fromLevels: boolean): Map<string, Member[]> {
  const place = (point: Point): string => {
    const level = fromLevels ? levelAt(model, point.z) : undefined;
    return level ? `${placeOf({ ...point, z: point.z - level.z })}@${model.levels.indexOf(level)}` : placeOf(point);
  };
  const groups = new Map<string, Member[]>();
  for (const member of model.members)
    addTo(groups, `${member.element} ${member.nodes.map(place).sort().join(' ')}`, member);
  return groups;
}

/** Gives equal numbers to sections of equal content, working each out once. */
function sectionNumbers(): (section: Section | undefined) => number {
  const [bySection, byContent] = [new Map<Section | undefined, number>(), new Map<string, number>()];
  return (section) => {
    let number = bySection.get(section);
    if (number === undefined) {
      const content = JSON.stringify([...(section?.facts ?? [])].sort());
      number = byContent.get(content) ?? byContent.size;
      byContent.set(content, number);
      bySection.set(section, number);
    }
    return number;
  };
}

type Pair = readonly [before: Member | undefined, after: Member | undefined];

function* changedPairs(before: Model, after: Model): Generator<Pair> {
  const fromLevels = before.levels.length === after.levels.length;
  const [old, now] = [byPosition(before, fromLevels), byPosition(after, fromLevels)];
  const numberOf = sectionNumbers();
  const content = (member: Member, model: Model): string =>
    JSON.stringify([numberOf(member.section), [...ownFacts(member, model)].sort()]);
  for (const position of new Set([...now.keys(), ...old.keys()])) {
    // Of several members in one place, the unchanged ones are paired first.
    const unmatched = new Map<string, Member[]>();
    for (const member of old.get(position) ?? []) addTo(unmatched, content(member, before), member);
    const come = (now.get(position) ?? []).filter((member) => !unmatched.get(content(member, after))?.pop());
    const gone = [...unmatched.values()].flat();
    for (let index = 0; index < Math.max(gone.length, come.length); index++) yield [gone[index], come[index]];
  }
}

/** The members that differ, matched by kind and position: how many there are, and those from `start` up to `end`. */
export function memberChanges(
  before: Model,
  after: Model,
  [start, end] = [0, Infinity],
): { count: number; members: MemberChange[] } {
  const pairs = [...changedPairs(before, after)];
  const facts = (member: Member, model: Model): Facts =>
    new Map([...ownFacts(member, model), ...(member.section?.facts ?? [])]);
  const members = pairs.slice(start, end).flatMap(([old, now]): MemberChange[] => {
    const member = now ?? old;
    if (!member) return [];
    return [
      {
        change: old && now ? 'changed' : now ? 'added' : 'removed',
        kind: member.element,
        name: member.name,
        level: levelAt(now ? after : before, member.bottom)?.name ?? null,
        at: member.nodes.map(({ x, y, z }) => [x, y, z].map((mm) => Math.round(mm) + 0)),
        fields: old && now ? differences(facts(old, before), facts(now, after)) : [],
      },
    ];
  });
  return { count: pairs.length, members };
}
