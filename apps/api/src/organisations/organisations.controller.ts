import { Body, Controller, Get, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { v7 as newId } from 'uuid';
import { found, type PolicyChange } from '#kernel';
import { assignOversight, BODY_KINDS, registerOrganisation, setPolicy } from '#people';
import { Store } from '#store';
import { Call, Granted } from '../access/call.js';
import { Endpoint } from '../access/endpoint.js';
import { Commands } from '../commands.js';
import { eventPage, eventSchema, type EventView } from '../http/event-pages.js';
import { created, type Created } from '../http/fields.js';
import { newestFirst, pageById, pageByPosition, pageOf } from '../http/paging.js';
import type { Page, PageById, PageByPosition } from '../http/paging.js';
import { body, newOrganisation, organisation, oversight, policyChange } from './schemas.js';
import type { BodyView, NewOrganisation, OrganisationView, Oversight } from './schemas.js';

@ApiTags('Organisations')
@Controller()
export class OrganisationsController {
  constructor(
    private readonly store: Store,
    private readonly commands: Commands,
  ) {}

  @Get('bodies')
  @Endpoint({ summary: 'The review bodies that one can file with', allow: 'member', status: 200, answer: pageOf(body) })
  listBodies(@Query({ schema: pageById }) page: PageById): Promise<Page<BodyView>> {
    const { prisma } = this.store;
    return newestFirst(
      page,
      { kind: { in: BODY_KINDS.slice() } },
      (window) => prisma.organisation.findMany(window),
      ({ id, kind, name }) => body.parse({ id, kind, name }),
    );
  }

  @Get('organisations')
  @Endpoint({ summary: 'All organisations', allow: ['admin'], status: 200, answer: pageOf(organisation) })
  listOrganisations(@Query({ schema: pageById }) page: PageById): Promise<Page<OrganisationView>> {
    const { prisma } = this.store;
    return newestFirst(
      page,
      {},
      (window) => prisma.organisation.findMany(window),
      (row) => organisation.parse(row),
    );
  }

  @Post('organisations')
  @Endpoint({ summary: 'Register an organisation', allow: ['admin'], status: 201, answer: created })
  registerOrganisation(
    @Granted() call: Call,
    @Body({ schema: newOrganisation }) content: NewOrganisation,
  ): Promise<Created> {
    const id = newId();
    return this.commands.onStream(this.store.organisations, id, call, {
      content,
      decide: (state, occasion) => registerOrganisation(state, { organisationId: id, ...content }, occasion),
      answer: () => ({ id }),
    });
  }

  @Get('organisations/:id')
  @Endpoint({ summary: 'An organisation', allow: 'member', on: 'organisation', status: 200, answer: organisation })
  async getOrganisation(@Granted() { id }: Call): Promise<OrganisationView> {
    return organisation.parse(found(await this.store.prisma.organisation.findUnique({ where: { id } })));
  }

  @Put('organisations/:id/oversight')
  @Endpoint({ summary: 'Set the bodies that an authority oversees', allow: ['admin'], on: 'organisation', status: 204 })
  async assignOversight(@Granted() call: Call, @Body({ schema: oversight }) content: Oversight): Promise<void> {
    const rows = await this.store.prisma.organisation.findMany({ where: { id: { in: content.bodyIds } } });
    const bodies = content.bodyIds.map((id) => ({ id, kind: rows.find((row) => row.id === id)?.kind }));
    await this.commands.onOrganisation(call, {
      content,
      decide: (authority, occasion) => assignOversight(authority, { bodies }, occasion),
      answer: () => null,
    });
  }

  @Put('organisations/:id/policy')
  @Endpoint({ summary: 'Set how a review body works', allow: ['admin'], on: 'organisation', status: 204 })
  async setPolicy(@Granted() call: Call, @Body({ schema: policyChange }) content: PolicyChange): Promise<void> {
    await this.commands.onOrganisation(call, {
      content,
      decide: (state, occasion) => setPolicy(state, content, occasion),
      answer: () => null,
    });
  }

  @Get('organisations/:id/events')
  @Endpoint({
    summary: 'Who changed which account, and when',
    allow: ['admin'],
    on: 'organisation',
    status: 200,
    answer: pageOf(eventSchema),
  })
  listOrganisationEvents(
    @Granted() { id }: Call,
    @Query({ schema: pageByPosition }) page: PageByPosition,
  ): Promise<Page<EventView>> {
    return eventPage((after, limit) => this.store.organisations.read(id, after, limit), page);
  }
}
