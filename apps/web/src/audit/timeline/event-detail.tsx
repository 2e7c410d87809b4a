import type { ReactNode } from 'react';
import type { Review } from '../../api/types.js';
import type { HistoryEvent } from '../../history/events.js';
import { useT } from '../../language/language.js';
import { Facts } from '../../ui/page.js';
import { Hash } from '../../ui/record.js';
import { Tag } from '../../ui/tags.js';
import { CitedResults } from './cited-results.js';

export type Reviewed = Pick<Review, 'id' | 'projectId' | 'decision' | 'vanishedFailures'>;

/** The digests that an event pins, and the clause results that it names. */
export function EventDetail({ event: { type, data }, review }: { event: HistoryEvent; review: Reviewed }): ReactNode {
  const t = useT();
  const documents = (names: readonly string[]): [string, string] => [t('図書', 'Files'), names.join(t('、', ', '))];
  const digest = (value: string): [string, ReactNode] => [t('版のダイジェスト', 'Digest'), <Hash value={value} />];
  switch (type) {
    case 'revision-recorded':
      return <Facts items={[digest(data.digest), documents(data.files.map(({ name }) => name))]} />;
    case 'review-filed':
    case 'review-resubmitted':
    case 'minor-change-recorded':
      return <Facts items={[digest(data.revisionDigest)]} />;
    case 'run-completed':
      return (
        <Facts
          items={[
            [t('エンジン', 'Engine'), data.engineVersion],
            [t('結果のハッシュ', 'Root of the results'), <Hash value={data.resultsRoot} />],
          ]}
        />
      );
    case 'findings-issued':
      return data.findings.map(({ findingId, number, runId, results }) => (
        <CitedResults
          key={findingId}
          label={t(`No.${number} の対象の結果`, `Results of finding ${number}`)}
          runId={runId}
          cited={results}
        />
      ));
    case 'finding-answered':
      return <Facts items={[documents(data.files.map(({ name }) => name))]} />;
    case 'results-attested':
      return (
        <>
          {review.decision?.attestationIds.includes(data.attestationId) === false && (
            <Tag tone="plain">{t('決定の根拠には含まれません', 'Not among the grounds of the decision')}</Tag>
          )}
          <Facts items={[documents(data.documents ?? [])]} />
          <CitedResults label={t('確認した結果', 'Results attested')} runId={data.runId} cited={data.results} />
        </>
      );
    case 'vanished-failures-examined': {
      const examined = review.vanishedFailures.filter(({ id }) => data.resultIds.includes(id));
      return [...new Set(examined.map(({ failedInRunId }) => failedInRunId))].map((runId) => (
        <CitedResults
          key={runId}
          label={t('以前の不適合', 'Earlier failures')}
          runId={runId}
          cited={examined.flatMap(({ id, failedInRunId }) => (failedInRunId === runId ? [{ id, status: 'fail' }] : []))}
        />
      ));
    }
    case 'review-approved':
    case 'review-rejected':
      return (
        <CitedResults
          label={t('決定が引用する結果', 'Results that it cites')}
          runId={data.runId}
          cited={data.results}
        />
      );
    default:
      return null;
  }
}
