import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '../../api/client.js';
import { allPages, WATCHING_MS } from '../../api/queries.js';
import type { Answer, StoredEvent } from '../../api/types.js';

export type Organisation = Answer<'getOrganisation'>;
export type Member = Answer<'listMembers'>['items'][number];
export type Invitation = Answer<'listInvitations'>['items'][number];

const LONGEST_PAGE = 1000;

/** These lists are short, and are read whole so that they can be sorted and searched. */
function useWhole<Item>(queryKey: readonly string[], queryFn: () => Promise<Item[]>): UseQueryResult<Item[]> {
  return useQuery({ queryKey, queryFn, refetchInterval: WATCHING_MS });
}

const pageIn = (
  id: string,
  cursor?: string,
): { params: { path: { id: string }; query: { cursor?: string; limit: number } } } => ({
  params: { path: { id }, query: { cursor, limit: LONGEST_PAGE } },
});

export const useOrganisations = (): UseQueryResult<Organisation[]> =>
  useWhole(['organisations'], () =>
    allPages((cursor) => api.GET('/organisations', { params: { query: { cursor, limit: LONGEST_PAGE } } })),
  );

export const useMembers = (id: string): UseQueryResult<Member[]> =>
  useWhole(['organisations', id, 'members'], () =>
    allPages((cursor) => api.GET('/organisations/{id}/members', pageIn(id, cursor))),
  );

export const useInvitations = (id: string): UseQueryResult<Invitation[]> =>
  useWhole(['organisations', id, 'invitations'], () =>
    allPages((cursor) => api.GET('/organisations/{id}/invitations', pageIn(id, cursor))),
  );

export const useEvents = (id: string): UseQueryResult<StoredEvent[]> =>
  useWhole(['organisations', id, 'events'], () =>
    allPages((cursor) => api.GET('/organisations/{id}/events', pageIn(id, cursor))),
  );
