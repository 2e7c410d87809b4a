import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { conflict, dayInJapan, daysBetween, found } from '#kernel';
import { numberedFindings, revisionUnderReview, runUnderReview, Sight } from '#review';
import { Store } from '#store';
import { Call, Granted } from '../access/call.js';
import { Endpoint, READERS } from '../access/endpoint.js';
import { findingView, showFindings, type FindingView } from '../findings/views.js';
import { instant } from '../http/fields.js';
import { languageOf } from '../http/problem.filter.js';
import { circumstancesOf } from '../reviews/circumstances.js';
import { reviewView, showReview } from '../reviews/views.js';
import { revisionView, showRevision } from '../revisions/views.js';
import { runView, showRun } from '../runs/views.js';

const snapshotQuery = z.strictObject({
  at: z.iso.datetime({ offset: true }).describe('Events of this very moment count. A future moment counts as now'),
});

const snapshot = z
  .strictObject({
    at: instant,
    review: reviewView.omit({ requirements: true, allowedActions: true }),
    revision: revisionView,
    run: runView,
    findings: z.array(findingView),
  })
  .meta({ id: 'ReviewSnapshot' });

const NOT_YET_FILED = {
  ja: '指定した時点では、この審査はまだ申請されていません。',
  en: 'This review had not been filed by then.',
};

/** Results that a run gave only later are in the store by now. */
function withoutLaterResults(finding: FindingView): FindingView {
  if (finding.nowRunId !== null) return finding;
  return { ...finding, results: finding.results.map((pair) => ({ ...pair, after: null })) };
}

@ApiTags('Auditing')
@Controller()
export class SnapshotController {
  constructor(private readonly store: Store) {}

  @Get('reviews/:id/snapshot')
  @Endpoint({
    summary: 'A review as it stood at a moment, as far as I may see it today',
    allow: READERS,
    on: 'review',
    status: 200,
    answer: snapshot,
  })
  async getSnapshot(
    @Granted() { id, sight, caller, request }: Call,
    @Query({ schema: snapshotQuery }) query: z.infer<typeof snapshotQuery>,
  ): Promise<z.infer<typeof snapshot>> {
    const moment = new Date(Math.min(Date.parse(query.at), Date.now()));
    if (moment < new Date(found(sight.review(id)).filed.at)) throw conflict('not-yet-filed', NOT_YET_FILED);
    const at = moment.toISOString();
    const project = found(await this.store.projects.loadAt(sight.project.id, moment));
    const review = found(new Sight(project, caller.reach).review(id));
    const circumstances = await circumstancesOf(this.store.pool, project, review);
    const occasion = { actor: caller.person, at };
    // These two speak of the caller and of today's policy, not of that moment.
    const { requirements, allowedActions, ...shown } = showReview(
      project,
      review,
      circumstances,
      occasion,
      languageOf(request),
    );
    const findings = await showFindings(this.store.pool, project, review, numberedFindings(review));
    return {
      at,
      review: { ...shown, daysLeft: shown.dueOn === null ? null : daysBetween(dayInJapan(at), shown.dueOn) },
      revision: showRevision(project, revisionUnderReview(project, review), new Map()),
      run: showRun(runUnderReview(project, review), new Map()),
      findings: findings.map(withoutLaterResults),
    };
  }
}
