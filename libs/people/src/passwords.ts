import { conflict, forbidden, found, type Occasion } from '#kernel';
import type { OrganisationEvent } from './events.js';
import { deadToken, hoursAfter, requireActive, requireAdmin } from './rules.js';
import type { Organisation } from './state.js';

export const SHORTEST_PASSWORD = 12;
const RESET_HOURS = 24;

/** `loginEpoch` is the one in which the old password was checked: a reset made meanwhile stands. */
export function changePassword(
  organisation: Organisation,
  { memberId, loginEpoch }: { memberId: string; loginEpoch: number },
  { actor }: Occasion,
): OrganisationEvent[] {
  if (actor.kind !== 'person' || actor.id !== memberId) throw forbidden();
  const member = found(organisation.members.get(memberId));
  requireActive(member);
  if (member.loginEpoch !== loginEpoch) {
    throw conflict('password-changed-meanwhile', {
      ja: 'パスワードは別の操作で既に変更されています。',
      en: 'The password was changed by another request.',
    });
  }
  return [{ type: 'password-changed', data: { memberId } }];
}

/** The server's command line may issue one too, for an only administrator who is locked out. */
export function issuePasswordReset(
  organisation: Organisation,
  command: { memberId: string; resetId: string },
  { actor, at }: Occasion,
): OrganisationEvent[] {
  if (!(actor.kind === 'machine' && actor.name === 'command-line')) requireAdmin(actor);
  requireActive(found(organisation.members.get(command.memberId)));
  return [{ type: 'password-reset-issued', data: { ...command, expiresAt: hoursAfter(at, RESET_HOURS) } }];
}

export function usePasswordReset(
  organisation: Organisation,
  command: { memberId: string; resetId: string },
  { at }: Occasion,
): OrganisationEvent[] {
  const reset = organisation.members.get(command.memberId)?.reset;
  if (reset?.id !== command.resetId || at >= reset.expiresAt) throw deadToken();
  return [{ type: 'password-reset-used', data: command }];
}
