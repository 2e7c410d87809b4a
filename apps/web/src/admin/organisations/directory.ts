import { ORGANISATION_KINDS } from '#kernel';
import { BODY_KINDS } from '#people';
import type { Organisation } from './queries.js';

export const isBody = ({ kind }: Pick<Organisation, 'kind'>): boolean => BODY_KINDS.some((body) => body === kind);

/** Without regard to width, case or spaces. */
export const folded = (name: string): string => name.normalize('NFKC').toLowerCase().replace(/\s/g, '');

export const inOrder = (organisations: readonly Organisation[]): Organisation[] =>
  organisations.toSorted(
    (a, b) =>
      ORGANISATION_KINDS.indexOf(a.kind) - ORGANISATION_KINDS.indexOf(b.kind) || a.name.localeCompare(b.name, 'ja'),
  );

export const namesOf = (ids: readonly string[], organisations: readonly Organisation[]): string[] =>
  ids.map((id) => organisations.find((organisation) => organisation.id === id)?.name ?? id);
