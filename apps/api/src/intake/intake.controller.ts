import { Controller, Get, Post, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import contentDisposition from 'content-disposition';
import { TOO_MANY_ROWS } from '#intake';
import { conflict, entry, invalid } from '#kernel';
import { readWholeFile, Store } from '#store';
import { Call, Granted } from '../access/call.js';
import { Endpoint, READERS } from '../access/endpoint.js';
import { readForm } from '../uploads/form.js';
import { DESIGN_FILES } from '../uploads/openapi.js';
import { Uploads } from '../uploads/uploads.js';
import { NO_DESIGN } from './jobs.js';
import { Reader } from './reader.js';
import { importedDesign } from './views.js';

const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

const IMPORT_BODY = {
  required: true,
  content: { 'multipart/form-data': { schema: { type: 'object', required: ['design'], properties: DESIGN_FILES } } },
};

@ApiTags('Files')
@Controller()
export class IntakeController {
  constructor(
    private readonly store: Store,
    private readonly uploads: Uploads,
    private readonly reader: Reader,
  ) {}

  @Get('workbook')
  @Endpoint({ summary: 'The blank Excel template', allow: 'member', status: 200, file: XLSX })
  getWorkbookTemplate(): Promise<StreamableFile> {
    return this.workbook('設計データ.xlsx');
  }

  @Get('revisions/:id/workbook')
  @Endpoint({
    summary: 'The design, as a workbook that reads back to it',
    allow: READERS,
    on: 'revision',
    status: 200,
    file: XLSX,
  })
  async getRevisionWorkbook(@Granted() { id, sight }: Call): Promise<StreamableFile> {
    const { number, designSha256 } = entry(sight.project.revisions, id);
    return this.workbook(`設計データ_第${number}版.xlsx`, await readWholeFile(this.store.pool, designSha256));
  }

  @Post('imports')
  @Endpoint({
    summary: 'The design that files hold, as far as it goes. Nothing is recorded',
    allow: ['designer'],
    status: 200,
    answer: importedDesign,
    readsOwnBody: true,
    body: IMPORT_BODY,
  })
  importDesign(@Granted() call: Call): Promise<StreamableFile> {
    if (!call.request.isMultipart()) throw invalid([NO_DESIGN]);
    return this.uploads.receive(
      call,
      (request, spool) => readForm(request, spool, { takesDesign: true, texts: ['note'] }),
      async ({ design, tables, faults }) => {
        if (!design || faults.length > 0) throw invalid([...faults, ...(design ? [] : [NO_DESIGN])]);
        const answer = await this.reader.run('importFiles', { design, tables }, [design, ...tables]);
        if (Array.isArray(answer)) throw invalid(answer);
        return new StreamableFile(answer, { type: 'application/json; charset=utf-8' });
      },
    );
  }

  private async workbook(name: string, design?: Uint8Array): Promise<StreamableFile> {
    const bytes = await this.reader.run('workbookOf', design, []);
    if (!bytes) throw conflict('too-many-rows', TOO_MANY_ROWS);
    return new StreamableFile(bytes, { type: XLSX, disposition: contentDisposition(name) });
  }
}
