import { changedPolicy, NO_POLICY, type Recorded } from '#kernel';
import { organisationAggregate, type Organisation as State, type OrganisationEvent, type Profile } from '#people';
import type { StoredEvent } from '../../api/types.js';
import { ORGANISATION_KIND_NAMES } from '../../language/labels.js';
import type { Translate } from '../../language/language.js';
import { FIELDS } from '../field-names.js';
import { listed, showQualifications, showRoles } from '../profile.js';
import { namesOf } from './directory.js';
import { policyFacts } from './policy-words.js';
import type { Organisation } from './queries.js';

type Fact = readonly [name: string, value: string];
type Words = readonly [headline: string, ...details: string[]];

export interface Episode {
  readonly event: StoredEvent;
  readonly words: Words;
}

const profileFacts = ({ name, roles, qualifications }: Profile, t: Translate): Fact[] => [
  [t(FIELDS.name), name],
  [t(FIELDS.roles), showRoles(roles, t)],
  [t(FIELDS.qualifications), showQualifications(qualifications, t)],
];

function changes(before: readonly Fact[], after: readonly Fact[], t: Translate): string[] {
  const old = new Map(before);
  const changed = after.filter(([name, value]) => old.get(name) !== value);
  if (changed.length === 0) return [t('変更点なし', 'Nothing changed')];
  return changed.map(([name, value]) => `${name}: ${old.get(name) ?? ''} → ${value}`);
}

function tell(event: OrganisationEvent, before: State | undefined, all: readonly Organisation[], t: Translate): Words {
  const member = 'memberId' in event.data ? before?.members.get(event.data.memberId) : undefined;
  const who = member?.name ?? '';
  switch (event.type) {
    case 'organisation-registered':
      return [t('組織を登録', 'Registered the organisation'), t(ORGANISATION_KIND_NAMES[event.data.kind])];
    case 'oversight-assigned': {
      const facts = (ids: readonly string[] = []): Fact[] => [[t(FIELDS.bodyIds), listed(namesOf(ids, all), t)]];
      return [
        t('監督の範囲を変更', 'Changed the oversight'),
        ...changes(facts(before?.overseenBodyIds), facts(event.data.bodyIds), t),
      ];
    }
    case 'policy-set': {
      const old = before?.policy ?? NO_POLICY;
      return [
        t('審査の設定を変更', 'Changed the policy'),
        ...changes(policyFacts(old, t), policyFacts(changedPolicy(old, event.data), t), t),
      ];
    }
    case 'member-invited':
    case 'member-joined': {
      const { name, email } = event.data;
      return [
        event.type === 'member-invited'
          ? t(`${name} を招待`, `Invited ${name}`)
          : t(`${name} が参加`, `${name} joined`),
        email,
        ...profileFacts(event.data, t)
          .slice(1)
          .map((fact) => fact.join(': ')),
      ];
    }
    case 'invitation-revoked': {
      const { name = '', email = '' } = before?.invitations.get(event.data.invitationId) ?? {};
      return [t(`${name} への招待を取消し`, `Revoked the invitation of ${name}`), email];
    }
    case 'member-changed':
      return [
        t(`${who} の登録内容を変更`, `Changed ${who}`),
        ...changes(member ? profileFacts(member, t) : [], profileFacts(event.data, t), t),
      ];
    case 'member-deactivated':
      return [t(`${who} の利用を停止`, `Deactivated ${who}`)];
    case 'member-reactivated':
      return [t(`${who} の利用を再開`, `Reactivated ${who}`)];
    case 'password-changed':
      return [t(`${who} がパスワードを変更`, `${who} changed their password`)];
    case 'password-reset-issued':
      return [t(`${who} の再設定リンクを発行`, `Issued a reset link for ${who}`)];
    case 'password-reset-used':
      return [t(`${who} のパスワードを再設定`, `The password of ${who} was reset`)];
  }
}

/** A whole stream in words, newest first. It is folded as the server folds it, so each name is that of its day. */
export function storyOf(events: readonly StoredEvent[], all: readonly Organisation[], t: Translate): Episode[] {
  let state: State | undefined;
  return events
    .map((event) => {
      const recorded = event as unknown as Recorded<OrganisationEvent>;
      const words = tell(recorded, state, all, t);
      state = organisationAggregate.evolve(state, recorded);
      return { event, words };
    })
    .reverse();
}
