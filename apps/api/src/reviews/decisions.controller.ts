import { Body, Controller, Get, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { v7 as newId } from 'uuid';
import { z } from 'zod';
import { entry, found } from '#kernel';
import { approve, concur, OUTCOMES, recordLossOfEffect, reject, runUnderReview } from '#review';
import { Call, Granted } from '../access/call.js';
import { Endpoint, READERS } from '../access/endpoint.js';
import { Commands } from '../commands.js';
import { created, id, prose, requiredProse, resultIds, type Created } from '../http/fields.js';
import { alertResultsOf } from '../runs/alerts.js';
import { circumstancesOf } from './circumstances.js';
import { byReviewer, citation, numbered, type Numbered } from './common.js';
import { decisionView, showDecision, type DecisionView } from './decision-view.js';

const concurrence = z.strictObject({ outcome: z.enum(OUTCOMES), revisionId: id, runId: id });
const decision = concurrence.extend({
  reason: prose.default('').describe('A rejection needs one'),
  resultIds: resultIds.default([]).describe('A rejection that names none cites all that fail or are incomplete'),
});
const lossOfEffect = z.strictObject({ reason: requiredProse });

@ApiTags('Reviews')
@Controller()
export class DecisionsController {
  constructor(private readonly commands: Commands) {}

  @Post('reviews/:id/concurrence')
  @Endpoint({ summary: "Agree with an outcome, ahead of another reviewer's decision", ...byReviewer })
  concurWithOutcome(
    @Granted() call: Call,
    @Body({ schema: concurrence }) content: z.infer<typeof concurrence>,
  ): Promise<Created> {
    return this.commands.record(call, content, concur, { reviewId: call.id, ...content });
  }

  @Post('reviews/:id/decision')
  @Endpoint({ summary: 'Approve or reject; a decision is final', ...byReviewer, answer: numbered })
  decideReview(
    @Granted() call: Call,
    @Body({ schema: decision }) content: z.infer<typeof decision>,
  ): Promise<Numbered> {
    const command = { decisionId: newId(), reviewId: call.id, ...content };
    const decide = content.outcome === 'approved' ? approve : reject;
    return this.commands.numbered(
      call,
      { content, series: 'N', id: command.decisionId },
      async (project, noticeNumber, occasion, sql) => {
        const cited = await citation(sql, content.runId, content.resultIds, ['fail', 'incomplete']);
        const review = entry(project.reviews, call.id);
        const circumstances = await circumstancesOf(sql, project, review);
        const alertResults = await alertResultsOf(sql, runUnderReview(project, review));
        return decide(project, { ...command, noticeNumber, citation: cited, circumstances, alertResults }, occasion);
      },
    );
  }

  @Get('decisions/:id')
  @Endpoint({
    summary: 'A decision, and what it rests on',
    allow: READERS,
    on: 'decision',
    status: 200,
    answer: decisionView,
  })
  getDecision(@Granted() call: Call): DecisionView {
    return showDecision(call.sight.project, found(call.sight.reviewOfDecision(call.id)));
  }

  @Post('decisions/:id/loss-of-effect')
  @Endpoint({
    summary: 'Record that an approval lost effect',
    allow: ['auditor'],
    on: 'decision',
    status: 201,
    answer: created,
  })
  recordLossOfEffect(
    @Granted() call: Call,
    @Body({ schema: lossOfEffect }) content: z.infer<typeof lossOfEffect>,
  ): Promise<Created> {
    const command = { decisionId: call.id, ...content, overseenBodyIds: call.caller.reach.bodyIds };
    return this.commands.record(call, content, recordLossOfEffect, command);
  }
}
