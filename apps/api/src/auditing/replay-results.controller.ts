import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { conflict, entry, found } from '#kernel';
import { REPLAY_STATUSES, type ReplayReport } from '#review';
import { Store } from '#store';
import { Call, Granted } from '../access/call.js';
import { Endpoint } from '../access/endpoint.js';
import { id as idSchema } from '../http/fields.js';
import { pageById, pageByPosition, pageOf, toPage, type Page, type PageByPosition } from '../http/paging.js';
import {
  replayedDecision,
  replayDifference,
  showReplayed,
  type ReplayDifference,
  type ReplayedDecision,
} from './replay-views.js';

const itemQuery = pageById.extend({
  status: z.enum(REPLAY_STATUSES).optional().describe('Without it, those that changed and those that failed'),
});

const NOT_REPLAYED = {
  ja: 'この決定は再計算が完了していないため、差異を示せません。',
  en: 'This decision has not been calculated again, so its differences are not known.',
};

const onReplay = { allow: ['auditor'], on: 'replay', status: 200 } as const;

@ApiTags('Auditing')
@Controller('replays/:id/decisions')
export class ReplayResultsController {
  constructor(private readonly store: Store) {}

  @Get()
  @Endpoint({
    summary: 'The decisions whose results changed in a replay',
    answer: pageOf(replayedDecision),
    ...onReplay,
  })
  async listReplayedDecisions(
    @Granted() { id: replayId }: Call,
    @Query({ schema: itemQuery }) { status, cursor, limit }: z.infer<typeof itemQuery>,
  ): Promise<Page<ReplayedDecision>> {
    const { prisma } = this.store;
    const items = await prisma.replayItem.findMany({
      where: { replayId, status: status ?? { in: ['changed', 'failed'] }, decisionId: { gt: cursor } },
      orderBy: { decisionId: 'asc' },
      take: limit + 1,
    });
    const rows = await prisma.decision.findMany({ where: { id: { in: items.map(({ decisionId }) => decisionId) } } });
    const decisions = new Map(rows.map((row) => [row.id, row]));
    return toPage(
      items,
      limit,
      ({ decisionId }) => decisionId,
      (item) => showReplayed(item, entry(decisions, item.decisionId)),
    );
  }

  @Get(':decision/differences')
  @Endpoint({
    summary: 'Each changed result, before and after, gravest first',
    answer: pageOf(replayDifference),
    ...onReplay,
  })
  async listDifferences(
    @Granted() { id: replayId }: Call,
    @Param('decision') given: string,
    @Query({ schema: pageByPosition }) { cursor, limit }: PageByPosition,
  ): Promise<Page<ReplayDifference>> {
    const { prisma } = this.store;
    const key = { replayId, decisionId: found(idSchema.safeParse(given).data) };
    const { report } = found(await prisma.replayItem.findUnique({ where: { replayId_decisionId: key } }));
    // An empty list would read as "nothing changed".
    if (!(report as ReplayReport | null)?.verdict) throw conflict('not-replayed', NOT_REPLAYED);
    const rows = await prisma.replayDifference.findMany({
      where: { ...key, position: { gt: cursor } },
      orderBy: { position: 'asc' },
      take: limit + 1,
    });
    return toPage(
      rows,
      limit,
      ({ position }) => position,
      ({ body }) => JSON.parse(body) as ReplayDifference,
    );
  }
}
