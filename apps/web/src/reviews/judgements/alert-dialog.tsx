import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { givesOwnReason, isReason } from '#review';
import { api } from '../../api/client.js';
import { useT } from '../../language/language.js';
import { useResult } from '../../results/queries.js';
import type { ResultRow } from '../../results/result-tools.js';
import { Working } from '../../results/working.js';
import { CommandDialog } from '../../ui/command-form.js';
import { ProseField } from '../../ui/fields.js';
import { Loaded } from '../../ui/loaded.js';
import { useStep, type Closable } from '../action.js';
import { useCase } from '../case.js';
import { Cited } from '../cited.js';

/** One alert, with what the machine found in sight. An earlier answer is shown, and never filled in. */
export function AlertDialog({ alert, onDone, close }: Closable & { alert: ResultRow; onDone?: () => void }): ReactNode {
  const t = useT();
  const { runId, attestations } = useCase().review;
  const whole = useResult(runId, alert);
  const earlier = attestations.findLast((one) => givesOwnReason(one) && one.results[0]?.id === alert.id);
  const { draft, command } = useStep({
    name: `alert:${runId}:${alert.id}`,
    send: async (note, review) => {
      await api.POST('/reviews/{id}/attestations', { ...review, body: { runId, resultIds: [alert.id], note } });
      onDone?.();
    },
    done: t('警告への回答を記録しました。', 'The alert is answered.'),
    close,
  });
  return (
    <CommandDialog
      title={t('警告の確認', 'Answer an alert')}
      submit={t('確認を記録', 'Record')}
      command={command}
      blocked={!isReason(draft.value) && t('理由を記入してください。', 'Give the reason.')}
      onClose={close}
    >
      <Cited results={[alert]} />
      <Loaded query={whole}>
        {({ reason, working }) => (
          <>
            <Text size="sm" className="prose">
              {reason && t(reason)}
            </Text>
            <Working steps={working} />
          </>
        )}
      </Loaded>
      {earlier && (
        <Stack gap={0}>
          <Text size="xs" c="dimmed">
            {earlier.runId === runId
              ? t('記録済みの回答', 'The answer on record')
              : t(
                  '以前の計算での回答（数値が変わっていることがあります）',
                  'The answer to an earlier run, whose figures may differ',
                )}
          </Text>
          <Text size="xs" className="prose">
            {earlier.note}
          </Text>
        </Stack>
      )}
      <ProseField
        label={t('支障がないと判断した理由', 'Why this is in order')}
        description={t(
          'あなたの氏名とともに、通知書と証跡に記載されます。疑義が残るときは、指摘してください。',
          'It stands with your name in the notice and the bundle. If a doubt remains, raise a finding instead.',
        )}
        draft={draft}
        data-autofocus
      />
    </CommandDialog>
  );
}
