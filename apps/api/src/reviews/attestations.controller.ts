import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { v7 as newId } from 'uuid';
import { z } from 'zod';
import { entry, found } from '#kernel';
import { attestResults, examineVanishedFailures, recogniseOlderLaw, renewAttestations, runUnderReview } from '#review';
import { Store } from '#store';
import { Call, Granted } from '../access/call.js';
import { Endpoint } from '../access/endpoint.js';
import { Commands } from '../commands.js';
import { day, id, line, prose, requiredProse, resultIds, type Created } from '../http/fields.js';
import { circumstancesOf, policyOf } from './circumstances.js';
import { byReviewer, citation } from './common.js';
import { offersFor } from './offers.js';

const attestation = z.strictObject({
  runId: id,
  resultIds: resultIds.min(1),
  note: prose.default(''),
  documents: z.array(line(255)).max(200).optional().describe('The attachments that it rests on. By default, all'),
});
const WITH_ALERTS = "False leaves the alerts out, as the body's policy may do anyway";
const offerQuery = z.object({ alerts: z.stringbool().optional().describe(WITH_ALERTS) });
const renewal = z.strictObject({
  runId: id,
  note: prose.default('').describe('By default, the earlier note'),
  alerts: z.boolean().optional().describe(WITH_ALERTS),
});
const examination = z.strictObject({ runId: id, resultIds: resultIds.min(1), note: requiredProse });
const olderLaw = z.strictObject({
  reason: requiredProse,
  codeDate: day.optional().describe("The design's date as you saw it; 409 if it is now another"),
});

const offerView = z.strictObject({
  runId: id,
  offers: z.array(z.strictObject({ attestationId: id, note: z.string(), resultIds: z.array(z.string()) })),
});

/** The judgements that a reviewer puts on record ahead of a decision. */
@ApiTags('Reviews')
@Controller('reviews/:id')
export class AttestationsController {
  constructor(
    private readonly store: Store,
    private readonly commands: Commands,
  ) {}

  @Post('attestations')
  @Endpoint({ summary: 'Attest results that are left to a person', ...byReviewer })
  attestResults(
    @Granted() call: Call,
    @Body({ schema: attestation }) content: z.infer<typeof attestation>,
  ): Promise<Created> {
    const command = { attestationId: newId(), reviewId: call.id, ...content };
    return this.commands.onProject(call, {
      content,
      decide: async (project, occasion, sql) => {
        const cited = await citation(sql, content.runId, content.resultIds);
        const policy = await policyOf(sql, project, entry(project.reviews, call.id));
        return attestResults(project, { ...command, citation: cited, policy }, occasion);
      },
      answer: () => ({ id: command.attestationId }),
    });
  }

  @Get('attestation-offers')
  @Endpoint({
    summary: 'Earlier attestations whose grounds have not changed',
    ...byReviewer,
    status: 200,
    answer: offerView,
  })
  async listAttestationOffers(
    @Granted() call: Call,
    @Query({ schema: offerQuery }) { alerts = true }: z.infer<typeof offerQuery>,
  ): Promise<z.infer<typeof offerView>> {
    const { project } = call.sight;
    const review = found(call.sight.review(call.id));
    const offers = (await offersFor(this.store.pool, project, review, alerts)).map(({ earlier, results }) => ({
      attestationId: earlier.id,
      note: earlier.note,
      resultIds: results.map((result) => result.id),
    }));
    return { runId: runUnderReview(project, review).id, offers };
  }

  @Post('attestation-renewal')
  @Endpoint({ summary: 'Attest all that is on offer, in one step', ...byReviewer })
  renewAttestations(
    @Granted() call: Call,
    @Body({ schema: renewal }) content: z.infer<typeof renewal>,
  ): Promise<Created> {
    return this.commands.onProject(call, {
      content,
      decide: async (project, occasion, sql) => {
        const fitting = await offersFor(sql, project, entry(project.reviews, call.id), content.alerts ?? true);
        const offers = fitting.map((offer) => ({ ...offer, attestationId: newId() }));
        return renewAttestations(project, { reviewId: call.id, ...content, offers }, occasion);
      },
      answer: () => ({ id: call.id }),
    });
  }

  @Post('examinations')
  @Endpoint({ summary: 'Record why earlier failures may be gone, or rest on evidence', ...byReviewer })
  examineVanishedFailures(
    @Granted() call: Call,
    @Body({ schema: examination }) content: z.infer<typeof examination>,
  ): Promise<Created> {
    return this.commands.onProject(call, {
      content,
      decide: async (project, occasion, sql) => {
        const { vanishedFailures: vanished } = await circumstancesOf(sql, project, entry(project.reviews, call.id));
        return examineVanishedFailures(project, { reviewId: call.id, ...content, vanished }, occasion);
      },
      answer: () => ({ id: call.id }),
    });
  }

  @Post('older-law')
  @Endpoint({ summary: 'Record why an older law applies (法3条2項)', ...byReviewer })
  recogniseOlderLaw(
    @Granted() call: Call,
    @Body({ schema: olderLaw }) content: z.infer<typeof olderLaw>,
  ): Promise<Created> {
    return this.commands.record(call, content, recogniseOlderLaw, { reviewId: call.id, ...content });
  }
}
