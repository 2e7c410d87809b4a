import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Stamp } from '../../api/types.js';
import { useT } from '../../language/language.js';
import { Empty, Loaded } from '../../ui/loaded.js';
import { Section } from '../../ui/page.js';
import { When, Who } from '../../ui/record.js';
import { useCase } from '../case.js';
import { Cited } from '../cited.js';
import { among, useResultsById } from './results-by-id.js';
import { VanishedFailures } from './vanished.js';

function Judgement({ made, text, children }: { made: Stamp; text: string; children?: ReactNode }): ReactNode {
  return (
    <Stack gap={4} mb="sm">
      <Text component="div" size="xs">
        <When at={made.at} /> <Who actor={made.actor} />
      </Text>
      {text && (
        <Text size="sm" className="prose">
          {text}
        </Text>
      )}
      {children}
    </Stack>
  );
}

function Attestations(): ReactNode {
  const t = useT();
  const { review } = useCase();
  const attestations = review.attestations.filter(({ runId }) => runId === review.runId);
  const query = useResultsById(
    attestations.map(({ runId }) => runId),
    'manual',
  );
  if (attestations.length === 0)
    return (
      <Empty>{t('この版の計算について、確認の記録はまだありません。', 'Nothing of this run is attested yet.')}</Empty>
    );
  return (
    <Loaded query={query}>
      {(found) =>
        attestations.map(({ id, made, note, results, documents }) => (
          <Judgement key={id} made={made} text={note}>
            {documents && (
              <Text size="xs">{t('根拠とした図書：', 'Rests on: ') + (documents.join(', ') || t('なし', 'none'))}</Text>
            )}
            <Cited
              results={among(
                found,
                results.map((result) => result.id),
              )}
            />
          </Judgement>
        ))
      }
    </Loaded>
  );
}

/** What people have judged of the run under review. Judgements of earlier runs are in the history. */
export function JudgementsTab(): ReactNode {
  const t = useT();
  const { vanishedFailures, examinations, olderLaw, runId } = useCase().review;
  const examined = examinations.filter((examination) => examination.runId === runId);
  return (
    <Stack gap="sm">
      {vanishedFailures.length > 0 && <VanishedFailures />}
      {examined.length > 0 && (
        <Section title={t('以前の不適合についての所見', 'Remarks on earlier failures')}>
          {examined.map(({ made, note }) => (
            <Judgement key={made.hash} made={made} text={note} />
          ))}
        </Section>
      )}
      <Section title={t('要判断の結果の確認', 'Attested results')}>
        <Attestations />
      </Section>
      {olderLaw && (
        <Section
          title={t(`従前の規定（${olderLaw.codeDate}）による理由`, `Why the law of ${olderLaw.codeDate} applies`)}
        >
          <Judgement made={olderLaw.made} text={olderLaw.reason} />
        </Section>
      )}
    </Stack>
  );
}
