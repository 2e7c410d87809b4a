import { Body, Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { v7 as newId } from 'uuid';
import { z } from 'zod';
import { currentRun, fileReview, recordMinorChange, resubmit, REVIEW_KINDS, withdraw } from '#review';
import { Store } from '#store';
import { Call, Granted } from '../access/call.js';
import { Endpoint } from '../access/endpoint.js';
import { Commands } from '../commands.js';
import { id, line, prose, requiredProse, type Created } from '../http/fields.js';
import { alertResultsOf } from '../runs/alerts.js';
import { policiesOf } from './circumstances.js';
import { byDesigner } from './common.js';

const filing = z.strictObject({
  kind: z.enum(REVIEW_KINDS),
  bodyId: id,
  revisionId: id,
  changes: id.optional().describe('For a 計画変更, the approval that it alters. By default, the latest in effect'),
});
const resubmission = z.strictObject({ revisionId: id, note: prose.default('') });
const withdrawal = z.strictObject({ reason: prose.default('') });
const minorChange = z.strictObject({
  revisionId: id,
  ground: line(200).describe('The item of 規則3条の2 1項 that it falls under'),
  description: requiredProse,
});

/** What a firm does in a review. */
@ApiTags('Reviews')
@Controller()
export class FilingsController {
  constructor(
    private readonly store: Store,
    private readonly commands: Commands,
  ) {}

  @Post('projects/:id/reviews')
  @Endpoint({ summary: 'File a revision with a body', ...byDesigner, on: 'project' })
  async fileReview(@Granted() call: Call, @Body({ schema: filing }) content: z.infer<typeof filing>): Promise<Created> {
    const { bodyId, ...named } = content;
    const command = { reviewId: newId(), ...named, body: await this.store.organisations.load(bodyId) };
    return this.commands.onProject(call, {
      content,
      decide: async (project, occasion, sql) =>
        fileReview(project, { ...command, policies: await policiesOf(sql, project, bodyId) }, occasion),
      answer: () => ({ id: command.reviewId }),
    });
  }

  @Post('reviews/:id/resubmission')
  @Endpoint({ summary: 'Give the turn back to the body, or put a later revision before it', ...byDesigner })
  resubmitReview(
    @Granted() call: Call,
    @Body({ schema: resubmission }) content: z.infer<typeof resubmission>,
  ): Promise<Created> {
    return this.commands.record(call, content, resubmit, { reviewId: call.id, ...content });
  }

  @Post('reviews/:id/withdrawal')
  @Endpoint({ summary: 'Withdraw a filing', ...byDesigner })
  withdrawReview(
    @Granted() call: Call,
    @Body({ schema: withdrawal }) content: z.infer<typeof withdrawal>,
  ): Promise<Created> {
    return this.commands.record(call, content, withdraw, { reviewId: call.id, ...content });
  }

  @Post('reviews/:id/minor-changes')
  @Endpoint({ summary: 'Put a 軽微な変更 on record with an approved 確認', ...byDesigner })
  recordMinorChange(
    @Granted() call: Call,
    @Body({ schema: minorChange }) content: z.infer<typeof minorChange>,
  ): Promise<Created> {
    return this.commands.onProject(call, {
      content,
      decide: async (project, occasion, sql) => {
        const run = project.revisions.has(content.revisionId) ? currentRun(project, content.revisionId) : undefined;
        const alertResults = run && (await alertResultsOf(sql, run));
        return recordMinorChange(project, { reviewId: call.id, ...content, alertResults }, occasion);
      },
      answer: () => ({ id: call.id }),
    });
  }
}
