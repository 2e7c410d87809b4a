import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { api } from '../../api/client.js';
import { useT } from '../../language/language.js';
import { CommandDialog } from '../../ui/command-form.js';
import { ProseField } from '../../ui/fields.js';
import { useStep, type Closable } from '../action.js';
import { useCase } from '../case.js';

export function OlderLawDialog({ close }: Closable): ReactNode {
  const t = useT();
  const { codeDate } = useCase().revision.outline;
  const { draft, command } = useStep({
    name: 'older-law',
    send: (reason, review) => api.POST('/reviews/{id}/older-law', { ...review, body: { reason, codeDate } }),
    done: t('理由を記録しました。', 'The reason is recorded.'),
    close,
  });
  return (
    <CommandDialog
      title={t('従前の規定による理由', 'Why the older law applies')}
      submit={t('記録する', 'Record')}
      command={command}
      onClose={close}
    >
      <Text size="sm">
        {t(
          `この設計の基準日は ${codeDate} で、その後に規定が改正されています（法第3条第2項）。`,
          `The design is dated ${codeDate}, and the rules have changed since (法第3条第2項).`,
        )}
      </Text>
      <ProseField label={t('理由', 'Reason')} draft={draft} required data-autofocus />
    </CommandDialog>
  );
}
