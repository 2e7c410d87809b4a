import type { ReactNode } from 'react';
import { byId } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { revisionName } from '../../language/labels.js';
import { useT } from '../../language/language.js';
import { Checklist } from '../../ui/checklist.js';
import { Loaded } from '../../ui/loaded.js';
import { Facts, Section, TextLink } from '../../ui/page.js';
import { Hash, When, Who } from '../../ui/record.js';
import { RunTag } from '../../ui/tags.js';
import { resultAddress } from '../addresses.js';
import { Banner } from '../banner.js';
import type { Decided } from './decided.js';

/** Whatever a reader must know before relying on the approval. */
export function Warnings({ decision: { standing, lostEffect, judgementLostEffect } }: Decided): ReactNode {
  const t = useT();
  return (
    <>
      {lostEffect && (
        <Banner tone="bad" title={t('この承認は失効しています。', 'This approval has lost effect.')}>
          <div className="prose">{lostEffect.reason}</div>
          <When at={lostEffect.made.at} /> <Who actor={lostEffect.made.actor} />
        </Banner>
      )}
      {judgementLostEffect && (
        <Banner
          tone="bad"
          title={t(
            'この確認の前提となった適合性判定は失効しています。',
            'The judgement (適判) that this confirmation rests on has lost effect.',
          )}
        />
      )}
      {standing === 'superseded' && (
        <Banner
          tone="lacking"
          title={t(
            '後の申請があり、現在の計画についての承認ではありません。',
            'A later filing has superseded this approval.',
          )}
        />
      )}
    </>
  );
}

export function Summary({ decision, review }: Decided): ReactNode {
  const t = useT();
  const { revisionId, runId, resultsRoot, judgementHash, concurrence } = decision;
  const revision = useGet('get', '/revisions/{id}', byId(revisionId)).data;
  const run = useGet('get', '/runs/{id}', byId(runId));
  return (
    <Section title={t('決定の内容', 'What was decided')}>
      <Facts
        items={[
          [t('通知番号', 'Notice number'), decision.noticeNumber],
          [t('決定日時', 'Decided at'), <When at={decision.decidedAt} />],
          [t('決定者', 'Decided by'), <Who actor={decision.decidedBy} />],
          [t('同意者', 'Concurred'), concurrence && <Who actor={concurrence.actor} />],
          [t('理由', 'Reason'), decision.reason && <div className="prose">{decision.reason}</div>],
          [t('申請者', 'Filed by'), review.firmName],
          [t('所在地', 'Address'), review.address],
          [t('受付番号', 'Acceptance number'), review.acceptanceNumber],
          [
            t('計画変更', 'Change of plan'),
            review.changes && (
              <TextLink to={`/decisions/${review.changes}`}>
                {t('変更前の決定', 'The decision that it alters')}
              </TextLink>
            ),
          ],
          [
            t('対象の版', 'Revision'),
            <>
              <TextLink to={resultAddress(revisionId, runId)}>
                {revision ? revisionName(revision.number, t) : t('版', 'Revision')}
              </TextLink>{' '}
              <Hash value={decision.revisionDigest} />
            </>,
          ],
          [t('基準日', 'Code date'), revision?.outline.codeDate],
          [t('総合判定', 'Verdict'), <Loaded query={run}>{(decided) => <RunTag run={decided} />}</Loaded>],
          [t('エンジン', 'Engine'), run.data?.engineVersion],
          [t('結果のハッシュ', 'Root of the results'), resultsRoot && <Hash value={resultsRoot} />],
          [t('適判のハッシュ', 'Hash of the judgement'), judgementHash && <Hash value={judgementHash} />],
          [t('決定のハッシュ', 'Hash of the decision'), <Hash value={decision.eventHash} />],
        ]}
      />
    </Section>
  );
}

export function RequirementsThen({ review: { requirements } }: Decided): ReactNode {
  const t = useT();
  return (
    <Section title={t('決定時の要件', 'Requirements as they stood')}>
      <Checklist requirements={requirements} />
    </Section>
  );
}
