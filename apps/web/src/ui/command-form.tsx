import { Button, Group, Modal, Stack, type ModalProps } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import type { Command } from '../api/queries.js';
import { useT } from '../language/language.js';
import { ActionButton } from './buttons.js';
import { FailureAlert, type FieldNames } from './failure-alert.js';

interface FormProps {
  readonly command: Pick<Command, 'mutate' | 'isPending' | 'error'>;
  readonly submit: string;
  readonly blocked?: string | false;
  readonly danger?: boolean;
  readonly fieldNames?: FieldNames;
  readonly onCancel?: () => void;
  readonly children?: ReactNode;
}

/** Fields and the button that sends them. A failure is shown beneath the fields, which keep what was typed. */
export function CommandForm({
  command,
  submit,
  blocked,
  danger,
  fieldNames,
  onCancel,
  children,
}: FormProps): ReactNode {
  const t = useT();
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        // React carries a dialog's events up to a form that it was opened from.
        event.stopPropagation();
        if (!blocked && !command.isPending) command.mutate();
      }}
    >
      <Stack gap="sm">
        {children}
        <FailureAlert error={command.error} fieldNames={fieldNames} />
        <Group justify="flex-end" gap="xs">
          {onCancel && (
            <Button variant="default" onClick={onCancel}>
              {t('キャンセル', 'Cancel')}
            </Button>
          )}
          <ActionButton type="submit" color={danger ? 'red' : undefined} loading={command.isPending} blocked={blocked}>
            {submit}
          </ActionButton>
        </Group>
      </Stack>
    </form>
  );
}

interface DialogProps extends Pick<ModalProps, 'size'> {
  readonly title: string;
  readonly onClose: () => void;
  readonly children?: ReactNode;
}

/** Open for as long as it is rendered. The focus then returns to what opened it. */
export function Dialog({ onClose, ...props }: DialogProps): ReactNode {
  const t = useT();
  useFocusReturn();
  return <Modal opened onClose={onClose} closeButtonProps={{ 'aria-label': t('閉じる', 'Close') }} {...props} />;
}

export function CommandDialog({ title, size, onClose, ...form }: DialogProps & Omit<FormProps, 'onCancel'>): ReactNode {
  return (
    <Dialog title={title} size={size ?? 'lg'} onClose={onClose}>
      <CommandForm {...form} onCancel={onClose} />
    </Dialog>
  );
}

/** Mantine returns the focus only when a modal that stays mounted is closed. */
function useFocusReturn(): void {
  const [opener] = useState(document.activeElement);
  useEffect(
    () => () => {
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    },
    [opener],
  );
}
