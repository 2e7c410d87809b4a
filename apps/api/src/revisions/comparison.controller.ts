import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { STATUSES } from '#calc';
import { entry, notFound } from '#kernel';
import {
  broadestFirst,
  CHANGE_KINDS,
  currentRun,
  fileChanges,
  inputChanges,
  kindOfChange,
  resultChanges,
  tallyChanges,
  type Figure,
  type ResultChange,
  type Revision,
} from '#review';
import { figuresOf, resultsById, Store } from '#store';
import { Call, Granted } from '../access/call.js';
import { Endpoint, READERS } from '../access/endpoint.js';
import { id } from '../http/fields.js';
import { pageByPosition, pageOf, type Page } from '../http/paging.js';
import { storedDesign } from '../reviews/offers.js';
import { alertResultsOf } from '../runs/alerts.js';
import { pairOf, resultPair, type ResultPair } from '../runs/figures.js';
import { requireResults } from '../runs/views.js';
import { ModelComparer, modelComparison } from './model-comparer.js';

const comparisonQuery = pageByPosition.extend({ with: id.describe('The revision that counts as "before"') });
const changesQuery = comparisonQuery.extend({ kind: z.enum(CHANGE_KINDS).optional() });

const comparison = z
  .strictObject({
    files: z.array(z.strictObject({ name: z.string(), change: z.enum(['added', 'removed', 'changed']) })),
    inputCount: z.int(),
    inputs: z.array(z.strictObject({ path: z.string(), before: z.unknown(), after: z.unknown() })),
    resultCount: z.int(),
    changedResults: z.record(z.enum(CHANGE_KINDS), z.int()).describe('`resultCount`, by the kind of change'),
    unchangedResults: z.record(z.enum(STATUSES), z.int()).describe('Those that kept their status and ratio'),
    results: z.array(resultPair).describe('Changes of status first, then ratios by how far they moved'),
    models: z.array(modelComparison).describe('Each ST-Bridge model that both revisions have, where it differs'),
    nextCursor: z.string().nullable().describe('Pages the inputs, the results and the members together'),
  })
  .meta({ id: 'Comparison' });

interface Side {
  readonly revision: Revision;
  readonly runId: string;
  readonly figures: ReadonlyMap<string, Figure>;
}
type Sides = readonly [before: Side, after: Side];

@ApiTags('Revisions')
@Controller()
export class ComparisonController {
  constructor(
    private readonly store: Store,
    private readonly models: ModelComparer,
  ) {}

  @Get('revisions/:id/comparison')
  @Endpoint({
    summary: 'What changed since another revision',
    allow: READERS,
    on: 'revision',
    status: 200,
    answer: comparison,
  })
  async compareRevisions(
    @Granted() call: Call,
    @Query({ schema: comparisonQuery }) { with: otherId, cursor: start = 0, limit }: z.infer<typeof comparisonQuery>,
  ): Promise<z.infer<typeof comparison>> {
    const sides = await this.sides(call, otherId);
    const [{ revision: before, figures: old }, { revision: after, figures: now }] = sides;
    const sql = this.store.pool;
    const inputs = [
      ...inputChanges(await storedDesign(sql, before.designSha256), await storedDesign(sql, after.designSha256)),
    ].sort(broadestFirst);
    const changes = resultChanges(old, now);
    const end = start + limit;
    const models = await this.models.compare(before.files, after.files, [start, end]);
    const longest = Math.max(inputs.length, changes.length, ...models.map(({ memberCount }) => memberCount));
    return {
      files: fileChanges(before.files, after.files),
      inputCount: inputs.length,
      inputs: inputs.slice(start, end),
      resultCount: changes.length,
      ...tallyChanges(changes, now),
      results: await this.pairs(sides, changes.slice(start, end)),
      models,
      nextCursor: end < longest ? String(end) : null,
    };
  }

  @Get('revisions/:id/comparison/results')
  @Endpoint({
    summary: 'The results that changed since another revision, or one kind of them',
    allow: READERS,
    on: 'revision',
    status: 200,
    answer: pageOf(resultPair),
  })
  async listChangedResults(
    @Granted() call: Call,
    @Query({ schema: changesQuery }) { with: otherId, kind, cursor: start = 0, limit }: z.infer<typeof changesQuery>,
  ): Promise<Page<ResultPair>> {
    const sides = await this.sides(call, otherId);
    const changes = resultChanges(sides[0].figures, sides[1].figures).filter(
      (change) => kind === undefined || kindOfChange(change) === kind,
    );
    const end = start + limit;
    return {
      items: await this.pairs(sides, changes.slice(start, end)),
      nextCursor: end < changes.length ? String(end) : null,
    };
  }

  private async sides({ id: ownId, sight }: Call, otherId: string): Promise<Sides> {
    if (!sight.seesRevision(otherId)) throw notFound();
    const side = async (revisionId: string): Promise<Side> => {
      const revision = entry(sight.project.revisions, revisionId);
      const run = currentRun(sight.project, revisionId);
      requireResults(run);
      const sql = this.store.pool;
      return { revision, runId: run.id, figures: await figuresOf(sql, run.id, await alertResultsOf(sql, run)) };
    };
    return [await side(otherId), await side(ownId)];
  }

  private async pairs([before, after]: Sides, changes: readonly ResultChange[]): Promise<ResultPair[]> {
    const ids = changes.map((change) => change.id);
    const sql = this.store.pool;
    const [old, now] = [await resultsById(sql, before.runId, ids), await resultsById(sql, after.runId, ids)];
    return ids.map((resultId) => pairOf(old.get(resultId), now.get(resultId)));
  }
}
