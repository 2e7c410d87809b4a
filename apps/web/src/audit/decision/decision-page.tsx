import { Grid, Stack } from '@mantine/core';
import { IconShieldCheck } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { answer, api, byId } from '../../api/client.js';
import { WATCHING_MS } from '../../api/queries.js';
import { KIND_NAMES } from '../../language/labels.js';
import { useT } from '../../language/language.js';
import { RunResults } from '../../results/run-results.js';
import { hasRole, useMe } from '../../session/me.js';
import { AddressTabs } from '../../ui/address-tabs.js';
import { usePathPart } from '../../ui/address.js';
import { DialogButton } from '../../ui/dialog-button.js';
import { Loaded } from '../../ui/loaded.js';
import { Page, Section } from '../../ui/page.js';
import { StandingTag, StateTag } from '../../ui/tags.js';
import { AnsweredAlerts } from '../answered-alerts.js';
import { ReplayDialog } from '../replays/replay-dialog.js';
import { Timeline } from '../timeline/timeline.js';
import type { Decided } from './decided.js';
import { Documents } from './documents.js';
import { LossDialog } from './loss-dialog.js';
import { RequirementsThen, Summary, Warnings } from './summary.js';
import { VerifyDialog } from './verify-dialog.js';

async function readDecision(id: string): Promise<Decided> {
  const decision = await answer(api.GET('/decisions/{id}', byId(id)));
  return { decision, review: await answer(api.GET('/reviews/{id}', byId(decision.reviewId))) };
}

function Actions(decided: Decided): ReactNode {
  const t = useT();
  const isAuditor = hasRole(useMe(), 'auditor');
  const { id, outcome, lostEffect } = decided.decision;
  return (
    <>
      <DialogButton
        variant="filled"
        leftSection={<IconShieldCheck size={14} aria-hidden />}
        dialog={(close) => <VerifyDialog decisionId={id} onClose={close} />}
      >
        {t('証跡を検証', 'Verify the evidence')}
      </DialogButton>
      {isAuditor && (
        <DialogButton
          dialog={(close) => (
            <ReplayDialog
              scope={`${decided.review.projectName} ${decided.decision.noticeNumber}`}
              start={(law) => api.POST('/decisions/{id}/replays', { ...byId(id), body: { law } })}
              onClose={close}
            />
          )}
        >
          {t('再計算', 'Replay')}
        </DialogButton>
      )}
      {isAuditor && outcome === 'approved' && (
        <DialogButton
          blocked={lostEffect && t('すでに失効しています。', 'It has lost effect already.')}
          dialog={(close) => <LossDialog {...decided} onClose={close} />}
        >
          {t('失効を記録', 'Record a loss of effect')}
        </DialogButton>
      )}
    </>
  );
}

function Grounds(decided: Decided): ReactNode {
  const t = useT();
  const alerts = decided.decision.alerts ?? [];
  return (
    <Grid>
      <Grid.Col span={{ base: 12, md: 5 }}>
        <Stack>
          <Summary {...decided} />
          {alerts.length > 0 && (
            <Section title={t('警告とその回答', 'Alerts and answers')}>
              <AnsweredAlerts alerts={alerts} />
            </Section>
          )}
          <Documents {...decided} />
          <RequirementsThen {...decided} />
        </Stack>
      </Grid.Col>
      <Grid.Col span={{ base: 12, md: 7 }}>
        <Timeline review={decided.review} />
      </Grid.Col>
    </Grid>
  );
}

function DecisionView(decided: Decided): ReactNode {
  const t = useT();
  const { decision, review } = decided;
  return (
    <Page
      title={review.projectName}
      trail={[
        { to: '/decisions', label: t('決定の検索', 'Decisions') },
        { to: `/reviews/${review.id}`, label: t('この決定の審査', 'Its review') },
      ]}
      tags={
        <>
          <StateTag state={decision.outcome} />
          {decision.standing && <StandingTag standing={decision.standing} />}
        </>
      }
      subtitle={[t(KIND_NAMES[review.kind]), review.bodyName, decision.noticeNumber].join(' · ')}
      actions={<Actions {...decided} />}
    >
      <Warnings {...decided} />
      <AddressTabs
        tabs={[
          { name: 'grounds', label: t('決定と根拠', 'Decision and grounds'), content: <Grounds {...decided} /> },
          { name: 'results', label: t('計算結果', 'Results'), content: <RunResults runId={decision.runId} /> },
        ]}
      />
    </Page>
  );
}

export function DecisionPage(): ReactNode {
  const id = usePathPart();
  const query = useQuery({ queryKey: ['decision', id], queryFn: () => readDecision(id), refetchInterval: WATCHING_MS });
  return <Loaded query={query}>{(decided) => <DecisionView key={id} {...decided} />}</Loaded>;
}
