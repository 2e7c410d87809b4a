import { isDeepStrictEqual } from 'node:util';
import { entry } from '#kernel';
import { Frontier, leafHash } from '#ledger';
import { pagesOf } from '../database/cursor.js';
import type { Sql } from '../database/database.js';
import { parseResult, RESULTS_A_BLOCK, unpackBodies, type Copies, type ResultBlock } from '../results/blocks.js';
import type { Findings } from './findings.js';
import { Roll } from './roll.js';

interface Row extends Omit<ResultBlock, keyof Copies>, Record<keyof Copies, readonly unknown[]> {
  readonly runId: string;
  /** Whether each array of copies is there and runs from 1 to the same end. */
  readonly even: boolean;
}

interface Run {
  readonly root: string;
  readonly tree: Frontier;
  blocks: number;
  /** The first block that is out of its place, since a result is found by its position. */
  shifted?: { readonly start: number; readonly place: number };
}

const BLOCKS = `
  SELECT run_id AS "runId", start, result_ids AS "resultIds", clauses, statuses, ratios, figures, bodies,
         coalesce(format('[1:%s]', cardinality(result_ids)) = ALL (ARRAY[array_dims(result_ids), array_dims(clauses),
                  array_dims(statuses), array_dims(ratios), array_dims(figures)]), false) AS even
    FROM result_blocks WHERE run_id = ANY ($1) ORDER BY run_id, start`;

function isTrueCopy(row: Row, body: Buffer, index: number): boolean {
  try {
    const { id, clause, status, ratio = null, values } = parseResult(body);
    const copies = [row.resultIds[index], row.clauses[index], row.statuses[index], row.ratios[index]];
    // Written out again, so that a key given twice or with escapes cannot read differently in SQL.
    const figures: unknown = JSON.parse(String(row.figures[index]));
    return (
      [id, clause, status, ratio].every((value, place) => value === copies[place]) &&
      JSON.stringify(figures) === row.figures[index] &&
      isDeepStrictEqual(figures, values)
    );
  } catch {
    return false;
  }
}

/** Holds each run's stored results against the root in the event that completed it. */
export class ResultCheck {
  count = 0;
  private runs = new Map<string, Run>();
  private readonly roll = new Roll('result_blocks', 'run_id');

  constructor(
    private readonly sql: Sql,
    private readonly findings: Findings,
  ) {}

  expect(runId: string, root: string): void {
    this.runs.set(runId, { root, tree: new Frontier(), blocks: 0 });
  }

  async compare(): Promise<void> {
    const { runs } = this;
    if (runs.size === 0) return;
    this.runs = new Map();
    for await (const page of pagesOf<Row>(this.sql, BLOCKS, [[...runs.keys()]], 16)) {
      // A block that does not unpack counts as empty, and so shows in the root.
      const unpacked = await Promise.all(page.map(({ bodies }) => unpackBodies(bodies).catch(() => [])));
      for (const [index, row] of page.entries()) this.add(entry(runs, row.runId), row, unpacked[index] ?? []);
    }
    for (const [runId, { root, tree, blocks, shifted }] of runs) {
      if (blocks > 0) this.roll.tick(runId);
      const where = `result_blocks ${runId}`;
      if (tree.root().toString('hex') !== root) {
        this.findings.add(where, 'are not the results that the run recorded', '計算完了時に記録された結果と異なります');
      } else if (shifted) {
        const { start, place } = shifted;
        this.findings.add(`${where} #${start}`, `belongs at position ${place}`, `本来の位置は ${place} です`);
      }
    }
  }

  reportStrangers(): Promise<void> {
    return this.roll.reportStrangers(this.sql, this.findings);
  }

  private add(run: Run, row: Row, bodies: readonly Buffer[]): void {
    const { runId, start } = row;
    const place = RESULTS_A_BLOCK * run.blocks++;
    if (start !== place || run.tree.size !== place) run.shifted ??= { start, place };
    for (const body of bodies) run.tree.add(leafHash(body));
    this.count += bodies.length;
    const untrue =
      row.even && row.resultIds.length === bodies.length && bodies.length <= RESULTS_A_BLOCK
        ? bodies.findIndex((body, index) => !isTrueCopy(row, body, index))
        : 0;
    if (untrue < 0) return;
    const where = `result_blocks ${runId} #${start + untrue}`;
    this.findings.add(where, 'its columns differ from its body', '列の値が本文と異なります');
  }
}
