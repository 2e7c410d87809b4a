import { useInfiniteQuery, type UseInfiniteQueryResult } from '@tanstack/react-query';
import { answer, api } from '../api/client.js';
import { IMMUTABLE } from '../api/queries.js';
import type { Answer, Revision } from '../api/types.js';

export type Changes = Answer<'compareRevisions'>;
export type Change = Changes['files'][number]['change'];

export interface Sides {
  readonly before: Revision;
  readonly after: Revision;
}

/** A revision never changes, but a new run of it gives a new comparison. */
export const keyOf = ({ before, after }: Sides): string[] => ['comparison', before.run.id, after.run.id];

const FIRST_PAGE = 100;

/** The API pages inputs and members together. Every page carries all the counts. */
export function useChanges(sides: Sides): UseInfiniteQueryResult<Changes[]> {
  return useInfiniteQuery({
    ...IMMUTABLE,
    queryKey: keyOf(sides),
    queryFn: ({ pageParam: cursor }) => {
      const query = { with: sides.before.id, cursor, limit: cursor ? undefined : FIRST_PAGE };
      return answer(api.GET('/revisions/{id}/comparison', { params: { path: { id: sides.after.id }, query } }));
    },
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.nextCursor,
    select: ({ pages }) => pages,
  });
}
