import { Grid, Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { byId } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import type { Answer } from '../../api/types.js';
import { revisionName } from '../../language/labels.js';
import { useT } from '../../language/language.js';
import { FindingCard } from '../../reviews/findings/finding-card.js';
import { Empty, Loaded } from '../../ui/loaded.js';
import { Facts, Section, TextLink } from '../../ui/page.js';
import { Hash } from '../../ui/record.js';
import { RunTag, StandingTag, StateTag } from '../../ui/tags.js';
import { Due, Turn } from '../../ui/turn.js';
import { resultAddress } from '../addresses.js';
import { Timeline } from '../timeline/timeline.js';

export type Snapshot = Answer<'getSnapshot'>;

function ReviewThen({ review, revision, run }: Snapshot): ReactNode {
  const t = useT();
  const { decision, unattestedResultIds } = review;
  return (
    <Section title={t('当時の審査の状態', 'The review then')}>
      <Facts
        items={[
          [
            t('状態', 'State'),
            <>
              <StateTag state={review.state} /> {decision?.standing && <StandingTag standing={decision.standing} />}
            </>,
          ],
          [t('手番', 'Turn'), review.turn && <Turn turn={review.turn} />],
          [t('当時の期限', 'Due, as of then'), review.dueOn && <Due {...review} />],
          [t('申請者', 'Filed by'), review.firmName],
          [t('受付番号', 'Acceptance number'), review.acceptanceNumber],
          [t('担当者', 'Assignee'), review.assigneeName],
          [
            t('決定', 'Decision'),
            decision && <TextLink to={`/decisions/${decision.id}`}>{decision.noticeNumber}</TextLink>,
          ],
          [
            t('対象の版', 'Revision'),
            <>
              <TextLink to={resultAddress(revision.id, run.id)}>{revisionName(revision.number, t)}</TextLink>{' '}
              <Hash value={revision.digest} />
            </>,
          ],
          [t('総合判定', 'Verdict'), <RunTag run={run} />],
          [
            t('未確認の要判断', 'Not yet attested'),
            run.status === 'completed' && t(`${unattestedResultIds.length} 件`, `${unattestedResultIds.length}`),
          ],
        ]}
      />
    </Section>
  );
}

function FindingsThen({ review, findings }: Snapshot): ReactNode {
  const t = useT();
  const project = useGet('get', '/projects/{id}', byId(review.projectId));
  if (findings.length === 0) return <Empty>{t('この時点で指摘はありません。', 'There were no findings then.')}</Empty>;
  return (
    <Loaded query={project}>
      {({ revisions }) =>
        findings.map((finding) => <FindingCard key={finding.id} finding={finding} revisions={revisions} />)
      }
    </Loaded>
  );
}

export function StateThen(snapshot: Snapshot): ReactNode {
  const t = useT();
  return (
    <Grid>
      <Grid.Col span={{ base: 12, md: 5 }}>
        <Stack>
          <ReviewThen {...snapshot} />
          <Title order={2} size="h3">
            {t('当時の指摘', 'The findings then')}
          </Title>
          <FindingsThen {...snapshot} />
        </Stack>
      </Grid.Col>
      <Grid.Col span={{ base: 12, md: 7 }}>
        <Timeline review={snapshot.review} until={snapshot.at} />
      </Grid.Col>
    </Grid>
  );
}
