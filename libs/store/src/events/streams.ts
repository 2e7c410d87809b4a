import { LRUCache } from 'lru-cache';
import type { Actor, DomainEvent, Occasion } from '#kernel';
import type { Link } from '#ledger';
import { Batcher } from '../database/batcher.js';
import { applyChanges, type Change } from '../database/changes.js';
import { isOutage, takeTurn, violates, type Database, type Sql } from '../database/database.js';
import { GroupCommit } from '../database/group-commit.js';
import { causedBy } from '../queue/cause.js';
import { advance, extend, UNBORN, type Folded, type StreamKind } from './stream.js';
import { readTails, type Tail } from './tails.js';

export interface Command<State, Event> {
  readonly actor: Actor;
  /** Handed to the jobs that the command owes. */
  readonly requestId?: string;
  /** Called again on the newer state after a conflict. Throws to refuse. */
  readonly decide: (state: State | undefined, occasion: Occasion, sql: Sql) => Event[] | Promise<Event[]>;
  /** Rows that stand or fall with the events: an idempotency key, a password hash. */
  readonly alongside?: (state: State) => readonly Change[];
  /** Bulk that the events refer to (files, results). It is written first, in the same transaction. */
  readonly bulk?: (sql: Sql) => Promise<void>;
}

interface Plan<State> {
  readonly head: Folded<State>;
  readonly state: State;
  readonly changes: readonly Change[];
}

/** Each lost round is another writer's win, so only a flood of commands on one stream gets this far. */
const MOST_ROUNDS = 100;
const CACHED_BYTES = 64 * 1024 * 1024;

export class StreamBusy extends Error {
  override readonly name = 'StreamBusy';
}

/** The event streams of one kind of aggregate. */
export class Streams<State, Event extends DomainEvent> {
  /** Sized by the events behind each state. Every load checks its entry against the database. */
  private readonly folded = new LRUCache<string, Folded<State>>({
    maxSize: CACHED_BYTES,
    sizeCalculation: ({ size }) => size,
  });
  private readonly tails = new Batcher((tails: Tail[]) => readTails(this.database.pool, tails));
  private readonly commits: GroupCommit;
  /** For each stream with commands under way here, the last of them. */
  private readonly lastInLine = new Map<string, Promise<unknown>>();

  constructor(
    private readonly database: Database,
    private readonly kind: StreamKind<State, Event>,
    private readonly onWorkOwed: () => void,
  ) {
    this.commits = new GroupCommit(database.pool);
  }

  async load(id: string): Promise<State | undefined> {
    return (await this.fold(this.streamName(id))).state;
  }

  /** The state after the last event at or before a moment. */
  async loadAt(id: string, moment: Date): Promise<State | undefined> {
    const { rows } = await this.database.pool.query<Link>(
      'SELECT stream, version, hash, body FROM events WHERE stream = $1 AND at <= $2 ORDER BY version',
      [this.streamName(id), moment],
    );
    return rows.reduce<Folded<State>>((head, link) => advance(this.kind.aggregate, head, link), UNBORN).state;
  }

  /** Stored events after a version, oldest first. */
  async read(id: string, afterVersion: number, limit: number): Promise<Link[]> {
    return this.database.prisma.event.findMany({
      select: { stream: true, version: true, hash: true, body: true },
      where: { stream: this.streamName(id), version: { gt: afterVersion } },
      orderBy: { version: 'asc' },
      take: limit,
    });
  }

  /** Loads, decides and appends at the version that was loaded. Returns the state after the new events. */
  async execute(id: string, command: Command<State, Event>): Promise<State> {
    const stream = this.streamName(id);
    const { bulk } = command;
    const { head, state, changes } = bulk
      ? await this.database.transaction(async (sql) => {
          await bulk(sql);
          // Writers with bulk queue here, rather than lose round after round with a transaction open.
          await takeTurn(sql, stream);
          await sql.query('SAVEPOINT append');
          return this.append(stream, command, sql);
        })
      : await this.inLine(stream, () => this.append(stream, command));
    this.folded.set(stream, head);
    if (changes.some(({ verb, table }) => verb === 'insert' && table === 'outbox')) this.onWorkOwed();
    return state;
  }

  /** One stream's commands take turns within a process, since all but one would lose. An outage fails the whole line. */
  private async inLine<Value>(stream: string, work: () => Promise<Value>): Promise<Value> {
    const afterFailure = (error: unknown): Promise<Value> => {
      if (isOutage(error)) throw error;
      return work();
    };
    const done = this.lastInLine.get(stream)?.then(work, afterFailure) ?? work();
    this.lastInLine.set(stream, done);
    try {
      return await done;
    } finally {
      if (this.lastInLine.get(stream) === done) this.lastInLine.delete(stream);
    }
  }

  private async append(stream: string, command: Command<State, Event>, transaction?: Sql): Promise<Plan<State>> {
    for (let round = 1; round <= MOST_ROUNDS; round++) {
      const plan = await this.plan(stream, command, transaction);
      try {
        await (transaction ? applyChanges(transaction, plan.changes) : this.commits.apply(plan.changes));
        return plan;
      } catch (error) {
        if (!violates(error, 'events_pkey')) throw error;
        await transaction?.query('ROLLBACK TO append');
      }
    }
    throw new StreamBusy(`${stream} changed ${MOST_ROUNDS} times under one command`);
  }

  private async plan(
    stream: string,
    { actor, requestId, decide, alongside }: Command<State, Event>,
    transaction?: Sql,
  ): Promise<Plan<State>> {
    const before = await this.fold(stream, transaction);
    // Time never runs backwards within a stream, even where two servers' clocks differ.
    const now = new Date().toISOString();
    const occasion = { actor, at: now > before.at ? now : before.at };
    const events = await decide(before.state, occasion, transaction ?? this.database.pool);
    const { head, changes } = extend(this.kind, stream, before, events, occasion);
    if (head.state === undefined) throw new Error(`A command left ${stream} without an event`);
    return { head, state: head.state, changes: causedBy(requestId, [...changes, ...(alongside?.(head.state) ?? [])]) };
  }

  /** Reads only what came after the cached state, so a command's cost does not grow with its stream. */
  private async fold(stream: string, transaction?: Sql): Promise<Folded<State>> {
    const cached = this.folded.get(stream);
    const tail = { stream, since: cached?.version ?? 0 };
    const [links = []] = transaction ? await readTails(transaction, [tail]) : [await this.tails.add(tail)];
    if (cached && links.shift()?.hash !== cached.hash) {
      // The database was restored to another history.
      this.folded.delete(stream);
      return this.fold(stream, transaction);
    }
    let head: Folded<State> = cached ?? UNBORN;
    for (const link of links) head = advance(this.kind.aggregate, head, link);
    if (links.length > 0) this.folded.set(stream, head);
    return head;
  }

  private streamName(id: string): string {
    return `${this.kind.aggregate.name}/${id}`;
  }
}
