import type { Aggregate, DomainEvent, Occasion, Recorded } from '#kernel';
import { EMPTY_CHAIN, extendChain, followChain, type ChainHead, type Link } from '#ledger';
import { insert, type Change, type Table } from '../database/changes.js';

/** How one kind of aggregate is kept. */
export interface StreamKind<State, Event extends DomainEvent> {
  readonly aggregate: Aggregate<State, Event>;
  readonly readModels: readonly Table[];
  /** The whole rows that an event touches, from the state after it. Pure, so that a rebuild gives the same rows. */
  readonly project: (state: State, event: Recorded<Event>) => Change[];
  /** The rows that every event touches. Only the last event's count, so an audit computes them once a stream. */
  readonly summarise?: (state: State) => Change[];
  /** The outbox rows that an event adds or settles. A rebuild does not repeat these. */
  readonly owe?: (state: State, event: Recorded<Event>) => Change[];
}

/** A stream, folded as far as some event. */
export interface Folded<State> extends ChainHead {
  readonly state: State | undefined;
  readonly at: string;
  /** The length of its events' bodies. */
  readonly size: number;
}

export const UNBORN: Folded<never> = { ...EMPTY_CHAIN, state: undefined, at: '', size: 0 };

export interface Step<State, Event extends DomainEvent> extends Folded<State> {
  readonly state: State;
  readonly event: Recorded<Event>;
}

/** Checks a stored event against the chain, then evolves. No decision is ever made on an altered history. */
export function advance<State, Event extends DomainEvent>(
  aggregate: Aggregate<State, Event>,
  before: Folded<State>,
  link: Link,
): Step<State, Event> {
  const { type, schemaVersion, data, actor, at, version } = followChain(before, link);
  const known: Readonly<Partial<Record<string, number>>> = aggregate.schemaVersions;
  if (schemaVersion > (known[type] ?? 0)) {
    throw new Error(`Event ${version} of ${link.stream} is ${type}/${schemaVersion}, which a newer release wrote`);
  }
  const event = { type, data, actor, at, version, hash: link.hash } as Recorded<Event>;
  const size = before.size + link.body.length;
  return { state: aggregate.evolve(before.state, event), event, version, hash: link.hash, at, size };
}

export function rowsAfter<State, Event extends DomainEvent>(
  kind: StreamKind<State, Event>,
  { state, event }: Step<State, Event>,
): Change[] {
  return [...(kind.summarise?.(state) ?? []), ...kind.project(state, event)];
}

/** Chains new events on to a stream. Gives its new head, and every row that must be written with them. */
export function extend<State, Event extends DomainEvent>(
  { aggregate, project, summarise, owe }: StreamKind<State, Event>,
  stream: string,
  before: Folded<State>,
  events: readonly Event[],
  { actor, at }: Occasion,
): { head: Folded<State>; changes: Change[] } {
  const moment = new Date(at);
  const changes: Change[] = [];
  let head = before;
  for (const { type, data } of events) {
    const schemaVersion = aggregate.schemaVersions[type as Event['type']];
    const link = extendChain(head, { stream, type, schemaVersion, at, actor, data });
    // From the stored bytes, exactly as a later load or rebuild will see it.
    const step = advance(aggregate, head, link);
    changes.push(insert('events', { ...link, type, at: moment }));
    changes.push(insert('unsealed_events', { at: moment, stream, version: link.version }));
    changes.push(...project(step.state, step.event), ...(owe?.(step.state, step.event) ?? []));
    head = step;
  }
  if (head !== before && head.state !== undefined) changes.push(...(summarise?.(head.state) ?? []));
  return { head, changes };
}
