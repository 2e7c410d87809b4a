import type { Qualification, Role } from '#kernel';
import { QUALIFICATION_NAMES, ROLE_NAMES } from '../language/labels.js';
import type { Translate } from '../language/language.js';

export const listed = (names: readonly string[], t: Translate): string =>
  names.join(t('、', ', ')) || t('なし', 'None');

export const showRoles = (roles: readonly Role[], t: Translate): string =>
  listed(
    roles.map((role) => t(ROLE_NAMES[role])),
    t,
  );

export const showQualifications = (held: readonly Qualification[], t: Translate): string =>
  listed(
    held.map(({ kind, number }) => `${t(QUALIFICATION_NAMES[kind])} ${number}`),
    t,
  );
