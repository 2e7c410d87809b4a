import { Group, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { addDays } from '#kernel';
import { api } from '../../api/client.js';
import { today } from '../../language/figures.js';
import { optionsOf, REQUEST_NAMES } from '../../language/labels.js';
import { useT } from '../../language/language.js';
import { CommandDialog } from '../../ui/command-form.js';
import { ProseField } from '../../ui/fields.js';
import { useStep, type Closable } from '../action.js';
import { findingsIn, useCase } from '../case.js';

/** Only a suggestion: the law sets no period for a reply. */
const USUAL_REPLY_DAYS = 14;

export function IssueDialog({ close }: Closable): ReactNode {
  const t = useT();
  const findings = findingsIn(useCase(), 'draft', 'reopened');
  const [request, setRequest] = useInputState<keyof typeof REQUEST_NAMES>('correction');
  const [replyBy, setReplyBy] = useInputState(addDays(today(), USUAL_REPLY_DAYS));
  const { draft, command } = useStep({
    name: 'notice',
    send: (note, review) =>
      api.POST('/reviews/{id}/notices', {
        ...review,
        body: { request, replyBy, note, findings: findings.map(({ id, text }) => ({ id, text })) },
      }),
    done: t('指摘を通知しました。', 'The findings are issued.'),
    close,
  });
  return (
    <CommandDialog
      title={t('決定できない旨の通知', 'A "cannot decide" notice')}
      submit={t('通知する', 'Issue')}
      command={command}
      onClose={close}
    >
      <Text size="sm">
        {t(
          `次の ${findings.length} 件を設計者に通知します。通知した指摘は書き換えられません。審査期間は再提出まで止まります。`,
          'These go to the firm, and can then not be rewritten. The clock stops until the firm resubmits.',
        )}
      </Text>
      <Stack gap={4} p="xs" bg="var(--ground)">
        {findings.map(({ id, number, text, state, exchanges }) => (
          <Text key={id} size="sm" lineClamp={2}>
            <b>No.{number}</b>{' '}
            {state === 'reopened' ? t('再指摘：', 'Reopened: ') + (exchanges.at(-1)?.text ?? '') : text}
          </Text>
        ))}
      </Stack>
      <Group gap="xs" grow>
        <NativeSelect
          label={t('求めるもの', 'Asking for')}
          data={optionsOf(REQUEST_NAMES, t)}
          value={request}
          onChange={setRequest}
          data-autofocus
        />
        <TextInput
          label={t('回答期限', 'Reply by')}
          type="date"
          min={addDays(today(), 1)}
          required
          value={replyBy}
          onChange={setReplyBy}
        />
      </Group>
      <ProseField label={t('備考', 'Note')} draft={draft} rows={2} />
    </CommandDialog>
  );
}
