import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useT } from '../../language/language.js';
import { hasRole, useMe } from '../../session/me.js';
import { Section } from '../../ui/page.js';
import { actorName } from '../../ui/record.js';
import { StateTag } from '../../ui/tags.js';
import { ReviewAction } from '../action.js';
import { useCase } from '../case.js';
import { Checklist } from '../../ui/checklist.js';
import { ConcurrenceDialog, DecisionDialog } from './decision-dialog.js';
import { Remedy } from './remedy.js';

function DecisionButtons(): ReactNode {
  const t = useT();
  const { requirements, concurrences, runId } = useCase().review;
  const unmet = requirements.filter(({ status }) => status === 'unmet').length;
  return (
    <>
      <Group gap="xs" grow preventGrowOverflow={false}>
        <div>
          <ReviewAction
            action="approve"
            variant="filled"
            size="sm"
            fullWidth
            dialog={(close) => <DecisionDialog outcome="approved" close={close} />}
          >
            {t('承認する', 'Approve')}
          </ReviewAction>
        </div>
        <div>
          <ReviewAction
            action="reject"
            size="sm"
            fullWidth
            dialog={(close) => <DecisionDialog outcome="rejected" close={close} />}
          >
            {t('不承認とする', 'Reject')}
          </ReviewAction>
        </div>
      </Group>
      {unmet > 0 && (
        <Text size="xs" c="dimmed">
          {t(
            `未達の要件が ${unmet} 件あるため、まだ承認できません。`,
            `It cannot be approved while requirements are unmet: ${unmet}.`,
          )}
        </Text>
      )}
      {requirements.some(({ name }) => name === 'second-reviewer-concurs') && (
        <ReviewAction action="concur" dialog={(close) => <ConcurrenceDialog close={close} />}>
          {t('決定に同意する', 'Concur')}
        </ReviewAction>
      )}
      {concurrences
        .filter((concurrence) => concurrence.runId === runId)
        .map(({ outcome, made }) => (
          <Text key={made.hash} size="xs">
            {t('同意：', 'Concurs: ') + actorName(made.actor, t)} <StateTag state={outcome} />
          </Text>
        ))}
    </>
  );
}

export function Requirements(): ReactNode {
  const t = useT();
  const me = useMe();
  const { requirements, turn } = useCase().review;
  if (requirements.length === 0) return null;
  const met = requirements.filter(({ status }) => status === 'met').length;
  return (
    <Section
      title={turn ? t('承認の要件', 'What an approval needs') : t('決定時の要件', 'Requirements as they stood')}
      actions={
        <Text size="sm">
          {met} / {requirements.length}
        </Text>
      }
    >
      <Stack gap="xs">
        <Checklist requirements={requirements} remedy={(name) => turn && <Remedy name={name} />} />
        {turn && hasRole(me, 'reviewer') && <DecisionButtons />}
      </Stack>
    </Section>
  );
}
