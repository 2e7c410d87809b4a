import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { v7 as newId } from 'uuid';
import type { Occasion, Person } from '#kernel';
import { sha256 } from '#ledger';
import { acceptInvitation, asPerson, deadToken, emailTaken, OPERATOR, setUp, usePasswordReset } from '#people';
import type { Organisation, OrganisationEvent } from '#people';
import { newSecret, remove, Store, upsert, violates } from '#store';
import { Idempotency } from '../http/idempotency.js';
import { hashPassword } from './passwords.js';
import type { Account, Addressee, FirstAdmin, TokenAndPassword } from './schemas.js';

const SETUP_HOURS = 24;

interface Redemption {
  readonly actor: Person;
  readonly email: string;
  readonly decide: (organisation: Organisation | undefined, occasion: Occasion) => OrganisationEvent[];
}

type Purpose = 'setup' | 'invitation' | 'reset';
type Plan = (tokenId: string, organisation: Organisation | undefined) => Redemption;

function alive<Value>(value: Value | undefined): Value {
  if (value === undefined) throw deadToken();
  return value;
}

const PLANS: Record<'invitation' | 'reset', Plan> = {
  invitation(invitationId, organisation) {
    const invitation = alive(organisation?.invitations.get(invitationId));
    const memberId = newId();
    return {
      actor: asPerson({ ...invitation, id: memberId }, alive(organisation)),
      email: invitation.email,
      decide: (state, occasion) => acceptInvitation(alive(state), { invitationId, memberId }, occasion),
    };
  },
  reset(resetId, organisation) {
    const member = alive([...alive(organisation).members.values()].find(({ reset }) => reset?.id === resetId));
    return {
      actor: asPerson(member, alive(organisation)),
      email: member.email,
      decide: (state, occasion) => usePasswordReset(alive(state), { memberId: member.id, resetId }, occasion),
    };
  },
};

/** The three ways in which a one-time token gives someone a password. */
@Injectable()
export class Enrolment {
  constructor(
    private readonly store: Store,
    private readonly idempotency: Idempotency,
  ) {}

  async needsSetup(): Promise<boolean> {
    return (await this.store.organisations.load(OPERATOR.id)) === undefined;
  }

  /** A token with which to become the first administrator, for as long as there is none. */
  async issueSetupToken(): Promise<string | undefined> {
    if (!(await this.needsSetup())) return undefined;
    const { secret, secretHash } = newSecret();
    const expiresAt = new Date(Date.now() + SETUP_HOURS * 3_600_000);
    await this.store.prisma.oneTimeToken.create({
      data: { id: newId(), purpose: 'setup', secretHash, organisationId: OPERATOR.id, expiresAt },
    });
    return secret;
  }

  setUp(request: FastifyRequest, body: FirstAdmin): Promise<Account> {
    const { name, email } = body;
    const memberId = newId();
    return this.redeem(request, body, 'setup', () => ({
      actor: asPerson({ id: memberId, name, roles: ['admin'], qualifications: [] }, OPERATOR),
      email,
      decide: (operator) => setUp(operator, { memberId, name, email }),
    }));
  }

  acceptInvitation(request: FastifyRequest, body: TokenAndPassword): Promise<Account> {
    return this.redeem(request, body, 'invitation', PLANS.invitation);
  }

  resetPassword(request: FastifyRequest, body: TokenAndPassword): Promise<Account> {
    return this.redeem(request, body, 'reset', PLANS.reset);
  }

  /** Refuses the tokens that redeeming would call dead, and records nothing. */
  async preview(token: string, purpose: keyof typeof PLANS): Promise<Addressee> {
    const { id, organisationId } = await this.find(token, purpose);
    const organisation = await this.store.organisations.load(organisationId);
    const { actor, email, decide } = PLANS[purpose](id, organisation);
    decide(organisation, { actor, at: new Date().toISOString() });
    return { name: actor.name, email, organisationName: actor.organisation.name };
  }

  private async find(token: string, purpose: Purpose): Promise<{ id: string; organisationId: string }> {
    const where = { secretHash: sha256(token), purpose, expiresAt: { gt: new Date() } };
    return alive((await this.store.prisma.oneTimeToken.findUnique({ where })) ?? undefined);
  }

  private redeem(request: FastifyRequest, body: TokenAndPassword, purpose: Purpose, plan: Plan): Promise<Account> {
    return this.idempotency.once({ request, content: body, owner: body.token }, async (remember) => {
      const { id, organisationId } = await this.find(body.token, purpose);
      const { actor, email, decide } = plan(id, await this.store.organisations.load(organisationId));
      const password = upsert('passwords', { id: actor.id, hash: await hashPassword(body.password) });
      const account = { id: actor.id, email, organisationId };
      try {
        await this.store.organisations.execute(organisationId, {
          actor,
          decide,
          alongside: () => [password, remove('one_time_tokens', id), ...remember(account)],
        });
        return account;
      } catch (error) {
        // The address joined another organisation after this invitation was made.
        throw violates(error, 'members_email_key') ? emailTaken() : error;
      }
    });
  }
}
