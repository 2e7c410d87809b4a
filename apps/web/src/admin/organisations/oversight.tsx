import { Checkbox, List, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { api, byId } from '../../api/client.js';
import { ORGANISATION_KIND_NAMES } from '../../language/labels.js';
import { useT } from '../../language/language.js';
import { DialogButton } from '../../ui/dialog-button.js';
import { Section, TextLink } from '../../ui/page.js';
import { ChangeDialog } from '../change-dialog.js';
import { FIELDS } from '../field-names.js';
import { inOrder, isBody } from './directory.js';
import type { Organisation } from './queries.js';

interface DialogProps {
  readonly authority: Organisation;
  readonly bodies: readonly Organisation[];
  readonly onClose: () => void;
}

function OversightDialog({ authority, bodies, onClose }: DialogProps): ReactNode {
  const t = useT();
  const [bodyIds, setBodyIds] = useState(authority.overseenBodyIds);
  return (
    <ChangeDialog
      title={t('監督の範囲', 'Oversight')}
      run={() => api.PUT('/organisations/{id}/oversight', { ...byId(authority.id), body: { bodyIds } })}
      done={t('監督の範囲を変更しました。', 'The oversight has been changed.')}
      onClose={onClose}
    >
      <Checkbox.Group
        label={t(FIELDS.bodyIds)}
        description={t(
          'この組織の監査担当者は、選んだ機関の審査を、過去のものも含めて閲覧できます。',
          'The auditors of this authority read every review of these bodies, past ones too.',
        )}
        value={bodyIds}
        onChange={setBodyIds}
      >
        <Stack gap="xs" mt="xs">
          {bodies.map(({ id, name, kind }) => (
            <Checkbox key={id} value={id} label={name} description={t(ORGANISATION_KIND_NAMES[kind])} />
          ))}
        </Stack>
      </Checkbox.Group>
    </ChangeDialog>
  );
}

export function Oversight({ authority, all }: { authority: Organisation; all: readonly Organisation[] }): ReactNode {
  const t = useT();
  const bodies = inOrder(all.filter(isBody));
  const overseen = bodies.filter(({ id }) => authority.overseenBodyIds.includes(id));
  return (
    <Section
      title={t(FIELDS.bodyIds)}
      actions={
        <DialogButton
          blocked={bodies.length === 0 && t('先に審査機関を登録してください。', 'Register a review body first.')}
          dialog={(close) => <OversightDialog authority={authority} bodies={bodies} onClose={close} />}
        >
          {t('監督の範囲を変更', 'Change the oversight')}
        </DialogButton>
      }
    >
      {overseen.length === 0 ? (
        <Text size="sm" c="dimmed">
          {t(
            '未設定です。この組織の監査担当者は、まだどの審査も閲覧できません。',
            'None yet, so its auditors can read no review.',
          )}
        </Text>
      ) : (
        <List size="sm" spacing={6}>
          {overseen.map(({ id, name }) => (
            <List.Item key={id}>
              <TextLink to={`/organisations/${id}`}>{name}</TextLink>
            </List.Item>
          ))}
        </List>
      )}
    </Section>
  );
}
