import { changedPolicy, entry, NO_POLICY, withEntry, type Aggregate, type Recorded } from '#kernel';
import { SCHEMA_VERSIONS, type OrganisationEvent } from './events.js';
import type { Invitation, Member, Organisation } from './state.js';

function changeMember(organisation: Organisation, id: string, change: Partial<Member>): Organisation {
  const { members } = organisation;
  return { ...organisation, members: withEntry(members, { ...entry(members, id), ...change }) };
}

function closeInvitation(organisation: Organisation, id: string, status: Invitation['status']): Organisation {
  const { invitations } = organisation;
  return { ...organisation, invitations: withEntry(invitations, { ...entry(invitations, id), status }) };
}

function evolve(state: Organisation | undefined, event: Recorded<OrganisationEvent>): Organisation {
  if (event.type === 'organisation-registered') {
    const { organisationId: id, kind, name } = event.data;
    return { id, kind, name, overseenBodyIds: [], policy: NO_POLICY, members: new Map(), invitations: new Map() };
  }
  if (!state) throw new Error(`An organisation cannot begin with ${event.type}`);
  const freshStart = { loginEpoch: event.version, tokenEpoch: event.version, reset: null };
  switch (event.type) {
    case 'oversight-assigned':
      return { ...state, overseenBodyIds: event.data.bodyIds };
    case 'policy-set':
      return { ...state, policy: changedPolicy(state.policy, event.data) };
    case 'member-invited': {
      const { invitationId: id, ...invitation } = event.data;
      return { ...state, invitations: withEntry(state.invitations, { id, ...invitation, status: 'open' }) };
    }
    case 'invitation-revoked':
      return closeInvitation(state, event.data.invitationId, 'revoked');
    case 'member-joined': {
      const { memberId: id, invitationId, ...newcomer } = event.data;
      const joined = { ...state, members: withEntry(state.members, { id, ...newcomer, active: true, ...freshStart }) };
      return invitationId === null ? joined : closeInvitation(joined, invitationId, 'accepted');
    }
    case 'member-changed': {
      const { memberId, ...profile } = event.data;
      return changeMember(state, memberId, profile);
    }
    case 'member-deactivated':
      return changeMember(state, event.data.memberId, { active: false, ...freshStart });
    case 'member-reactivated':
      return changeMember(state, event.data.memberId, { active: true });
    case 'password-changed':
      return changeMember(state, event.data.memberId, { loginEpoch: event.version, reset: null });
    case 'password-reset-issued': {
      const { memberId, resetId: id, expiresAt } = event.data;
      return changeMember(state, memberId, { reset: { id, expiresAt } });
    }
    case 'password-reset-used':
      return changeMember(state, event.data.memberId, freshStart);
  }
}

export const organisationAggregate: Aggregate<Organisation, OrganisationEvent> = {
  name: 'organisation',
  schemaVersions: SCHEMA_VERSIONS,
  evolve,
};
