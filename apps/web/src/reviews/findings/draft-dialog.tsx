import { Group, NativeSelect, Text, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { api, byId } from '../../api/client.js';
import type { Finding } from '../../api/types.js';
import { useT } from '../../language/language.js';
import type { ResultRow } from '../../results/result-tools.js';
import { CommandDialog } from '../../ui/command-form.js';
import { ProseField } from '../../ui/fields.js';
import { useStep, type Closable } from '../action.js';
import { useCase } from '../case.js';
import { Cited, nameOf } from '../cited.js';

interface Props extends Closable {
  readonly results?: readonly ResultRow[];
  readonly documentName?: string;
  /** The draft to rewrite. */
  readonly finding?: Finding;
  readonly onDone?: () => void;
}

/** A rewritten draft is about the run under review, so it keeps the results that this run still has. */
const stillCited = ({ results }: Finding): ResultRow[] =>
  results.flatMap(({ before, after, ...names }) =>
    after ? [{ ...names, status: after.status, ratio: after.ratio ?? undefined }] : [],
  );

export function DraftDialog({ finding, documentName, onDone, close, ...given }: Props): ReactNode {
  const t = useT();
  const { review, revision } = useCase();
  const results = finding ? stillCited(finding) : (given.results ?? []);
  const attachments = revision.files.filter(({ role }) => role === 'attachment').map(({ name }) => name);
  const named = finding?.document?.name ?? documentName;
  const [name, setName] = useInputState(attachments.find((one) => one === named) ?? '');
  const [page, setPage] = useInputState(String(finding?.document?.page ?? ''));
  const losesSome = finding && (results.length < finding.results.length || (named && !attachments.includes(named)));
  const { draft, command } = useStep({
    name: `finding:${finding?.id ?? documentName ?? nameOf(results)}`,
    initial: finding?.text,
    send: async (text, ofReview) => {
      const document = name ? { name, page: page ? Number(page) : undefined } : undefined;
      const body = { text, runId: review.runId, resultIds: results.map(({ id }) => id), document };
      await (finding
        ? api.PUT('/findings/{id}', { ...byId(finding.id), body })
        : api.POST('/reviews/{id}/findings', { ...ofReview, body }));
      onDone?.();
    },
    done: t('指摘を下書きに保存しました。', 'The finding is saved as a draft.'),
    close,
  });
  return (
    <CommandDialog
      title={finding ? t('下書きの編集', 'Edit the draft') : t('指摘の作成', 'Raise a finding')}
      submit={t('下書きに保存', 'Save as a draft')}
      command={command}
      onClose={close}
    >
      <Cited results={results} />
      {losesSome && (
        <Text size="sm" c="red" fw={600}>
          {t(
            '審査中の版にない結果や図書は、保存するとこの指摘から外れます。',
            'Saving removes the results and the document that the revision under review no longer has.',
          )}
        </Text>
      )}
      <ProseField label={t('指摘の内容', 'The finding')} draft={draft} required data-autofocus />
      {attachments.length > 0 && (
        <Group gap="xs" align="flex-end" wrap="nowrap">
          <NativeSelect
            label={t('関係する図書', 'Document')}
            flex={1}
            data={[{ value: '', label: t('指定しない', 'None') }, ...attachments]}
            value={name}
            onChange={setName}
          />
          {name && (
            <TextInput label={t('ページ', 'Page')} type="number" min={1} w={90} value={page} onChange={setPage} />
          )}
        </Group>
      )}
      <Text size="xs" c="dimmed">
        {t(
          '下書きは、「指摘」タブから通知するまで設計者には見えません。',
          'The firm sees no draft until you issue it, from the Findings tab.',
        )}
      </Text>
    </CommandDialog>
  );
}
