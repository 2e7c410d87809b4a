import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { v7 as newId } from 'uuid';
import { z } from 'zod';
import { ENGINE_VERSION, STATUSES, type ClauseResult } from '#calc';
import { entry } from '#kernel';
import { alertIdsOf, requestRun } from '#review';
import { briefResults, pageOfResults, Store } from '#store';
import { Call, Granted } from '../access/call.js';
import { Endpoint, READERS } from '../access/endpoint.js';
import { Commands } from '../commands.js';
import { created, line, nothing, resultIds, type Created } from '../http/fields.js';
import { pageByPosition, pageOf, toPage, type Page } from '../http/paging.js';
import { groupResults, listingPage, resultGroup, type ListingPage, type ResultGroup } from './listing.js';
import { resultView } from './result-view.js';
import { requireResults, runView, showRun, unfinishedIds, type RunView } from './views.js';

const resultFilter = pageByPosition.extend({
  status: z.enum(STATUSES).optional(),
  alert: z.stringbool().optional().describe('Only the alerts, or only the other results'),
  clause: line(100).optional(),
  result: resultIds.element.describe('The id of one result').optional(),
});
type ResultFilter = z.infer<typeof resultFilter>;

@ApiTags('Runs')
@Controller()
export class RunsController {
  constructor(
    private readonly store: Store,
    private readonly commands: Commands,
  ) {}

  @Post('revisions/:id/runs')
  @Endpoint({
    summary: 'Calculate again, after a failed run or under a newer engine',
    allow: ['designer', 'reviewer'],
    on: 'revision',
    status: 201,
    answer: created,
  })
  requestRun(@Granted() call: Call, @Body({ schema: nothing }) content: object): Promise<Created> {
    const command = { revisionId: call.id, runId: newId(), engineVersion: ENGINE_VERSION };
    return this.commands.record(call, content, requestRun, command, command.runId);
  }

  @Get('runs/:id')
  @Endpoint({ summary: 'A run', allow: READERS, on: 'run', status: 200, answer: runView })
  async getRun(@Granted() { id, sight }: Call): Promise<RunView> {
    const run = entry(sight.project.runs, id);
    return showRun(run, await this.store.outbox.started(unfinishedIds([run])));
  }

  @Get('runs/:id/results')
  @Endpoint({
    summary: "A completed run's results",
    allow: READERS,
    on: 'run',
    status: 200,
    answer: pageOf(resultView),
  })
  async listResults(
    @Granted() { id, sight }: Call,
    @Query({ schema: resultFilter }) { status, alert, clause, result, cursor, limit }: ResultFilter,
  ): Promise<Page<ClauseResult>> {
    const run = entry(sight.project.runs, id);
    requireResults(run);
    const among = alert === undefined ? undefined : { ids: alertIdsOf(run), wanted: alert };
    const rows = await pageOfResults(
      this.store.pool,
      id,
      { status, clause, id: result, among },
      cursor ?? -1,
      limit + 1,
    );
    return toPage(
      rows,
      limit,
      ({ position }) => position,
      (row) => row.result,
    );
  }

  @Get('runs/:id/listing')
  @Endpoint({
    summary: "A completed run's results without their working, in large pages",
    allow: READERS,
    on: 'run',
    status: 200,
    answer: pageOf(resultGroup),
  })
  async listResultGroups(
    @Granted() { id, sight }: Call,
    @Query({ schema: listingPage }) { cursor = -1, limit }: ListingPage,
  ): Promise<Page<ResultGroup>> {
    requireResults(entry(sight.project.runs, id));
    const rows = await briefResults(this.store.pool, id, cursor, limit + 1);
    const { items, nextCursor } = toPage(
      rows,
      limit,
      ({ position }) => position,
      (row) => row,
    );
    return { items: groupResults(items), nextCursor };
  }
}
