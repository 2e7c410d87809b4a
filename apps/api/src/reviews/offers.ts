import type { ClauseResult, Design } from '#calc';
import { entry } from '#kernel';
import { alertIdsOf, attestationOffers, runUnderReview, unattestedResultIds } from '#review';
import type { Grounds, Offer, Project, Review } from '#review';
import { readWholeFile, resultsById, type Sql } from '#store';
import { policyOf } from './circumstances.js';

export async function storedDesign(sql: Sql, designSha256: string): Promise<Design> {
  return JSON.parse((await readWholeFile(sql, designSha256)).toString()) as Design;
}

async function groundsOf(sql: Sql, project: Project, runId: string, resultIds: readonly string[]): Promise<Grounds> {
  const { designSha256, files } = entry(project.revisions, entry(project.runs, runId).revisionId);
  const results = new Map<string, ClauseResult>();
  for (let wanted = resultIds; wanted.length > 0;) {
    const loaded = await resultsById(sql, runId, wanted);
    for (const [id, result] of loaded) results.set(id, result);
    const sources = [...loaded.values()].flatMap(({ inputs }) =>
      inputs.flatMap((input) => (input.origin === 'computed' ? input.result : [])),
    );
    wanted = [...new Set(sources)].filter((id) => !results.has(id));
  }
  return { design: await storedDesign(sql, designSha256), files, results };
}

/**
 * The review's attestations of other runs, as far as they fit the run under review.
 * A renewal is a batch, so it takes in no alert where the caller or the body's policy wants a reason for each.
 */
export async function offersFor(sql: Sql, project: Project, review: Review, withAlerts: boolean): Promise<Offer[]> {
  const run = runUnderReview(project, review);
  const { needsAlertReasons } = await policyOf(sql, project, review);
  const leftOut = new Set(withAlerts && !needsAlertReasons ? [] : alertIdsOf(run));
  const open = unattestedResultIds(review, run).filter((id) => !leftOut.has(id));
  const attestations = review.attestations.filter(({ runId }) => runId !== run.id);
  if (open.length === 0 || attestations.length === 0) return [];
  const earlier = new Map<string, Grounds>();
  for (const runId of new Set(attestations.map((attestation) => attestation.runId))) {
    earlier.set(runId, await groundsOf(sql, project, runId, open));
  }
  return attestationOffers(attestations, earlier, await groundsOf(sql, project, run.id, open), open);
}
