import type { EventOf, OrganisationKind, PolicyChange, Qualification, Role } from '#kernel';

export interface Profile {
  readonly name: string;
  readonly roles: readonly Role[];
  readonly qualifications: readonly Qualification[];
}

export interface Newcomer extends Profile {
  readonly email: string;
}

/** Passwords and tokens never appear here, not even hashed. */
interface OrganisationEvents {
  'organisation-registered': { organisationId: string; kind: OrganisationKind; name: string };
  'oversight-assigned': { bodyIds: readonly string[] };
  'policy-set': PolicyChange;
  'member-invited': Newcomer & { invitationId: string; expiresAt: string };
  'invitation-revoked': { invitationId: string };
  /** The first administrator joins without an invitation. */
  'member-joined': Newcomer & { memberId: string; invitationId: string | null };
  'member-changed': Profile & { memberId: string };
  'member-deactivated': { memberId: string };
  'member-reactivated': { memberId: string };
  'password-changed': { memberId: string };
  'password-reset-issued': { memberId: string; resetId: string; expiresAt: string };
  'password-reset-used': { memberId: string; resetId: string };
}

export type OrganisationEvent = EventOf<OrganisationEvents>;

export const SCHEMA_VERSIONS: Record<OrganisationEvent['type'], number> = {
  'organisation-registered': 1,
  'oversight-assigned': 1,
  'policy-set': 2,
  'member-invited': 1,
  'invitation-revoked': 1,
  'member-joined': 1,
  'member-changed': 1,
  'member-deactivated': 1,
  'member-reactivated': 1,
  'password-changed': 1,
  'password-reset-issued': 1,
  'password-reset-used': 1,
};
