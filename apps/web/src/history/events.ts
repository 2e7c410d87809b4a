import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ProjectEvent } from '#review';
import { api } from '../api/client.js';
import { allPages, WATCHING_MS } from '../api/queries.js';
import type { StoredEvent } from '../api/types.js';

export type HistoryEvent = ProjectEvent & Omit<StoredEvent, 'type' | 'data'>;

/** A project's events, as far as the member may see them, oldest first. */
export function useProjectEvents(id: string): UseQueryResult<HistoryEvent[]> {
  return useQuery({
    queryKey: ['project-events', id],
    queryFn: async () =>
      (await allPages((cursor) =>
        api.GET('/projects/{id}/events', { params: { path: { id }, query: { cursor } } }),
      )) as HistoryEvent[],
    refetchInterval: WATCHING_MS,
  });
}

/** A review's own events, and those of the revisions that were put before it. */
export function ofReview(events: readonly HistoryEvent[], reviewId: string): HistoryEvent[] {
  const isOwn = ({ data }: HistoryEvent): boolean => 'reviewId' in data && data.reviewId === reviewId;
  const revisionOf = ({ data }: HistoryEvent): string | undefined =>
    'revisionId' in data ? data.revisionId : undefined;
  const revisions = new Set(events.filter(isOwn).map(revisionOf));
  revisions.delete(undefined);
  return events.filter((event) => ('reviewId' in event.data ? isOwn(event) : revisions.has(revisionOf(event))));
}
