import { actsFor, conflict, forbidden, invalidField, Refusal } from '#kernel';
import type { Actor, OrganisationKind, Role } from '#kernel';
import { OPERATOR_ID, type Member, type Organisation } from './state.js';

/** No organisation offers roles on two sides of a review, and a person belongs to one organisation. */
export const ROLES_OFFERED: Record<OrganisationKind, readonly Role[]> = {
  firm: ['designer'],
  'confirmation-body': ['reviewer', 'clerk'],
  'judgement-body': ['reviewer', 'clerk'],
  authority: ['auditor'],
  operator: ['admin'],
};

export const BODY_KINDS = ['confirmation-body', 'judgement-body'] as const satisfies OrganisationKind[];

export function requireAdmin(actor: Actor): void {
  if (!actsFor(actor, OPERATOR_ID, 'admin')) throw forbidden();
}

export function requireRolesOffered({ kind }: Organisation, roles: readonly Role[]): void {
  const offered = ROLES_OFFERED[kind];
  if (roles.length > 0 && roles.every((role) => offered.includes(role))) return;
  throw invalidField('roles', {
    ja: `この組織で指定できる役割は ${offered.join('、')} です。`,
    en: `The roles of this organisation are: ${offered.join(', ')}.`,
  });
}

export function requireActive(member: Member): void {
  if (member.active) return;
  throw conflict('member-inactive', { ja: 'この利用者は停止中です。', en: 'This member is deactivated.' });
}

export function emailTaken(): Refusal {
  return conflict('email-taken', {
    ja: 'このメールアドレスは既に登録されています。',
    en: 'An account with this address already exists.',
  });
}

/** One answer for every dead token, so that it tells nothing about the account. */
export function deadToken(): Refusal {
  return invalidField('token', {
    ja: 'トークンが正しくないか、期限切れまたは使用済みです。',
    en: 'The token is wrong, has expired or was already used.',
  });
}

export function hoursAfter(at: string, hours: number): string {
  return new Date(Date.parse(at) + hours * 3_600_000).toISOString();
}
