import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { createContext, use } from 'react';
import { answer, api, byId } from '../api/client.js';
import { allPages, WAITING_MS, WATCHING_MS } from '../api/queries.js';
import type { Finding, Project, Review, Revision } from '../api/types.js';

/** A review with all that its page shows around it. */
export interface Case {
  readonly review: Review;
  readonly project: Project;
  /** The one under review. */
  readonly revision: Revision;
  readonly findings: readonly Finding[];
}

export type Action = Review['allowedActions'][number];

async function fetchCase(id: string): Promise<Case> {
  const review = await answer(api.GET('/reviews/{id}', byId(id)));
  // Read after the review, so the project has its revision.
  const [project, findings] = await Promise.all([
    answer(api.GET('/projects/{id}', byId(review.projectId))),
    allPages((cursor) => api.GET('/reviews/{id}/findings', { params: { path: { id }, query: { cursor } } })),
  ]);
  const revision = project.revisions.find((one) => one.id === review.revisionId);
  if (!revision) throw new Error('The revision under review is not in its project');
  return { review, project, revision, findings };
}

/** The review was read first, and may not know yet that its run has ended. */
const awaitsRun = ({ review, project, revision }: Case): boolean =>
  project.revisions.some(({ run }) => run.finishedAt === null) ||
  (review.turn !== null && revision.run.status === 'completed' && isUnmet(review, 'run-completed'));

export function useCaseQuery(id: string): UseQueryResult<Case> {
  return useQuery({
    queryKey: ['case', id],
    queryFn: () => fetchCase(id),
    // Whoever comes back to a review sees it as it is, and never for a moment as it was.
    gcTime: 0,
    refetchInterval: ({ state: { data } }) => (data && awaitsRun(data) ? WAITING_MS * 2 : WATCHING_MS),
  });
}

export const CaseContext = createContext<Case | undefined>(undefined);

export function useCase(): Case {
  const current = use(CaseContext);
  if (!current) throw new Error('This belongs on the page of a review');
  return current;
}

export const isUnmet = ({ requirements }: Review, name: string): boolean =>
  requirements.some((requirement) => requirement.name === name && requirement.status === 'unmet');

export const findingsIn = ({ findings }: Case, ...states: readonly Finding['state'][]): Finding[] =>
  findings.filter(({ state }) => states.includes(state));
