import { NativeSelect, Text, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, byId } from '../../api/client.js';
import { allPages, useCommand } from '../../api/queries.js';
import { useT } from '../../language/language.js';
import { hasRole, useMe } from '../../session/me.js';
import { announce, announceFailure } from '../../ui/announce.js';
import { ActionButton } from '../../ui/buttons.js';
import { CommandDialog } from '../../ui/command-form.js';
import { explain } from '../../ui/failure-alert.js';
import { ProseField } from '../../ui/fields.js';
import { Loaded } from '../../ui/loaded.js';
import { ReviewAction, useStep, type Closable } from '../action.js';
import { useCase } from '../case.js';
import { obstacleTo } from '../obstacles.js';

function AcceptButton(): ReactNode {
  const t = useT();
  const current = useCase();
  const accept = useCommand(
    () => api.POST('/reviews/{id}/acceptance', { ...byId(current.review.id), body: {} }),
    () => {
      announce(t('申請を受理しました。', 'The filing is accepted.'));
    },
  );
  const onError = (error: Error): void => {
    announceFailure(explain(error, t), t);
  };
  return (
    <ActionButton
      size="xs"
      blocked={obstacleTo('accept', current, t)}
      loading={accept.isPending}
      onClick={() => {
        accept.mutate(undefined, { onError });
      }}
    >
      {t('受理する', 'Accept the filing')}
    </ActionButton>
  );
}

function AssignDialog({ close }: Closable): ReactNode {
  const t = useT();
  const me = useMe();
  const { bodyId: id, assigneeId } = useCase().review;
  const members = useQuery({
    queryKey: ['all-members', id],
    queryFn: () =>
      allPages((cursor) => api.GET('/organisations/{id}/members', { params: { path: { id }, query: { cursor } } })),
  });
  const [chosen, setChosen] = useInputState(assigneeId ?? (hasRole(me, 'reviewer') ? me.id : ''));
  const { command } = useStep({
    name: 'assignment',
    send: (_, review) => api.POST('/reviews/{id}/assignment', { ...review, body: { memberId: chosen || null } }),
    done: t('担当者を変更しました。', 'The assignee is changed.'),
    close,
  });
  return (
    <CommandDialog
      title={t('担当者の指定', 'Assign')}
      size="sm"
      submit={t('保存', 'Save')}
      command={command}
      onClose={close}
    >
      <Loaded query={members}>
        {(all) => {
          const fit = all.filter(
            (member) => member.id === assigneeId || (member.active && member.roles.includes('reviewer')),
          );
          const data = [
            { value: '', label: t('担当者なし', 'Nobody') },
            ...fit.map((member) => ({ value: member.id, label: member.name })),
          ];
          return <NativeSelect label={t('担当者', 'Assignee')} data={data} value={chosen} onChange={setChosen} />;
        }}
      </Loaded>
    </CommandDialog>
  );
}

function ExtendDialog({ close }: Closable): ReactNode {
  const t = useT();
  const [days, setDays] = useInputState('');
  const { draft, command } = useStep({
    name: 'extension',
    send: (reason, review) => api.POST('/reviews/{id}/extensions', { ...review, body: { days: Number(days), reason } }),
    done: t('審査期間を延長しました。', 'The period is extended.'),
    close,
  });
  return (
    <CommandDialog
      title={t('審査期間の延長', 'Extend the period')}
      submit={t('延長を通知', 'Give notice')}
      command={command}
      onClose={close}
    >
      <Text size="sm">
        {t(
          'この案件で延長が認められるかどうかは、審査担当者が判断してください。',
          'Whether the law allows an extension in this case is your judgement.',
        )}
      </Text>
      <TextInput
        label={t('延長する日数', 'Days to add')}
        type="number"
        min={1}
        w={160}
        required
        value={days}
        onChange={setDays}
        data-autofocus
      />
      <ProseField label={t('理由', 'Reason')} draft={draft} required />
    </CommandDialog>
  );
}

/** A body's desk work on an open review. */
export function Handling(): ReactNode {
  const t = useT();
  const me = useMe();
  const { state, turn, clock } = useCase().review;
  if (turn === null) return null;
  return (
    <>
      <ReviewAction action="assign" dialog={(close) => <AssignDialog close={close} />}>
        {t('担当者を指定', 'Assign')}
      </ReviewAction>
      {clock && hasRole(me, 'reviewer') && (
        <ReviewAction action="extend" dialog={(close) => <ExtendDialog close={close} />}>
          {t('期間を延長', 'Extend')}
        </ReviewAction>
      )}
      {state === 'filed' && <AcceptButton />}
    </>
  );
}
