export type { Newcomer, OrganisationEvent, Profile } from './events.js';
export { organisationAggregate } from './evolve.js';
export * from './invitations.js';
export * from './members.js';
export * from './organisations.js';
export * from './passwords.js';
export { BODY_KINDS, deadToken, emailTaken, ROLES_OFFERED } from './rules.js';
export * from './state.js';
