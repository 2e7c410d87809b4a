import { randomUUID } from 'node:crypto';
import { NO_POLICY, type Person } from '#kernel';
import { acceptReview, approve, assignReview, attestResults, fileReview, reject, signOff } from '#review';
import { formatNumber, numberPrefix, type Citation, type Series } from '#review';
import { applyChanges, citeResults, withResults, type Sql } from '#store';
import { example, History, type Example } from './history.js';
import { inParallel, nth, times } from './measure.js';
import { designerOf, reviewerOf } from './people.js';

export const EVENTS_A_PROJECT = 10;
const PROJECTS_A_WRITE = 50;
const YEAR_MS = 365 * 86_400_000;
const policy = { ...NO_POLICY, contractualDays: 21 };

export interface Organisations {
  readonly firmIds: readonly string[];
  readonly bodyIds: readonly string[];
  /** Their decided runs are given results. */
  readonly overseenIds: readonly string[];
}

/** An example whose results are stored under an id of no run, to be cited and copied. */
interface Template extends Example {
  readonly runId: string;
  readonly manual: Citation;
  readonly failed: Citation;
}

async function storeTemplate(sql: Sql, made: Example): Promise<Template> {
  const runId = randomUUID();
  const results = withResults(runId, made.blocks);
  await ('bulk' in results ? results.bulk(sql) : applyChanges(sql, results.alongside()));
  const citing = async (status: 'manual' | 'fail'): Promise<Citation> => {
    const found = await citeResults(sql, runId, { statuses: [status] });
    return { resultIds: found.map(({ id }) => id), found };
  };
  return { ...made, runId, manual: await citing('manual'), failed: await citing('fail') };
}

/** Each ends its project at ten events. */
class Desk {
  private readonly numbers = new Map<string, number>();

  constructor(private readonly staff: readonly Person[]) {}

  leaveOpen(history: History, turn: number, template: Template, accepted: boolean): void {
    const { revisionId } = history.calculatedRevision(template);
    if (!accepted) history.command(signOff, { revisionId });
    const reviewId = this.file(history, history.calculatedRevision(template).revisionId);
    if (accepted) this.accept(history, reviewId, nth(this.staff, turn));
  }

  decide(history: History, turn: number, template: Template): void {
    const reviewer = nth(this.staff, turn);
    const ids = history.calculatedRevision(template);
    const seen = { ...ids, reviewId: this.file(history, ids.revisionId) };
    this.accept(history, seen.reviewId, reviewer);
    history.command(assignReview, { ...seen, member: { ...reviewer, active: true } }, reviewer);
    const attestation = {
      ...seen,
      attestationId: history.newId(),
      citation: template.manual,
      note: '図書で確認',
      policy,
    };
    history.command(attestResults, attestation, reviewer);
    const circumstances = { policies: new Map([[reviewer.organisation.id, policy]]), vanishedFailures: [] };
    const notice = { decisionId: history.newId(), noticeNumber: this.next('N', history), reason: '審査の結果による' };
    const decision = { ...seen, ...notice, citation: template.failed, circumstances };
    history.command(template.summary.verdict === 'pass' ? approve : reject, decision, reviewer);
  }

  private file(history: History, revisionId: string): string {
    const [reviewId, body] = [history.newId(), nth(this.staff, 0).organisation];
    const policies = new Map([[body.id, policy]]);
    history.command(fileReview, { reviewId, kind: 'confirmation', revisionId, body, policies } as const);
    return reviewId;
  }

  private accept(history: History, reviewId: string, reviewer: Person): void {
    history.command(acceptReview, { reviewId, acceptanceNumber: this.next('A', history), policy }, reviewer);
  }

  private next(series: Series, { at }: History): string {
    const prefix = numberPrefix(series, at);
    const sequence = (this.numbers.get(prefix) ?? 0) + 1;
    this.numbers.set(prefix, sequence);
    return formatNumber(prefix, sequence);
  }
}

/**
 * A year's work, spread evenly over the firms, each of which files with one body. The newest fifth is open, half of it
 * not yet accepted. Of the rest, one in eleven is rejected for its failures.
 */
export async function fillArchive(
  sql: Sql,
  count: number,
  { firmIds, bodyIds, overseenIds }: Organisations,
): Promise<void> {
  const [failing, passing] = [await storeTemplate(sql, example(1)), await storeTemplate(sql, example(2))];
  const firms = firmIds.map((id) => times(2, () => designerOf(id)));
  const desks = bodyIds.map((id) => new Desk(times(5, () => reviewerOf(id))));
  const start = Date.now() - YEAR_MS;
  const project = (index: number): History => {
    const designer = nth(nth(firms, index), Math.floor(index / firms.length));
    const history = new History(designer, new Date(start + (YEAR_MS * index) / count).toISOString());
    const [desk, turn] = [nth(desks, index), Math.floor(index / desks.length)];
    if (index >= 0.8 * count) desk.leaveOpen(history, turn, passing, turn % 2 === 0);
    else desk.decide(history, turn, turn % 11 === 0 ? failing : passing);
    return history;
  };
  await inParallel(3, Math.ceil(count / PROJECTS_A_WRITE), (write) => {
    const first = write * PROJECTS_A_WRITE;
    const rows = times(Math.min(PROJECTS_A_WRITE, count - first), (index) => project(first + index).rows).flat();
    return applyChanges(
      sql,
      rows.filter(({ table }) => table !== 'unsealed_events'),
    );
  });
  await sql.query(
    `INSERT INTO result_blocks SELECT d.run_id, start, result_ids, clauses, statuses, ratios, figures, bodies
       FROM decisions d JOIN result_blocks template ON template.run_id = CASE verdict WHEN 'pass' THEN $1::uuid ELSE $2 END
      WHERE body_id = ANY ($3)`,
    [passing.runId, failing.runId, overseenIds],
  );
  await sql.query('VACUUM ANALYZE');
  await sql.query('CHECKPOINT');
}
