import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { answer, api } from '../api/client.js';
import { faultAt } from '../api/failure.js';
import { useCommand } from '../api/queries.js';
import { useT } from '../language/language.js';
import { CommandDialog } from '../ui/command-form.js';
import { useDraft } from '../ui/draft.js';

export function NewProjectDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useT();
  const navigate = useNavigate();
  const draft = useDraft('new-project', { name: '', address: '' });
  const create = useCommand(
    () =>
      answer(api.POST('/projects', { body: { name: draft.value.name.trim(), address: draft.value.address.trim() } })),
    ({ id }) => {
      draft.clear();
      return navigate(`/projects/${id}`);
    },
  );
  const field = (name: 'name' | 'address', label: string): ReactNode => (
    <TextInput
      label={label}
      required={name === 'name'}
      withAsterisk={false}
      data-autofocus={name === 'name' || undefined}
      value={draft.value[name]}
      error={faultAt(create.error, name)}
      onChange={(event) => {
        draft.set({ ...draft.value, [name]: event.currentTarget.value });
      }}
    />
  );
  return (
    <CommandDialog
      title={t('新しい案件', 'New project')}
      size="md"
      command={create}
      submit={t('作成する', 'Create')}
      onClose={onClose}
    >
      {field('name', t('案件名', 'Project name'))}
      {field('address', t('所在地（任意）', 'Address (optional)'))}
    </CommandDialog>
  );
}
