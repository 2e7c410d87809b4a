import { Controller, Get, Header, Query, StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import contentDisposition from 'content-disposition';
import { conflict, dayInJapan } from '#kernel';
import { sha256 } from '#ledger';
import { exportTable, TABLE_TYPES } from '#report';
import { matchingResults, recordExport, searchDecisions, Store, type DecisionWindow, type Scope } from '#store';
import { Call, Granted } from '../access/call.js';
import { Endpoint, READERS } from '../access/endpoint.js';
import { languageOf } from '../http/problem.filter.js';
import { decisionFilter, type Filter } from './filter.js';
import { showHit, type DecisionHit } from './hits.js';
import { tableOf } from './table.js';

const PAGE = 1000;
const MOST_ROWS = 20_000;

const TOO_MANY = {
  ja: `該当する決定が ${MOST_ROWS} 件を超えています。期間などで絞り込んでください。`,
  en: `More than ${MOST_ROWS} decisions match. Narrow the search, for instance by date.`,
};

@ApiTags('Auditing')
@Controller()
export class ExportController {
  constructor(private readonly store: Store) {}

  @Get('decisions.csv')
  @Header('cache-control', 'no-store')
  @Endpoint({
    summary: 'A search as CSV, newest first; the export goes on record',
    allow: READERS,
    status: 200,
    file: 'text/csv',
  })
  async exportDecisions(
    @Granted() { caller, request }: Call,
    @Query({ schema: decisionFilter }) search: Filter,
  ): Promise<StreamableFile> {
    const hits = await this.allHits(caller.reach, search);
    const bytes = await exportTable(tableOf(hits, search.value, languageOf(request)), 'csv');
    const totals: Record<string, number> = {};
    for (const { bodyId } of hits) totals[bodyId] = (totals[bodyId] ?? 0) + 1;
    const subject = { search, bodyIds: Object.keys(totals), totals, sha256: sha256(bytes) };
    const { at } = await recordExport(this.store, caller.person, { kind: 'search', subject });
    const disposition = contentDisposition(`shinsa-decisions-${dayInJapan(at)}.csv`);
    return new StreamableFile(bytes, { type: TABLE_TYPES.csv, disposition });
  }

  /** Refuses rather than cuts short, because a part of the list would pass for the whole. */
  private async allHits(scope: Scope, search: Filter): Promise<DecisionHit[]> {
    const hits: DecisionHit[] = [];
    let after: DecisionWindow['after'];
    do {
      const rows = await searchDecisions(this.store, scope, search, { sort: 'newest', after, limit: PAGE });
      const runIds = rows.map(({ runId }) => runId);
      const matches = await matchingResults(this.store.pool, runIds, search, 1);
      hits.push(...rows.map((row) => showHit(row, matches.get(row.runId))));
      if (hits.length > MOST_ROWS) throw conflict('too-many-rows', TOO_MANY);
      after = rows[PAGE - 1];
    } while (after);
    return hits;
  }
}
