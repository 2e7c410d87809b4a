import { setImmediate as nextTurn } from 'node:timers/promises';
import type { DomainEvent, Recorded } from '#kernel';
import { BrokenChain, filesNamedIn, followChain, type Link } from '#ledger';
import type { ProjectEvent } from '#review';
import { errorMessage } from '#runtime';
import { pagesOf } from '../database/cursor.js';
import type { Sql } from '../database/database.js';
import { STREAM_KINDS, type AnyKind } from '../events/kinds.js';
import { advance, UNBORN, type Folded } from '../events/stream.js';
import { requireFiles } from './files.js';
import { eventAt, type Findings } from './findings.js';
import { ReadModelCheck } from './read-models.js';
import { ResultCheck } from './results.js';

const PAGE = 500;
const ROWS_A_TURN = 100;
const ROWS_A_COMPARISON = 4 * PAGE;

interface EventRow extends Link {
  readonly type: string;
  readonly atMs: number;
  readonly leaf: number | null;
  readonly asSealed: boolean | null;
  readonly waiting: boolean;
}

const EVENTS = `
  SELECT stream, version, hash, body, type, round(date_part('epoch', e.at) * 1000) AS "atMs",
         position::float8 AS leaf, event_hash = hash AS "asSealed",
         CASE WHEN position IS NULL THEN (
           SELECT count(*) > 0 FROM unsealed_events AS u WHERE (u.at, u.stream, u.version) = (e.at, e.stream, e.version)
         ) ELSE false END AS waiting
    FROM events AS e LEFT JOIN log_leaves USING (stream, version) ORDER BY stream, version`;

interface Stream {
  readonly name: string;
  /** Undefined once the stream can no longer be folded. */
  kind: AnyKind | undefined;
  head: Folded<unknown>;
  lastLeaf: number;
}

/** One pass over the events, stream by stream, that also checks all that they call for. */
export class EventCheck {
  count = 0;
  waiting = 0;
  readonly results: ResultCheck;
  private readonly readModels: ReadModelCheck;
  private files = new Map<string, string>();
  private stream: Stream | undefined;
  private allFolded = true;

  /** Where `comparing` is a second connection, PostgreSQL compares some pages while this process hashes the next. */
  constructor(
    private readonly reading: Sql,
    private readonly comparing: Sql,
    private readonly findings: Findings,
  ) {
    this.results = new ResultCheck(comparing, findings);
    this.readModels = new ReadModelCheck(comparing, findings);
  }

  async run(): Promise<void> {
    let compared = Promise.resolve();
    try {
      for await (const page of pagesOf<EventRow>(this.reading, EVENTS, [], PAGE)) {
        await this.checkPage(page);
        if (this.count % ROWS_A_COMPARISON !== 0) continue;
        await compared;
        compared = this.compare();
        if (this.comparing === this.reading) await compared;
        // A failure is thrown where it is awaited.
        else compared.catch(() => undefined);
      }
    } finally {
      await compared;
    }
    this.endStream();
    await this.compare();
    // The rows of a stream that could not be folded would all look like strangers.
    if (!this.allFolded) return;
    await this.readModels.reportStrangers();
    await this.results.reportStrangers();
  }

  private async checkPage(page: readonly EventRow[]): Promise<void> {
    for (const row of page) {
      const stream = row.stream === this.stream?.name ? this.stream : this.beginStream(row);
      this.checkChain(stream, row);
      this.checkLeaf(stream, row);
      // Lets the comparison take its answer and send its next statement.
      if (++this.count % ROWS_A_TURN === 0) await nextTurn();
    }
  }

  private async compare(): Promise<void> {
    await this.readModels.compare();
    await this.results.compare();
    const { files } = this;
    this.files = new Map();
    await requireFiles(this.comparing, this.findings, files);
  }

  private beginStream(row: EventRow): Stream {
    this.endStream();
    const kind = STREAM_KINDS.find(({ aggregate }) => row.stream.startsWith(`${aggregate.name}/`));
    if (!kind) this.findings.add(eventAt(row), 'is in a stream of no known kind', '不明な種類のストリームです');
    return (this.stream = { name: row.stream, kind, head: UNBORN, lastLeaf: -1 });
  }

  private endStream(): void {
    const { stream } = this;
    if (!stream) return;
    try {
      this.readModels.expect(stream.kind?.summarise?.(stream.head.state) ?? []);
    } catch (error) {
      this.giveUp(stream, error);
    }
    this.readModels.endStream(stream.kind !== undefined);
    this.allFolded &&= stream.kind !== undefined;
  }

  private giveUp(stream: Stream, error: unknown): void {
    stream.kind = undefined;
    const [where, cause] = [eventAt({ stream: stream.name, version: stream.head.version }), errorMessage(error)];
    if (error instanceof BrokenChain) this.findings.add(eventAt(error), error.problem.en, error.problem.ja);
    else this.findings.add(where, `cannot be read (${cause})`, `読み取れません（${cause}）`);
  }

  private checkChain(stream: Stream, row: EventRow): void {
    const { kind, head } = stream;
    stream.head = { state: undefined, size: 0, at: '', version: row.version, hash: row.hash };
    try {
      if (!kind) return void followChain(head, row);
      const step = advance(kind.aggregate, head, row);
      this.readModels.expect(kind.project(step.state, step.event));
      this.checkEvent(step.event, row, head.at);
      stream.head = step;
    } catch (error) {
      this.giveUp(stream, error);
    }
  }

  private checkEvent(event: Recorded<DomainEvent>, row: EventRow, before: string): void {
    if (event.type !== row.type || Date.parse(event.at) !== row.atMs) {
      this.findings.add(eventAt(row), 'its type or time differs from its body', '種類または日時の列が本文と異なります');
    }
    if (event.at < before) {
      this.findings.add(eventAt(row), 'is dated before the event that it follows', '直前のイベントより前の日時です');
    }
    const { type, data } = event as ProjectEvent;
    if (type === 'run-completed') this.results.expect(data.runId, data.resultsRoot);
    if (type === 'revision-recorded') this.files.set(data.designSha256, eventAt(row));
    if (row.body.includes('"sha256"'))
      for (const { sha256 } of filesNamedIn(data)) this.files.set(sha256, eventAt(row));
  }

  private checkLeaf(stream: Stream, row: EventRow): void {
    const { leaf, asSealed, waiting } = row;
    if (leaf === null) {
      if (waiting) this.waiting++;
      else this.findings.add(eventAt(row), 'is neither sealed nor waiting to be', '封印済みでも封印待ちでもありません');
    } else if (!asSealed) {
      this.findings.add(
        eventAt(row),
        `is not what was sealed as leaf ${leaf}`,
        `葉 ${leaf} として封印されたものと異なります`,
      );
    } else if (leaf < stream.lastLeaf) {
      this.findings.add(
        eventAt(row),
        'was sealed before the event that it follows',
        '直前のイベントより先に封印されています',
      );
    }
    stream.lastLeaf = leaf ?? Infinity;
  }
}
