import { Text } from '@mantine/core';
import type { Translate } from '../../language/language.js';
import type { Column } from '../../ui/list-table.js';
import { FIELDS } from '../field-names.js';
import { showQualifications, showRoles } from '../profile.js';
import type { Invitation, Member } from './queries.js';

export const personColumns = (t: Translate): Column<Member | Invitation>[] => [
  {
    title: t(FIELDS.name),
    cell: ({ name, email }) => (
      <>
        <b>{name}</b>
        <Text size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
          {email}
        </Text>
      </>
    ),
  },
  { title: t(FIELDS.roles), cell: ({ roles }) => showRoles(roles, t) },
  {
    title: t(FIELDS.qualifications),
    cell: ({ qualifications }) =>
      qualifications.length === 0
        ? '—'
        : qualifications.map((held, index) => <div key={index}>{showQualifications([held], t)}</div>),
  },
];
