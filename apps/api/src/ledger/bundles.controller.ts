import { Controller, Get, Header, Query, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import contentDisposition from 'content-disposition';
import { found, invalidField } from '#kernel';
import { writeZip } from '#runtime';
import { bundleFiles, lastCheckpoints, recordExport, Store, untilSealed, type SignedCheckpoint } from '#store';
import { Call, Granted } from '../access/call.js';
import { Endpoint, READERS } from '../access/endpoint.js';
import { Context } from '../context.js';
import { bundleQuery, type BundleQuery } from './schemas.js';

@ApiTags('Ledger')
@Controller()
export class BundlesController {
  constructor(
    private readonly context: Context,
    private readonly store: Store,
  ) {}

  @Get('decisions/:id/bundle')
  @Header('cache-control', 'no-store')
  @Endpoint({
    summary: "A decision's evidence bundle, once it is sealed; the download goes on record",
    allow: READERS,
    on: 'decision',
    status: 200,
    file: 'application/zip',
  })
  async getBundle(@Granted() call: Call, @Query({ schema: bundleQuery }) query: BundleQuery): Promise<StreamableFile> {
    const { id: decisionId, sight, caller } = call;
    const review = found(sight.reviews.find(({ decision }) => decision?.decisionId === decisionId));
    const { hash } = found(review.decision).made;
    const checkpoint = await this.checkpointOver(hash, query.key);
    const files = await bundleFiles(this.store.pool, hash, checkpoint);
    const { keyNumber, size } = checkpoint;
    const subject = {
      projectId: sight.project.id,
      reviewId: review.id,
      bodyId: review.bodyId,
      decisionId,
      keyNumber,
      size,
    };
    await recordExport(this.store, caller.person, { kind: 'bundle', subject });
    const zip = await writeZip(files);
    zip.on('error', (err) => {
      this.context.log.error({ err, decisionId }, 'a bundle was cut off');
    });
    const disposition = contentDisposition(`shinsa-decision-${decisionId}.zip`);
    return new StreamableFile(zip, { type: 'application/zip', disposition });
  }

  private async checkpointOver(eventHash: string, keyNumber: number | undefined): Promise<SignedCheckpoint> {
    const { index, checkpoint } = await untilSealed(this.store.pool, eventHash);
    if (keyNumber === undefined) return checkpoint;
    const last = (await lastCheckpoints(this.store.pool)).find((candidate) => candidate.keyNumber === keyNumber);
    if (last && index < last.size) return last;
    throw invalidField('key', {
      ja: 'この番号の鍵は、この決定を含むチェックポイントに署名していません。',
      en: 'No key of this number has signed a checkpoint that covers this decision.',
    });
  }
}
