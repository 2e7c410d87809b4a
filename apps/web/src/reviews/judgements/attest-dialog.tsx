import { Checkbox, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { api } from '../../api/client.js';
import { useT } from '../../language/language.js';
import type { ResultRow } from '../../results/result-tools.js';
import { CommandDialog } from '../../ui/command-form.js';
import { ProseField } from '../../ui/fields.js';
import { useStep, type Closable } from '../action.js';
import { useCase } from '../case.js';
import { Cited, nameOf } from '../cited.js';

interface Props extends Closable {
  readonly results: readonly ResultRow[];
  readonly onDone?: () => void;
}

export function AttestDialog({ results, onDone, close }: Props): ReactNode {
  const t = useT();
  const { review, revision } = useCase();
  const attachments = revision.files.filter(({ role }) => role === 'attachment').map(({ name }) => name);
  const [chosen, setChosen] = useState(attachments);
  const { draft, command } = useStep({
    name: `attestation:${nameOf(results)}`,
    send: async (note, ofReview) => {
      const documents = chosen.length < attachments.length ? chosen : undefined;
      const body = { runId: review.runId, resultIds: results.map(({ id }) => id), note, documents };
      await api.POST('/reviews/{id}/attestations', { ...ofReview, body });
      onDone?.();
    },
    done: t(`${results.length} 件の確認を記録しました。`, `Attested: ${results.length}.`),
    close,
  });
  return (
    <CommandDialog
      title={t(`要判断の結果 ${results.length} 件の確認`, `Attest results: ${results.length}`)}
      submit={t('確認を記録', 'Record')}
      command={command}
      onClose={close}
    >
      <Text size="sm">
        {t(
          '次の結果に支障がないと判断したことを、あなたの氏名と資格とともに記録します。',
          'This records, with your name and qualification, that you judge these to be in order.',
        )}
      </Text>
      <Cited results={results} />
      <ProseField label={t('所見', 'Remark')} draft={draft} rows={3} data-autofocus />
      {attachments.length > 1 && (
        <Checkbox.Group
          label={t('根拠とした図書', 'The documents that this rests on')}
          description={t(
            '選んだ図書と入力が変わらなければ、次の版でも一度で確認し直せます。',
            'While they and the inputs stay the same, a later revision is attested in one step.',
          )}
          value={chosen}
          onChange={setChosen}
        >
          <Stack gap={6} mt={6}>
            {attachments.map((name) => (
              <Checkbox key={name} value={name} label={name} />
            ))}
          </Stack>
        </Checkbox.Group>
      )}
    </CommandDialog>
  );
}
