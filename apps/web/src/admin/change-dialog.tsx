import { Stack } from '@mantine/core';
import type { ComponentProps, ReactNode } from 'react';
import { useCommand } from '../api/queries.js';
import { useT } from '../language/language.js';
import { announce } from '../ui/announce.js';
import { CommandDialog } from '../ui/command-form.js';
import { FIELDS } from './field-names.js';

interface Props extends Pick<ComponentProps<typeof CommandDialog>, 'title' | 'blocked' | 'danger' | 'onClose'> {
  readonly submit?: string;
  readonly run: () => Promise<unknown>;
  /** Announced once it has been recorded. */
  readonly done: string;
  /** Fields, or what will follow from confirming. */
  readonly children: ReactNode;
}

/** Makes one change, and closes. */
export function ChangeDialog({ run, done, submit, children, ...dialog }: Props): ReactNode {
  const t = useT();
  const command = useCommand(run, () => {
    announce(done);
    dialog.onClose();
  });
  return (
    <CommandDialog command={command} submit={submit ?? t('保存', 'Save')} fieldNames={FIELDS} {...dialog}>
      <Stack gap="sm" fz="sm">
        {children}
      </Stack>
    </CommandDialog>
  );
}
