import { Body, Controller, Delete, Get, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { v7 as newId } from 'uuid';
import { z } from 'zod';
import { found } from '#kernel';
import { discardFinding, draftFinding, issueFindings, numberedFindings, redraftFinding, REQUESTS } from '#review';
import { Store } from '#store';
import { Call, Granted } from '../access/call.js';
import { Endpoint, READERS } from '../access/endpoint.js';
import { Commands } from '../commands.js';
import { day, id, line, prose, requiredProse, resultIds, type Created } from '../http/fields.js';
import { pageByPosition, pageOf, type Page, type PageByPosition } from '../http/paging.js';
import { saying } from '../http/validation.js';
import { byReviewer, citation, numbered, type Numbered } from '../reviews/common.js';
import { findingOf } from './subject.js';
import { findingView, showFindings, type FindingView } from './views.js';

const draft = z
  .strictObject({
    text: requiredProse,
    runId: id.optional(),
    resultIds: resultIds.default([]),
    document: z.strictObject({ name: line(255), page: z.int().min(1).optional() }).optional(),
  })
  .refine((finding) => finding.runId !== undefined || finding.resultIds.length === 0, {
    path: ['runId'],
    ...saying({ ja: '結果を指定するときは計算の ID も必要です。', en: 'Results are named together with their run.' }),
  });
type Draft = z.infer<typeof draft>;

const notice = z.strictObject({
  request: z.enum(REQUESTS).describe('補正, or 追加説明書'),
  replyBy: day,
  note: prose.default(''),
  findings: z
    .array(z.strictObject({ id, text: z.string() }))
    .optional()
    .describe('The drafts and reopened findings as you saw them; 409 if they now differ'),
});

/** Findings, from the draft to the notice. */
@ApiTags('Findings')
@Controller()
export class FindingsController {
  constructor(
    private readonly store: Store,
    private readonly commands: Commands,
  ) {}

  @Post('reviews/:id/findings')
  @Endpoint({ summary: 'Draft a finding: on results, on a document, or general', ...byReviewer })
  draftFinding(@Granted() call: Call, @Body({ schema: draft }) content: Draft): Promise<Created> {
    return this.draft(call, content, draftFinding, { reviewId: call.id, findingId: newId() });
  }

  @Get('reviews/:id/findings')
  @Endpoint({
    summary: "A review's findings; drafts only for its body",
    allow: READERS,
    on: 'review',
    status: 200,
    answer: pageOf(findingView),
  })
  async listFindings(
    @Granted() call: Call,
    @Query({ schema: pageByPosition }) { cursor = 0, limit }: PageByPosition,
  ): Promise<Page<FindingView>> {
    const review = found(call.sight.review(call.id));
    const end = cursor + limit;
    const items = await showFindings(
      this.store.pool,
      call.sight.project,
      review,
      numberedFindings(review).slice(cursor, end),
    );
    return { items, nextCursor: end < review.findings.size ? String(end) : null };
  }

  @Get('findings/:id')
  @Endpoint({
    summary: 'A finding, with its figures then and now',
    allow: READERS,
    on: 'finding',
    status: 200,
    answer: findingView,
  })
  async getFinding(@Granted() call: Call): Promise<FindingView> {
    const review = found(call.sight.reviewOfFinding(call.id));
    const finding = numberedFindings(review).filter((candidate) => candidate.id === call.id);
    return found((await showFindings(this.store.pool, call.sight.project, review, finding))[0]);
  }

  @Put('findings/:id')
  @Endpoint({ summary: 'Rewrite a draft', allow: ['reviewer'], on: 'finding', status: 204 })
  async redraftFinding(@Granted() call: Call, @Body({ schema: draft }) content: Draft): Promise<void> {
    await this.draft(call, content, redraftFinding, findingOf(call));
  }

  @Delete('findings/:id')
  @Endpoint({ summary: 'Discard a draft', allow: ['reviewer'], on: 'finding', status: 204 })
  async discardFinding(@Granted() call: Call): Promise<void> {
    await this.commands.record(call, {}, discardFinding, findingOf(call));
  }

  @Post('reviews/:id/notices')
  @Endpoint({
    summary: 'Issue the drafts and reopened findings as a "cannot decide" notice',
    ...byReviewer,
    answer: numbered,
  })
  issueFindings(@Granted() call: Call, @Body({ schema: notice }) content: z.infer<typeof notice>): Promise<Numbered> {
    const noticeId = newId();
    return this.commands.numbered(call, { content, series: 'N', id: noticeId }, (project, noticeNumber, occasion) =>
      issueFindings(project, { reviewId: call.id, noticeId, noticeNumber, ...content }, occasion),
    );
  }

  private draft(
    call: Call,
    content: Draft,
    decide: typeof draftFinding,
    ids: { reviewId: string; findingId: string },
  ): Promise<Created> {
    return this.commands.onProject(call, {
      content,
      decide: async (project, occasion, sql) =>
        decide(
          project,
          { ...ids, ...content, citation: await citation(sql, content.runId, content.resultIds) },
          occasion,
        ),
      answer: () => ({ id: ids.findingId }),
    });
  }
}
