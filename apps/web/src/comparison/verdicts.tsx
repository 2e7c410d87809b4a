import { Alert, Group, SimpleGrid, Text } from '@mantine/core';
import { IconInfoCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Revision } from '../api/types.js';
import { showCount } from '../language/figures.js';
import { revisionName, STATUS_NAMES } from '../language/labels.js';
import { useT } from '../language/language.js';
import { Facts, Section, TextLink } from '../ui/page.js';
import { actorName, Hash, When } from '../ui/record.js';
import { RunTag } from '../ui/tags.js';
import type { Sides } from './changes.js';

export function Verdicts({ before, after }: Sides): ReactNode {
  const t = useT();
  const [old, now] = [before.run.engineVersion, after.run.engineVersion];
  const cautions = [
    before.number > after.number &&
      t(
        '比較元のほうが新しい版です。変更は逆向きに表示されます。',
        'This compares from the later revision to the earlier, so changes read backwards.',
      ),
    old !== null &&
      now !== null &&
      old !== now &&
      t(
        `計算エンジンの版が異なります（${old} と ${now}）。入力が同じでも結果が変わることがあります。`,
        `The engines differ (${old} and ${now}). A result may change though its input did not.`,
      ),
  ].filter((caution) => caution !== false);
  return (
    <>
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <Side role={t('比較元', 'From')} revision={before} />
        <Side role={t('比較先', 'To')} revision={after} />
      </SimpleGrid>
      {cautions.map((caution) => (
        <Alert key={caution} role="note" icon={<IconInfoCircle />} py="xs">
          {caution}
        </Alert>
      ))}
    </>
  );
}

function Side({ role, revision }: { role: string; revision: Revision }): ReactNode {
  const t = useT();
  const { id, number, run, recordedAt, recordedBy, digest, note } = revision;
  const { counts } = run;
  return (
    <Section
      title={
        <>
          <Text span size="xs" c="dimmed" mr={6}>
            {role}
          </Text>
          <TextLink to={`/revisions/${id}`}>{revisionName(number, t)}</TextLink>
        </>
      }
      actions={<RunTag run={run} />}
    >
      <Facts
        items={[
          [
            t('結果', 'Results'),
            counts && (
              <Group gap="0 0.75rem">
                {(['fail', 'incomplete', 'manual', 'pass'] as const).map((status) => (
                  <span key={status} className="nowrap">
                    {t(STATUS_NAMES[status])} <b>{showCount(counts[status])}</b>
                  </span>
                ))}
              </Group>
            ),
          ],
          [
            t('登録', 'Recorded'),
            <>
              <When at={recordedAt} /> {actorName(recordedBy, t)}
            </>,
          ],
          [t('ダイジェスト', 'Digest'), <Hash value={digest} />],
          [t('メモ', 'Note'), note && <span className="prose">{note}</span>],
        ]}
      />
    </Section>
  );
}
