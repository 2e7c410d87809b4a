import { Alert, Box, Checkbox, Radio, Group } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { api } from '../../api/client.js';
import type { Decision } from '../../api/types.js';
import { KIND_NAMES, revisionName } from '../../language/labels.js';
import { useT } from '../../language/language.js';
import { useMe } from '../../session/me.js';
import { CommandDialog } from '../../ui/command-form.js';
import { ProseField } from '../../ui/fields.js';
import { Facts } from '../../ui/page.js';
import { Hash, Who } from '../../ui/record.js';
import { RunTag, StateTag } from '../../ui/tags.js';
import { useStep, type Closable } from '../action.js';
import { useCase } from '../case.js';

type Outcome = Decision['outcome'];

function Matter({ outcome }: { outcome?: Outcome }): ReactNode {
  const t = useT();
  const { review, revision, findings } = useCase();
  const { counts, alerts } = revision.run;
  const attested = (counts?.manual ?? 0) - review.unattestedResultIds.length;
  const closed = findings.filter(({ state }) => state === 'closed').length;
  return (
    <Box p="sm" bg="var(--ground)">
      <Facts
        items={[
          [t('決定', 'Decision'), outcome && <StateTag state={outcome} />],
          [t('案件', 'Project'), <b>{review.projectName}</b>],
          [t('設計事務所', 'Firm'), review.firmName],
          [t('審査', 'Review'), `${t(KIND_NAMES[review.kind])} ${review.acceptanceNumber ?? ''}`],
          [
            t('版', 'Revision'),
            <>
              {revisionName(revision.number, t)} <Hash value={revision.digest} />
            </>,
          ],
          [t('総合判定', 'Verdict'), <RunTag run={revision.run} />],
          [
            t('警告への回答', 'Alerts answered'),
            alerts !== null && alerts > 0 && `${alerts - review.unansweredAlertIds.length} / ${alerts}`,
          ],
          [t('要判断の確認', 'Attested'), counts && `${attested} / ${counts.manual}`],
          [t('指摘の解決', 'Findings closed'), `${closed} / ${findings.length}`],
          [t('記録する者', 'Recorded by'), <Who actor={useMe()} />],
        ]}
      />
    </Box>
  );
}

export function DecisionDialog({ outcome, close }: Closable & { outcome: Outcome }): ReactNode {
  const t = useT();
  const { revisionId, runId } = useCase().review;
  const [sure, setSure] = useInputState(false);
  const approving = outcome === 'approved';
  const { draft, command } = useStep({
    name: `decision:${outcome}`,
    send: (reason, review) =>
      api.POST('/reviews/{id}/decision', { ...review, body: { outcome, revisionId, runId, reason } }),
    done: approving ? t('承認しました。', 'Approved.') : t('不承認としました。', 'Rejected.'),
    close,
  });
  return (
    <CommandDialog
      title={
        approving
          ? t('この版を承認しますか', 'Approve this revision?')
          : t('この版を不承認としますか', 'Reject this revision?')
      }
      submit={approving ? t('承認を確定', 'Approve for good') : t('不承認を確定', 'Reject for good')}
      blocked={!sure && t('内容を確かめて、チェックを付けてください。', 'Check the particulars and tick the box.')}
      danger={!approving}
      command={command}
      onClose={close}
    >
      <Matter outcome={outcome} />
      <ProseField
        label={approving ? t('所見', 'Remark') : t('不承認の理由', 'Reason')}
        description={
          !approving &&
          t(
            '不適合と未完了の結果は、すべて根拠として記録されます。',
            'Every result that fails or is incomplete is cited with it.',
          )
        }
        draft={draft}
        required={!approving}
        rows={3}
        data-autofocus
      />
      <Alert color="gray" icon={<IconAlertTriangle />} p="xs" role="note">
        {t(
          '決定は署名付きの台帳に記録され、取り消すことも変更することもできません。',
          'A decision goes into the signed log. It cannot be withdrawn or changed.',
        )}
      </Alert>
      <Checkbox label={t('上の内容を確かめました', 'I have checked the above')} checked={sure} onChange={setSure} />
    </CommandDialog>
  );
}

export function ConcurrenceDialog({ close }: Closable): ReactNode {
  const t = useT();
  const { revisionId, runId } = useCase().review;
  const [outcome, setOutcome] = useState<Outcome>();
  const { command } = useStep({
    name: 'concurrence',
    send: async (_, review) =>
      outcome && api.POST('/reviews/{id}/concurrence', { ...review, body: { outcome, revisionId, runId } }),
    done: t('同意を記録しました。', 'Your concurrence is recorded.'),
    close,
  });
  return (
    <CommandDialog
      title={t('別の担当者の決定への同意', "Concur with another reviewer's decision")}
      submit={t('同意を記録', 'Record')}
      blocked={!outcome && t('どちらに同意するかを選んでください。', 'Choose the outcome.')}
      command={command}
      onClose={close}
    >
      <Matter />
      <Radio.Group<Outcome>
        label={t('同意する決定', 'The outcome that you agree with')}
        value={outcome ?? null}
        onChange={setOutcome}
      >
        <Group mt={6}>
          <Radio value="approved" label={t('承認', 'Approval')} />
          <Radio value="rejected" label={t('不承認', 'Rejection')} />
        </Group>
      </Radio.Group>
    </CommandDialog>
  );
}
