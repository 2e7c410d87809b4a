import { Body, Controller, Delete, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { v7 as newId } from 'uuid';
import { entry } from '#kernel';
import { emailTaken, invite, revokeInvitation } from '#people';
import { insert, newSecret, Store } from '#store';
import { Call, Granted } from '../access/call.js';
import { Endpoint } from '../access/endpoint.js';
import { Commands } from '../commands.js';
import { newestFirst, pageById, pageOf, type Page, type PageById } from '../http/paging.js';
import { invitation, invitationView, issuedInvitation, newInvitation } from './schemas.js';
import type { InvitationView, IssuedInvitation, NewInvitation } from './schemas.js';

@ApiTags('Organisations')
@Controller()
export class InvitationsController {
  constructor(
    private readonly store: Store,
    private readonly commands: Commands,
  ) {}

  @Get('organisations/:id/invitations')
  @Endpoint({ summary: 'Invitations', allow: ['admin'], on: 'organisation', status: 200, answer: pageOf(invitation) })
  listInvitations(
    @Granted() { organisationId }: Call,
    @Query({ schema: pageById }) page: PageById,
  ): Promise<Page<InvitationView>> {
    return newestFirst(
      page,
      { organisationId },
      (window) => this.store.prisma.invitation.findMany(window),
      invitationView,
    );
  }

  @Post('organisations/:id/invitations')
  @Endpoint({ summary: 'Invite a person', allow: ['admin'], on: 'organisation', status: 201, answer: issuedInvitation })
  async inviteMember(
    @Granted() call: Call,
    @Body({ schema: newInvitation }) content: NewInvitation,
  ): Promise<IssuedInvitation> {
    const id = newId();
    const { secret: token, secretHash } = newSecret();
    const taken = await this.store.prisma.member.count({ where: { email: content.email } });
    return this.commands.onOrganisation(call, {
      content,
      confidential: true,
      decide: (organisation, occasion) => {
        if (taken) throw emailTaken();
        return invite(organisation, { invitationId: id, ...content }, occasion);
      },
      alongside: ({ id: organisationId, invitations }) => {
        const expiresAt = new Date(entry(invitations, id).expiresAt);
        return [insert('one_time_tokens', { id, purpose: 'invitation', secretHash, organisationId, expiresAt })];
      },
      answer: ({ invitations }) => ({ id, token, expiresAt: entry(invitations, id).expiresAt }),
    });
  }

  @Delete('invitations/:id')
  @Endpoint({ summary: 'Revoke an invitation', allow: ['admin'], on: 'invitation', status: 204 })
  async revokeInvitation(@Granted() call: Call): Promise<void> {
    await this.commands.onOrganisation(call, {
      content: {},
      decide: (organisation, occasion) => revokeInvitation(organisation, { invitationId: call.id }, occasion),
      answer: () => null,
    });
  }
}
