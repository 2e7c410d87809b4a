import {
  changedPolicy,
  conflict,
  invalid,
  NO_POLICY,
  type Occasion,
  type OrganisationKind,
  type PolicyChange,
} from '#kernel';
import type { OrganisationEvent } from './events.js';
import { BODY_KINDS, deadToken, requireAdmin } from './rules.js';
import { OPERATOR_ID, type Organisation } from './state.js';

export const OPERATOR = { id: OPERATOR_ID, kind: 'operator', name: 'システム管理' } as const;

export function setUp(
  operator: Organisation | undefined,
  { memberId, name, email }: { memberId: string; name: string; email: string },
): OrganisationEvent[] {
  if (operator) throw deadToken();
  return [
    {
      type: 'organisation-registered',
      data: { organisationId: OPERATOR.id, kind: OPERATOR.kind, name: OPERATOR.name },
    },
    {
      type: 'member-joined',
      data: { memberId, invitationId: null, name, email, roles: ['admin'], qualifications: [] },
    },
  ];
}

function requireBody(kind: OrganisationKind): void {
  if (BODY_KINDS.some((bodyKind) => bodyKind === kind)) return;
  throw conflict('not-a-body', { ja: '審査機関ではありません。', en: 'This is not a review body.' });
}

interface Registration {
  readonly organisationId: string;
  readonly kind: Exclude<OrganisationKind, 'operator'>;
  readonly name: string;
  readonly needsAlertReasons?: boolean;
}

export function registerOrganisation(
  existing: Organisation | undefined,
  { needsAlertReasons, ...data }: Registration,
  { actor }: Occasion,
): OrganisationEvent[] {
  requireAdmin(actor);
  if (existing) throw new Error(`Organisation ${existing.id} exists already`);
  const registered = { type: 'organisation-registered', data } as const;
  if (!needsAlertReasons) return [registered];
  requireBody(data.kind);
  return [registered, { type: 'policy-set', data: { ...NO_POLICY, needsAlertReasons } }];
}

/** Replaces the bodies that an authority oversees. `kind` is undefined for an id that names nothing. */
export function assignOversight(
  authority: Organisation,
  { bodies }: { bodies: readonly { id: string; kind: string | undefined }[] },
  { actor }: Occasion,
): OrganisationEvent[] {
  requireAdmin(actor);
  if (authority.kind !== 'authority') {
    throw conflict('not-an-authority', {
      ja: '審査機関を監督できるのは監督行政庁だけです。',
      en: 'Only a supervising authority oversees bodies.',
    });
  }
  const message = { ja: '審査機関の ID ではありません。', en: 'This is not the id of a review body.' };
  const faults = bodies.flatMap((body, index) =>
    BODY_KINDS.some((kind) => kind === body.kind) ? [] : [{ path: `bodyIds[${index}]`, message }],
  );
  if (faults.length > 0) throw invalid(faults);
  return [{ type: 'oversight-assigned', data: { bodyIds: [...new Set(bodies.map(({ id }) => id))] } }];
}

export function setPolicy(body: Organisation, change: PolicyChange, { actor }: Occasion): OrganisationEvent[] {
  requireAdmin(actor);
  requireBody(body.kind);
  return [{ type: 'policy-set', data: changedPolicy(body.policy, change) }];
}
