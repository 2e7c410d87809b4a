import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { found } from '#kernel';
import { REVIEW_KINDS, REVIEW_STATES } from '#review';
import { Store } from '#store';
import { Call, Granted } from '../access/call.js';
import { Endpoint, READERS } from '../access/endpoint.js';
import { id } from '../http/fields.js';
import { pageOf, type Page } from '../http/paging.js';
import { languageOf } from '../http/problem.filter.js';
import { workList, workPage } from '../http/work-list.js';
import { circumstancesOf } from './circumstances.js';
import { reviewSummary, summariseReview, type ReviewSummary } from './summary.js';
import { reviewView, showReview, type ReviewView } from './views.js';

const reviewList = workList.extend({
  state: z.enum(REVIEW_STATES).optional(),
  open: z.stringbool().optional().describe('Neither decided nor withdrawn'),
  kind: z.enum(REVIEW_KINDS).optional(),
  assignee: z.union([id, z.enum(['me', 'nobody'])]).optional(),
});

@ApiTags('Reviews')
@Controller('reviews')
export class ReviewsController {
  constructor(private readonly store: Store) {}

  @Get()
  @Endpoint({
    summary: "The reviews that I may see: a body's inbox",
    allow: READERS,
    status: 200,
    answer: pageOf(reviewSummary),
  })
  listReviews(
    @Granted() { caller }: Call,
    @Query({ schema: reviewList }) query: z.infer<typeof reviewList>,
  ): Promise<Page<ReviewSummary>> {
    const { firmId, bodyIds } = caller.reach;
    const { state, open, kind, assignee } = query;
    const assigneeId = assignee === 'me' ? caller.person.id : assignee === 'nobody' ? null : assignee;
    const where = {
      state,
      open,
      kind,
      assigneeId,
      ...(firmId === null ? { bodyId: { in: bodyIds.slice() } } : { firmId }),
    };
    return workPage(query, where, (window) => this.store.prisma.review.findMany(window), summariseReview);
  }

  @Get(':id')
  @Endpoint({
    summary: 'A review, and what its approval needs',
    allow: READERS,
    on: 'review',
    status: 200,
    answer: reviewView,
  })
  async getReview(@Granted() call: Call): Promise<ReviewView> {
    const { sight, caller, request } = call;
    const review = found(sight.review(call.id));
    const circumstances = await circumstancesOf(this.store.pool, sight.project, review);
    const occasion = { actor: caller.person, at: new Date().toISOString() };
    return showReview(sight.project, review, circumstances, occasion, languageOf(request));
  }
}
