import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Status } from '#calc';
import { api } from '../../api/client.js';
import { allPages, IMMUTABLE } from '../../api/queries.js';
import type { ResultRow } from '../../results/result-tools.js';

export type ResultsById = ReadonlyMap<string, ResultRow>;

/** The results of completed runs that have one status. Where runs share an id, the last run's is kept. */
export function useResultsById(runIds: readonly string[], status: Status): UseQueryResult<ResultsById> {
  const distinct = [...new Set(runIds)];
  const ofRun = (id: string): Promise<ResultRow[]> =>
    allPages((cursor) => api.GET('/runs/{id}/results', { params: { path: { id }, query: { status, cursor } } }));
  return useQuery({
    queryKey: ['results-by-id', distinct, status],
    queryFn: async () => new Map((await Promise.all(distinct.map(ofRun))).flat().map((result) => [result.id, result])),
    ...IMMUTABLE,
  });
}

export const among = (results: ResultsById, ids: readonly string[]): ResultRow[] =>
  ids.flatMap((id) => results.get(id) ?? []);
