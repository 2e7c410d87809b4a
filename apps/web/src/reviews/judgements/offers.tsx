import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { api } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import type { Answer } from '../../api/types.js';
import { useT } from '../../language/language.js';
import { CommandDialog } from '../../ui/command-form.js';
import { ProseField } from '../../ui/fields.js';
import { Loaded } from '../../ui/loaded.js';
import { ReviewAction, useStep, type Closable } from '../action.js';
import { useCase } from '../case.js';
import { Cited } from '../cited.js';
import { among, useResultsById } from './results-by-id.js';

type Offers = Answer<'listAttestationOffers'>['offers'];

function RenewalDialog({ offers, close }: Closable & { offers: Offers }): ReactNode {
  const t = useT();
  const { runId } = useCase().review;
  const results = useResultsById([runId], 'manual');
  const { draft, command } = useStep({
    name: 'renewal',
    send: (note, review) =>
      api.POST('/reviews/{id}/attestation-renewal', { ...review, body: { runId, note, alerts: false } }),
    done: t('確認を記録しました。', 'They are attested.'),
    close,
  });
  return (
    <CommandDialog
      title={t('根拠が変わっていない結果の再確認', 'Attest again what has not changed')}
      submit={t('確認を記録', 'Record')}
      command={command}
      onClose={close}
    >
      <Text size="sm">
        {t(
          '以前の版で確認した次の結果は、入力も根拠図書も変わっていません。あなたの確認として記録します。',
          'These were attested in an earlier revision, and neither their inputs nor their documents have changed. They are recorded as your own judgement.',
        )}
      </Text>
      <Loaded query={results}>
        {(found) =>
          offers.map(({ attestationId, note, resultIds }) => (
            <Stack key={attestationId} gap={4}>
              <Cited results={among(found, resultIds)} />
              {note && (
                <Text size="xs" className="prose">
                  {t(`以前の所見：${note}`, `Earlier remark: ${note}`)}
                </Text>
              )}
            </Stack>
          ))
        }
      </Loaded>
      <ProseField
        label={t('所見（空欄なら以前と同じ）', 'Remark (the earlier one if blank)')}
        draft={draft}
        rows={2}
        data-autofocus
      />
    </CommandDialog>
  );
}

/** Shown only while an earlier attestation can be repeated. */
export function RenewalButton(): ReactNode {
  const t = useT();
  const { id, runId, allowedActions } = useCase().review;
  const enabled = allowedActions.includes('attest');
  // A renewal is a batch, which takes in no alert.
  const params = { path: { id }, query: { alerts: 'false' } };
  const { data } = useGet('get', '/reviews/{id}/attestation-offers', { params }, { enabled });
  if (!enabled || data?.runId !== runId || data.offers.length === 0) return null;
  const count = data.offers.flatMap(({ resultIds }) => resultIds).length;
  return (
    <ReviewAction
      action="attest"
      size="compact-xs"
      dialog={(close) => <RenewalDialog offers={data.offers} close={close} />}
    >
      {t(`変更のない ${count} 件を再確認`, `Attest ${count} unchanged`)}
    </ReviewAction>
  );
}
