import { attentionOf, ATTENTIONS, type Attention, type Design, type Subject } from '#calc';
import type { CitedRow } from './result-tools.js';

/** An alert also counts among the `manual` results. */
export type Counts = Readonly<Partial<Record<Attention, number>>>;

const countsAs = (row: CitedRow, name: string): boolean => row.status === name || attentionOf(row) === name;

/** As they stand in the address. */
export const FILTER_NAMES = ['status', 'clause', 'part', 'storey', 'direction', 'find'] as const;
export type Filter = Partial<Record<(typeof FILTER_NAMES)[number], string>>;

/** The most urgent first, then the highest ratio, and otherwise as the run has them. */
export function ranked(rows: readonly CitedRow[]): CitedRow[] {
  const byRatio = ({ ratio: a = -Number.MAX_VALUE }: CitedRow, { ratio: b = -Number.MAX_VALUE }: CitedRow): number =>
    b - a;
  return ATTENTIONS.flatMap((attention) => rows.filter((row) => attentionOf(row) === attention).sort(byRatio));
}

export const fold = (text: string): string => text.normalize('NFKC').toLowerCase();

function finder(words: string): (row: CitedRow) => boolean {
  const wanted = fold(words).split(/\s+/).filter(Boolean);
  if (wanted.length === 0) return () => true;
  const headings = new Map<string, string>();
  return ({ clause, citation, title, subject: { part, storey, direction, item } }) => {
    const key = clause + citation;
    if (!headings.has(key)) headings.set(key, fold([clause, citation, title.ja, title.en].join(' ')));
    const names = fold([part, storey, direction && `${direction}方向`, item].join(' '));
    return wanted.every((word) => names.includes(word) || headings.get(key)?.includes(word));
  };
}

/**
 * The result of a member or a joint names neither storey nor direction, so the design must say where it stands.
 * A column, or a member of no stated direction, belongs to both directions.
 */
function locator({ storey, direction }: Filter, design: Design | undefined): (subject: Subject) => boolean {
  const isThere = (place: Subject): boolean =>
    (!storey || place.storey === storey) && (!direction || place.direction === direction);
  if (!storey && !direction) return isThere;
  const namesThere = ({ members = [], joints = [] }: Design['parts'][number]): Set<string> => {
    const standing = members.filter(
      (member) =>
        isThere(member) || ((member.kind === 'column' || !member.direction) && (!storey || member.storey === storey)),
    );
    return new Set([...standing, ...joints.filter(isThere)].map(({ name }) => name));
  };
  const parts = new Map(design?.parts.map((part) => [part.name, namesThere(part)]));
  return (subject) =>
    isThere(subject) || (!subject.storey && parts.get(subject.part ?? '')?.has(subject.item ?? '') === true);
}

export const needsDesign = ({ storey, direction }: Filter): boolean => Boolean(storey) || Boolean(direction);

export function filtered(rows: readonly CitedRow[], filter: Filter, design: Design | undefined): CitedRow[] {
  const { status, clause, part, find = '' } = filter;
  const [isThere, isFound] = [locator(filter, design), finder(find)];
  return rows.filter(
    (row) =>
      (!status || countsAs(row, status)) &&
      (!clause || row.clause === clause) &&
      (!part || row.subject.part === part) &&
      isThere(row.subject) &&
      isFound(row),
  );
}

/** What needs attention and is not among `shown`. */
export function hiddenConcerns(counts: Counts, shown: readonly CitedRow[]): [Attention, number][] {
  return (['fail', 'alert', 'incomplete', 'manual'] as const)
    .map((name): [Attention, number] => [name, (counts[name] ?? 0) - shown.filter((row) => countsAs(row, name)).length])
    .filter(([, hidden]) => hidden > 0);
}
