import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { answer, api, byId } from '../api/client.js';
import { allPages, IMMUTABLE, WAITING_MS, WATCHING_MS } from '../api/queries.js';
import { isUnfinished } from '../api/runs.js';
import type { Project, Run } from '../api/types.js';
import { judgementNeed, type Approvals, type JudgementNeed } from './progress.js';

/** Followed closely while a worker has one of its runs. */
export function useProject(id: string): UseQueryResult<Project> {
  return useQuery({
    queryKey: ['project', id],
    queryFn: () => answer(api.GET('/projects/{id}', byId(id))),
    refetchInterval: ({ state }) =>
      state.data?.revisions.some(({ run }) => isUnfinished(run)) ? WAITING_MS : WATCHING_MS,
  });
}

export function useApprovals({ reviews }: Project): UseQueryResult<Approvals> {
  const ids = reviews.filter(({ state }) => state === 'approved').map(({ id }) => id);
  return useQuery({
    queryKey: ['approvals', ids],
    queryFn: async () => {
      const approved = await Promise.all(ids.map((id) => answer(api.GET('/reviews/{id}', byId(id)))));
      return new Map(
        approved.flatMap(({ id, decision, minorChanges }) => {
          const minorRevisionIds = minorChanges.map(({ revisionId }) => revisionId);
          return decision ? [[id, { ...decision, minorRevisionIds }] as const] : [];
        }),
      );
    },
    refetchInterval: WATCHING_MS,
  });
}

export function useJudgementNeed(run: Run | undefined): UseQueryResult<JudgementNeed> {
  const id = run?.status === 'completed' ? run.id : undefined;
  return useQuery({
    queryKey: ['judgement-need', id],
    queryFn: async () =>
      judgementNeed(
        id === undefined
          ? []
          : await allPages((cursor) =>
              api.GET('/runs/{id}/results', { params: { path: { id }, query: { clause: 'act-6-3', cursor } } }),
            ),
      ),
    ...IMMUTABLE,
  });
}
