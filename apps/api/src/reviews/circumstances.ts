import { entry, type BodyPolicy } from '#kernel';
import { earlierFailingRunIds, isOpen, runUnderReview } from '#review';
import type { Circumstances, Policies, Project, Review } from '#review';
import { vanishedFailures, type Sql } from '#store';

/** Of every body with a review in the project, and of `others`. */
export async function policiesOf(sql: Sql, project: Project, ...others: readonly string[]): Promise<Policies> {
  const ids = [...[...project.reviews.values()].map(({ bodyId }) => bodyId), ...others];
  const { rows } = await sql.query<{ id: string; policy: BodyPolicy }>(
    'SELECT id, policy FROM organisations WHERE id = ANY ($1)',
    [ids],
  );
  return new Map(rows.map(({ id, policy }) => [id, policy]));
}

export async function circumstancesOf(sql: Sql, project: Project, review: Review): Promise<Circumstances> {
  const run = runUnderReview(project, review);
  const earlier = isOpen(review) && run.status === 'completed' ? earlierFailingRunIds(project, review) : [];
  return { policies: await policiesOf(sql, project), vanishedFailures: await vanishedFailures(sql, run.id, earlier) };
}

export async function policyOf(sql: Sql, project: Project, { bodyId }: Review): Promise<BodyPolicy> {
  return entry(await policiesOf(sql, project), bodyId);
}
