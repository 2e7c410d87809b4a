import { Progress, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, byId } from '../../api/client.js';
import { useCommand, useGet, WAITING_MS } from '../../api/queries.js';
import { showInstant } from '../../language/figures.js';
import { useT } from '../../language/language.js';
import { useAddress, usePathPart } from '../../ui/address.js';
import { CommandDialog } from '../../ui/command-form.js';
import { DialogButton } from '../../ui/dialog-button.js';
import { Loaded } from '../../ui/loaded.js';
import { Facts, Page, Section } from '../../ui/page.js';
import { When, Who } from '../../ui/record.js';
import { Banner } from '../banner.js';
import { conclusionOf } from './conclusion.js';
import { Differences } from './differences.js';
import { lawName, type Replay } from './names.js';
import { ReplayedList } from './replayed-list.js';
import { Scope } from './scope.js';
import { CountTags, ProgressTag } from './tags.js';

function CancelDialog({ id, onClose }: { id: string; onClose: () => void }): ReactNode {
  const t = useT();
  const command = useCommand(() => api.POST('/replays/{id}/cancellation', byId(id)), onClose);
  return (
    <CommandDialog
      title={t('再計算の中止', 'Stop the replay')}
      size="md"
      submit={t('中止する', 'Stop it')}
      danger
      command={command}
      onClose={onClose}
    >
      <Text size="sm">
        {t('ここまでの結果は残ります。再開はできません。', 'What it has found is kept. It cannot be resumed.')}
      </Text>
    </CommandDialog>
  );
}

function Conclusion({ replay }: { replay: Replay }): ReactNode {
  const t = useT();
  const { status, total, counts, law } = replay;
  const conclusion = conclusionOf(replay);
  const note =
    law === 'today' &&
    counts.changed > 0 &&
    t(
      '現行の法令で差異があっても、当時の法令に基づく決定が誤りであったことにはなりません。',
      "A change under today's law does not make a decision wrong: it was made under the law of its day.",
    );
  return (
    <Banner tone={conclusion.tone} title={t(conclusion)}>
      {status === 'running' ? (
        <Progress value={(100 * (total - counts.pending)) / total} bg="white" aria-label={t('進み具合', 'Progress')} />
      ) : (
        note
      )}
    </Banner>
  );
}

function ReplayView({ replay }: { replay: Replay }): ReactNode {
  const t = useT();
  const address = useAddress();
  const { id, status, counts, search, requestedAt, requestedBy, endedAt } = replay;
  const decisionId = address.get('decision');
  return (
    <Page
      title={`${t('再計算', 'Replay')} ${showInstant(requestedAt)}`}
      trail={[{ to: '/replays', label: t('再計算', 'Replays') }]}
      tags={<ProgressTag status={status} />}
      actions={
        status === 'running' && (
          <DialogButton dialog={(close) => <CancelDialog id={id} onClose={close} />}>
            {t('再計算を中止', 'Stop the replay')}
          </DialogButton>
        )
      }
    >
      <Conclusion replay={replay} />
      <Section>
        <Facts
          items={[
            [t('対象', 'Of'), <Scope search={search} />],
            [t('法令', 'Law'), lawName(replay, t)],
            [t('内訳', 'Found'), <CountTags counts={counts} />],
            [t('実行者', 'By'), <Who actor={requestedBy} />],
            [t('終了日時', 'Ended'), endedAt && <When at={endedAt} />],
          ]}
        />
      </Section>
      {decisionId ? (
        <Differences
          key={decisionId}
          replayId={id}
          decisionId={decisionId}
          onClose={() => {
            address.set({ decision: null }, 'step');
          }}
        />
      ) : (
        <ReplayedList replay={replay} />
      )}
    </Page>
  );
}

export function ReplayPage(): ReactNode {
  const query = useGet('get', '/replays/{id}', byId(usePathPart()), {
    refetchInterval: ({ state }) => state.data?.status === 'running' && WAITING_MS,
  });
  return <Loaded query={query}>{(replay) => <ReplayView key={replay.id} replay={replay} />}</Loaded>;
}
