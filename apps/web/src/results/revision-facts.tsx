import { Group, NativeSelect, Paper, SimpleGrid, Spoiler } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Project, Revision, Run } from '../api/types.js';
import { useT } from '../language/language.js';
import { useAddress } from '../ui/address.js';
import { Facts } from '../ui/page.js';
import { Hash, When, Who } from '../ui/record.js';
import { SignOff } from './sign-off.js';

function RunChoice({ runIds, runId }: { runIds: readonly string[]; runId: string }): ReactNode {
  const t = useT();
  const address = useAddress();
  const latest = runIds.at(-1);
  const options = runIds.map((value, index) => ({
    value,
    label: t(`${index + 1} 回目`, `Run ${index + 1}`) + (value === latest ? t('（最新）', ' (latest)') : ''),
  }));
  return (
    <NativeSelect
      size="xs"
      aria-label={t('表示する計算', 'Run to show')}
      value={runId}
      data={options.toReversed()}
      onChange={({ currentTarget: { value } }) => {
        address.set({ run: value === latest ? null : value }, 'step');
      }}
    />
  );
}

interface Props {
  readonly project: Project;
  readonly revision: Revision;
  readonly runId: string;
  readonly run: Run | undefined;
}

export function RevisionFacts({ project, revision, runId, run }: Props): ReactNode {
  const t = useT();
  const { recordedAt, recordedBy, note, digest, runIds } = revision;
  const recorded = (
    <>
      <When at={recordedAt} /> <Who actor={recordedBy} />
    </>
  );
  const noted = note && (
    <Spoiler maxHeight={64} showLabel={t('全文を表示', 'Show all')} hideLabel={t('たたむ', 'Show less')}>
      <div className="prose">{note}</div>
    </Spoiler>
  );
  const calculated = (
    <Group gap="xs">
      {runIds.length > 1 && <RunChoice runIds={runIds} runId={runId} />}
      {run?.finishedAt ? <When at={run.finishedAt} /> : '—'}
      {run?.engineVersion && <span>{t(`計算エンジン ${run.engineVersion}`, `Engine ${run.engineVersion}`)}</span>}
    </Group>
  );
  return (
    <Paper p="sm">
      <SimpleGrid cols={{ base: 1, md: 2 }} verticalSpacing={6} style={{ alignItems: 'start' }}>
        <Facts
          items={[
            [t('登録', 'Recorded'), recorded],
            [t('法適合確認', 'Sign-off'), <SignOff project={project} revision={revision} />],
            [t('メモ', 'Note'), noted],
          ]}
        />
        <Facts
          items={[
            [t('ダイジェスト', 'Digest'), <Hash value={digest} />],
            [t('計算', 'Run'), calculated],
          ]}
        />
      </SimpleGrid>
    </Paper>
  );
}
