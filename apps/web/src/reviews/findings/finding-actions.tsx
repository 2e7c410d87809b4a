import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, byId } from '../../api/client.js';
import type { Finding } from '../../api/types.js';
import { useT } from '../../language/language.js';
import { hasRole, useMe } from '../../session/me.js';
import { CommandDialog } from '../../ui/command-form.js';
import { ProseField } from '../../ui/fields.js';
import { ReviewAction, useStep, type Closable } from '../action.js';
import { useCase } from '../case.js';
import { AnswerDialog } from './answer-dialog.js';
import { DraftDialog } from './draft-dialog.js';

interface Props extends Closable {
  readonly finding: Finding;
}

function DiscardDialog({ finding, close }: Props): ReactNode {
  const t = useT();
  const { command } = useStep({
    name: `finding:${finding.id}`,
    send: () => api.DELETE('/findings/{id}', byId(finding.id)),
    done: t('下書きを破棄しました。', 'The draft is discarded.'),
    close,
  });
  return (
    <CommandDialog
      title={t('この下書きを破棄しますか', 'Discard this draft?')}
      submit={t('破棄する', 'Discard')}
      danger
      command={command}
      onClose={close}
    >
      <Text size="sm" className="prose">
        {finding.text}
      </Text>
    </CommandDialog>
  );
}

function RemarkDialog({ finding: { id, number }, step, close }: Props & { step: 'closure' | 'reopening' }): ReactNode {
  const t = useT();
  const closing = step === 'closure';
  const { draft, command } = useStep({
    name: `${step}:${id}`,
    send: (text) => api.POST(`/findings/{id}/${step}`, { ...byId(id), body: { text } }),
    done: closing
      ? t('指摘を解決済みにしました。', 'The finding is closed.')
      : t(
          '再指摘しました。設計者にはすぐ表示されます。回答は次の通知で求めます。',
          'It is reopened. The firm sees that at once, and the next notice asks for an answer.',
        ),
    close,
  });
  return (
    <CommandDialog
      title={t(`指摘 No.${number}`, `Finding ${number}`)}
      submit={closing ? t('解決済みにする', 'Close the finding') : t('再指摘する', 'Reopen')}
      command={command}
      onClose={close}
    >
      <ProseField
        label={closing ? t('所見', 'Remark') : t('再指摘の内容', 'What is still wrong')}
        draft={draft}
        required={!closing}
        data-autofocus
      />
    </CommandDialog>
  );
}

export function FindingActions({ finding }: { finding: Finding }): ReactNode {
  const t = useT();
  const me = useMe();
  const { review } = useCase();
  const { state } = finding;
  // Only in the firm's turn: a resubmission is never older than what an answer names, which the body may then not see.
  const awaitsCorrection =
    review.state === 'awaiting-reply' &&
    finding.exchanges.some(
      ({ revisionId, made }) =>
        revisionId && revisionId !== review.revisionId && made.version > (review.submissions.at(-1)?.made.version ?? 0),
    );
  if (hasRole(me, 'designer') && review.state === 'awaiting-reply' && (state === 'issued' || state === 'answered')) {
    return (
      <ReviewAction
        action="answer"
        variant={state === 'issued' ? 'filled' : 'default'}
        dialog={(close) => <AnswerDialog finding={finding} close={close} />}
      >
        {state === 'issued' ? t('回答する', 'Answer') : t('回答を追加', 'Add to the answer')}
      </ReviewAction>
    );
  }
  if (!hasRole(me, 'reviewer') || review.turn === null) return null;
  if (state === 'draft') {
    return (
      <>
        <ReviewAction
          action="draft-finding"
          blocked={
            finding.nowRunId === null &&
            finding.results.length > 0 &&
            t('審査中の版の計算結果が出てから編集できます。', 'Wait until the revision under review has results.')
          }
          dialog={(close) => <DraftDialog finding={finding} close={close} />}
        >
          {t('編集', 'Edit')}
        </ReviewAction>
        <ReviewAction action="draft-finding" dialog={(close) => <DiscardDialog finding={finding} close={close} />}>
          {t('破棄', 'Discard')}
        </ReviewAction>
      </>
    );
  }
  return (
    <>
      {(state === 'answered' || state === 'closed') && (
        <ReviewAction
          action="reopen-finding"
          dialog={(close) => <RemarkDialog finding={finding} step="reopening" close={close} />}
        >
          {t('再指摘', 'Reopen')}
        </ReviewAction>
      )}
      {state !== 'closed' && (
        <ReviewAction
          action="close-finding"
          blocked={
            awaitsCorrection &&
            t(
              '回答が示す版は、まだ再提出されていません。',
              'The revision that the answer names is not yet resubmitted.',
            )
          }
          variant={state === 'answered' ? 'filled' : 'default'}
          dialog={(close) => <RemarkDialog finding={finding} step="closure" close={close} />}
        >
          {t('解決', 'Close')}
        </ReviewAction>
      )}
    </>
  );
}
