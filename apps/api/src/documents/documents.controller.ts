import { Controller, Get, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import contentDisposition from 'content-disposition';
import { z } from 'zod';
import { entry, found } from '#kernel';
import { sha256 } from '#ledger';
import { readWholeFile, recordExport, Store } from '#store';
import { Call, Granted } from '../access/call.js';
import { Endpoint, READERS } from '../access/endpoint.js';
import { instant, storedFile } from '../http/fields.js';
import { requireResults } from '../runs/views.js';
import { Documents } from './documents.js';

const PDF = 'application/pdf';
const toReaders = { allow: READERS, status: 200 } as const;

const noticeView = z
  .strictObject({
    code: z.string(),
    publicUrl: z.url().describe('What the QR code holds'),
    checkpoint: z.string().describe('The signed note that is printed on it'),
    file: storedFile,
    renderedAt: instant,
  })
  .meta({ id: 'DecisionNotice' });

@ApiTags('Documents')
@Controller()
export class DocumentsController {
  constructor(
    private readonly store: Store,
    private readonly documents: Documents,
  ) {}

  @Get('runs/:id/report.pdf')
  @Endpoint({ summary: "A completed run's calculation report", on: 'run', ...toReaders, file: PDF })
  async getReportPdf(@Granted() call: Call): Promise<StreamableFile> {
    const { runs, revisions } = call.sight.project;
    const run = entry(runs, call.id);
    requireResults(run);
    const pdf = await this.documents.report(call, 'calculation', run.requested.hash);
    const name = `計算書_第${entry(revisions, run.revisionId).number}版.pdf`;
    const bodyIds = [...new Set(call.sight.reviewsOfRevision(run.revisionId).map(({ bodyId }) => bodyId))];
    return this.handOver(call, 'calculation-report', { runId: run.id, bodyIds }, name, pdf);
  }

  @Get('reviews/:id/findings.pdf')
  @Endpoint({ summary: "A review's issued findings and their answers", on: 'review', ...toReaders, file: PDF })
  async getFindingsPdf(@Granted() call: Call): Promise<StreamableFile> {
    const { id: reviewId, bodyId, trail, filed, acceptance } = found(call.sight.review(call.id));
    const pdf = await this.documents.report(call, 'findings', (trail.at(-1) ?? filed).hash);
    const name = `指摘回答一覧${acceptance ? `_${acceptance.number}` : ''}.pdf`;
    return this.handOver(call, 'findings-list', { reviewId, bodyId }, name, pdf);
  }

  @Get('decisions/:id/notice.pdf')
  @Endpoint({ summary: "A decision's notice, always the same bytes", on: 'decision', ...toReaders, file: PDF })
  async getNoticePdf(@Granted() call: Call): Promise<StreamableFile> {
    const { id: reviewId, bodyId } = found(call.sight.reviewOfDecision(call.id));
    const { file } = await this.documents.notice(call);
    const pdf = await readWholeFile(this.store.pool, file.sha256);
    return this.handOver(call, 'notice', { reviewId, bodyId, decisionId: call.id }, file.name, pdf);
  }

  @Get('decisions/:id/notice')
  @Endpoint({ summary: "A notice's hash and public address", on: 'decision', ...toReaders, answer: noticeView })
  async getNotice(@Granted() call: Call): Promise<z.infer<typeof noticeView>> {
    const { code, publicUrl, checkpoint, file, made } = await this.documents.notice(call);
    return { code, publicUrl, checkpoint, file, renderedAt: made.at };
  }

  private async handOver(call: Call, kind: string, ids: object, name: string, pdf: Buffer): Promise<StreamableFile> {
    const subject = { projectId: call.sight.project.id, ...ids, sha256: sha256(pdf) };
    await recordExport(this.store, call.caller.person, { kind, subject });
    return new StreamableFile(pdf, { type: PDF, disposition: contentDisposition(name, { type: 'inline' }) });
  }
}
