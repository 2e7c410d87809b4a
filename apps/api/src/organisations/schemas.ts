import { z } from 'zod';
import { ORGANISATION_KINDS, ROLES } from '#kernel';
import type { Rows } from '#store';
import { email, id, instant, line, organisationName, qualification } from '../http/fields.js';

const needsAlertReasons = z.boolean().describe('Each alert is attested alone, with a reason');

export const newOrganisation = z.strictObject({
  kind: z.enum(ORGANISATION_KINDS).exclude(['operator']),
  name: line(200),
  needsAlertReasons: needsAlertReasons.optional().describe("A body's first policy. By default, false"),
});
export type NewOrganisation = z.infer<typeof newOrganisation>;

const policy = z.strictObject({
  group: line(200).nullable().describe('Bodies that are one company, or have one parent, share this name'),
  buildingOfficial: z.boolean().describe('A 建築主事, whose period for 確認 is in the statute'),
  contractualDays: z.int().min(1).max(365).nullable().describe('The period where the statute sets none'),
  needsConcurrence: z.boolean().describe('Two reviewers must agree on a decision'),
  needsAlertReasons,
});

export const policyChange = policy.extend({
  needsAlertReasons: needsAlertReasons.optional().describe('Left out, it stays as it is'),
});

export const organisation = organisationName
  .extend({ overseenBodyIds: z.array(id), policy })
  .meta({ id: 'Organisation' });
export type OrganisationView = z.infer<typeof organisation>;

export const body = organisationName;
export type BodyView = z.infer<typeof body>;

export const oversight = z.strictObject({ bodyIds: z.array(id).max(1000) });
export type Oversight = z.infer<typeof oversight>;

export const profile = z.strictObject({
  name: line(100),
  roles: z.array(z.enum(ROLES)).min(1).max(ROLES.length),
  qualifications: z.array(qualification).max(20),
});
export type ProfileChange = z.infer<typeof profile>;

export const newInvitation = profile.extend({ email, qualifications: profile.shape.qualifications.default([]) });
export type NewInvitation = z.infer<typeof newInvitation>;

const listed = profile.extend({ id, organisationId: id, email: z.string() });

export const member = listed.extend({ active: z.boolean() }).meta({ id: 'Member' });
export type MemberView = z.infer<typeof member>;

export const invitation = listed.extend({ status: z.enum(['open', 'accepted', 'revoked']), expiresAt: instant });
export type InvitationView = z.infer<typeof invitation>;

export const oneTimeToken = z.strictObject({
  token: z.string().describe('Shown only this once. Hand it to the person'),
  expiresAt: instant,
});
export type OneTimeToken = z.infer<typeof oneTimeToken>;

export const issuedInvitation = oneTimeToken.extend({ id });
export type IssuedInvitation = z.infer<typeof issuedInvitation>;

export function memberView({ loginEpoch, tokenEpoch, ...row }: Rows.Member): MemberView {
  return member.parse(row);
}

export function invitationView({ expiresAt, ...row }: Rows.Invitation): InvitationView {
  return invitation.parse({ ...row, expiresAt: expiresAt.toISOString() });
}
