import { Controller, Get, Query, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import contentDisposition from 'content-disposition';
import { z } from 'zod';
import { entry, found } from '#kernel';
import { exportTable, register, registerRow, TABLE_TYPES, type Cell, type TableFormat } from '#report';
import { recordExport, Store } from '#store';
import { Call, Granted } from '../access/call.js';
import { Endpoint } from '../access/endpoint.js';

const period = z.strictObject({
  year: z.coerce.number().int().min(2000).max(9999).optional().describe('Of acceptance, in Japan. All years if absent'),
});
type Period = z.infer<typeof period>;

const ofBody = { allow: ['reviewer', 'clerk', 'auditor'], on: 'body', status: 200 } as const;

@ApiTags('Documents')
@Controller('bodies/:id')
export class RegisterController {
  constructor(private readonly store: Store) {}

  @Get('register.xlsx')
  @Endpoint({ summary: "A body's register (帳簿), as a workbook", ...ofBody, file: TABLE_TYPES.xlsx })
  getRegisterWorkbook(@Granted() call: Call, @Query({ schema: period }) query: Period): Promise<StreamableFile> {
    return this.export(call, query, 'xlsx');
  }

  @Get('register.csv')
  @Endpoint({ summary: "A body's register (帳簿), as CSV", ...ofBody, file: 'text/csv' })
  getRegisterCsv(@Granted() call: Call, @Query({ schema: period }) query: Period): Promise<StreamableFile> {
    return this.export(call, query, 'csv');
  }

  private async export({ id: bodyId, caller }: Call, { year }: Period, format: TableFormat): Promise<StreamableFile> {
    const { rows: accepted } = await this.store.pool.query<{ projectId: string; reviewId: string }>(
      `SELECT project_id AS "projectId", review_id AS "reviewId" FROM numbers JOIN reviews ON reviews.id = review_id
        WHERE numbers.body_id = $1 AND prefix LIKE $2 ORDER BY prefix, sequence`,
      [bodyId, `A${year ?? '%'}-`],
    );
    const rows: Cell[][] = [];
    for (const { projectId, reviewId } of accepted) {
      const project = found(await this.store.projects.load(projectId));
      rows.push(registerRow(project, entry(project.reviews, reviewId)));
    }
    const bytes = await exportTable(register(rows), format);
    const subject = { bodyId, year: year ?? null, format, rows: rows.length };
    await recordExport(this.store, caller.person, { kind: 'register', subject });
    const disposition = contentDisposition(`帳簿${year ? `_${year}` : ''}.${format}`);
    return new StreamableFile(bytes, { type: TABLE_TYPES[format], disposition });
  }
}
