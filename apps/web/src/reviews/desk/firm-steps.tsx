import { NativeSelect, Text, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { api } from '../../api/client.js';
import { useT } from '../../language/language.js';
import { CommandDialog } from '../../ui/command-form.js';
import { useDraft } from '../../ui/draft.js';
import { ProseField } from '../../ui/fields.js';
import { ReviewAction, useStep, type Closable } from '../action.js';
import { useCase } from '../case.js';
import { laterRevisions, promisedNumber, revisionOption } from '../revision-choice.js';

function ResubmitDialog({ close }: Closable): ReactNode {
  const t = useT();
  const current = useCase();
  const choices = [
    ...laterRevisions(current),
    ...(current.review.state === 'awaiting-reply' ? [current.revision] : []),
  ].filter(({ number }) => number >= promisedNumber(current, current.findings));
  const [revisionId, setRevisionId] = useInputState(choices[0]?.id ?? '');
  const { draft, command } = useStep({
    name: 'resubmission',
    send: (note, review) => api.POST('/reviews/{id}/resubmission', { ...review, body: { revisionId, note } }),
    done: t('再提出しました。', 'It is resubmitted.'),
    close,
  });
  return (
    <CommandDialog
      title={t(`${current.review.bodyName} への再提出`, `Resubmit to ${current.review.bodyName}`)}
      submit={t('再提出する', 'Resubmit')}
      command={command}
      onClose={close}
    >
      <NativeSelect
        label={t('提出する版', 'Revision')}
        data={choices.map((one) => revisionOption(one, t))}
        value={revisionId}
        onChange={setRevisionId}
        data-autofocus
      />
      <ProseField label={t('連絡事項', 'Note')} draft={draft} rows={3} />
    </CommandDialog>
  );
}

function WithdrawDialog({ close }: Closable): ReactNode {
  const t = useT();
  const { projectName, bodyName } = useCase().review;
  const { draft, command } = useStep({
    name: 'withdrawal',
    send: (reason, review) => api.POST('/reviews/{id}/withdrawal', { ...review, body: { reason } }),
    done: t('申請を取り下げました。', 'The filing is withdrawn.'),
    close,
  });
  return (
    <CommandDialog
      title={t('申請を取り下げますか', 'Withdraw this filing?')}
      submit={t('取下げを確定', 'Withdraw for good')}
      danger
      command={command}
      onClose={close}
    >
      <Text size="sm">
        {t(
          `${bodyName} への「${projectName}」の申請を取り下げます。元には戻せませんが、改めて申請できます。`,
          `This withdraws ${projectName} from ${bodyName}. It cannot be undone, but you can file again.`,
        )}
      </Text>
      <ProseField label={t('理由', 'Reason')} draft={draft} rows={3} data-autofocus />
    </CommandDialog>
  );
}

function MinorChangeDialog({ close }: Closable): ReactNode {
  const t = useT();
  const current = useCase();
  const choices = laterRevisions(current);
  const [revisionId, setRevisionId] = useInputState(choices[0]?.id ?? '');
  const ground = useDraft(`review:${current.review.id}:minor-change-ground`, '');
  const { draft, command } = useStep({
    name: 'minor-change',
    send: async (description, review) => {
      await api.POST('/reviews/{id}/minor-changes', {
        ...review,
        body: { revisionId, ground: ground.value, description },
      });
      ground.clear();
    },
    done: t('軽微な変更を記録しました。', 'The minor change is recorded.'),
    close,
  });
  return (
    <CommandDialog
      title={t('軽微な変更の記録', 'Record a minor change')}
      submit={t('記録する', 'Record')}
      command={command}
      onClose={close}
    >
      <Text size="sm">
        {t(
          '審査は行われません。軽微な変更に当たるかどうかは、設計者の申告になります。',
          "Nobody reviews it. That it is minor is the designer's statement.",
        )}
      </Text>
      <NativeSelect
        label={t('変更後の版', 'Revision')}
        data={choices.map((one) => revisionOption(one, t))}
        value={revisionId}
        onChange={setRevisionId}
        data-autofocus
      />
      <TextInput
        label={t('規則第3条の2第1項の該当する号', 'The item of 規則第3条の2第1項')}
        required
        value={ground.value}
        onChange={(event) => {
          ground.set(event.currentTarget.value);
        }}
      />
      <ProseField label={t('変更の内容', 'What changed')} draft={draft} required />
    </CommandDialog>
  );
}

/** What the firm can do with the review as a whole. */
export function FirmSteps(): ReactNode {
  const t = useT();
  const current = useCase();
  const { state, turn, allowedActions } = current.review;
  const noLater =
    laterRevisions(current).length === 0 && t('先に新しい版を登録してください。', 'Record a new revision first.');
  if (allowedActions.includes('record-minor-change')) {
    return (
      <ReviewAction
        action="record-minor-change"
        blocked={noLater}
        dialog={(close) => <MinorChangeDialog close={close} />}
      >
        {t('軽微な変更を記録', 'Record a minor change')}
      </ReviewAction>
    );
  }
  if (turn === null) return null;
  const replying = state === 'awaiting-reply';
  return (
    <>
      <ReviewAction action="withdraw" dialog={(close) => <WithdrawDialog close={close} />}>
        {t('取り下げる', 'Withdraw')}
      </ReviewAction>
      <ReviewAction
        action="resubmit"
        variant={replying ? 'filled' : 'default'}
        blocked={!replying && noLater}
        dialog={(close) => <ResubmitDialog close={close} />}
      >
        {replying ? t('再提出', 'Resubmit') : t('版を差し替える', 'Submit a later revision')}
      </ReviewAction>
    </>
  );
}
