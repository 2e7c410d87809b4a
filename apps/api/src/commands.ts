import { Injectable } from '@nestjs/common';
import { found, type DomainEvent, type Occasion } from '#kernel';
import type { Organisation, OrganisationEvent } from '#people';
import type { Project, ProjectEvent, Series } from '#review';
import { lockNumbers, nextNumber, Store, type Command, type Sql, type Streams } from '#store';
import type { Call } from './access/call.js';
import { Idempotency } from './http/idempotency.js';

interface Order<Before, State, Event, Answer> extends Pick<Command<State, Event>, 'alongside' | 'bulk'> {
  /** The request's body, by which a repeat is recognised. */
  readonly content: unknown;
  /** Set where the request or the answer holds a secret. */
  readonly confidential?: true;
  readonly decide: (state: Before, occasion: Occasion, sql: Sql) => Event[] | Promise<Event[]>;
  readonly answer: (state: State) => Answer;
}

/** Runs a signed-in caller's command: as that person, once for an Idempotency-Key, and in one write. */
@Injectable()
export class Commands {
  constructor(
    private readonly store: Store,
    private readonly idempotency: Idempotency,
  ) {}

  onProject<Answer>(call: Call, order: Order<Project, Project, ProjectEvent, Answer>): Promise<Answer> {
    return this.onExisting(this.store.projects, call.sight.project.id, call, order);
  }

  /** The usual case: one pure function decides, and the answer is an id, by default that of the route's subject. */
  record<Input>(
    call: Call,
    content: unknown,
    decide: (project: Project, input: Input, occasion: Occasion) => ProjectEvent[],
    input: Input,
    id = call.id,
  ): Promise<{ id: string }> {
    return this.onProject(call, {
      content,
      decide: (project, occasion) => decide(project, input, occasion),
      answer: () => ({ id }),
    });
  }

  /** For a command of the caller's body that takes the next number of a series. `decide` must use only `sql`. */
  numbered(
    call: Call,
    { content, series, id }: { content: unknown; series: Series; id: string },
    decide: (
      project: Project,
      number: string,
      occasion: Occasion,
      sql: Sql,
    ) => Promise<ProjectEvent[]> | ProjectEvent[],
  ): Promise<{ id: string; number: string }> {
    const bodyId = call.caller.person.organisation.id;
    let number = '';
    return this.onProject(call, {
      content,
      bulk: (sql) => lockNumbers(sql, bodyId),
      decide: async (project, occasion, sql) => {
        number = await nextNumber(sql, bodyId, series, occasion.at);
        return decide(project, number, occasion, sql);
      },
      answer: () => ({ id, number }),
    });
  }

  onOrganisation<Answer>(
    call: Call,
    order: Order<Organisation, Organisation, OrganisationEvent, Answer>,
    organisationId = call.organisationId,
  ): Promise<Answer> {
    return this.onExisting(this.store.organisations, organisationId, call, order);
  }

  onStream<State, Event extends DomainEvent, Answer>(
    streams: Streams<State, Event>,
    id: string,
    { request, caller }: Call,
    { content, confidential, decide, answer, alongside, bulk }: Order<State | undefined, State, Event, Answer>,
  ): Promise<Answer> {
    const owner = confidential ? caller.key.secret : caller.person.id;
    return this.idempotency.once({ request, content, owner, atomic: true }, async (remember) => {
      const after = await streams.execute(id, {
        actor: caller.person,
        requestId: request.id,
        decide,
        bulk,
        alongside: (state) => [...(alongside?.(state) ?? []), ...remember(answer(state))],
      });
      return answer(after);
    });
  }

  private onExisting<State, Event extends DomainEvent, Answer>(
    streams: Streams<State, Event>,
    id: string,
    call: Call,
    order: Order<State, State, Event, Answer>,
  ): Promise<Answer> {
    return this.onStream(streams, id, call, {
      ...order,
      decide: (state, ...rest) => order.decide(found(state), ...rest),
    });
  }
}
