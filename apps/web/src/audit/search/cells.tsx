import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Answer } from '../../api/types.js';
import { KIND_NAMES } from '../../language/labels.js';
import { useT } from '../../language/language.js';
import { TextLink } from '../../ui/page.js';
import { When } from '../../ui/record.js';
import { AlertCountTag, StandingTag, StateTag } from '../../ui/tags.js';

export type DecisionSummary = Answer<'listReplayedDecisions'>['items'][number]['decision'];

/** A cell's second line. */
export function Aside({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text component="div" size="xs" c="dimmed">
      {children}
    </Text>
  );
}

export function DecisionName({ id, projectName, kind, noticeNumber, address }: DecisionSummary): ReactNode {
  const t = useT();
  return (
    <>
      <TextLink to={`/decisions/${id}`} bold>
        {projectName}
      </TextLink>
      <Aside>{[t(KIND_NAMES[kind]), noticeNumber, address].filter(Boolean).join(' · ')}</Aside>
    </>
  );
}

export function DecisionOutcome({ outcome, standing, decidedAt, alertCount }: DecisionSummary): ReactNode {
  return (
    <>
      <Group gap={4} wrap="nowrap">
        <StateTag state={outcome} />
        {standing && <StandingTag standing={standing} />}
      </Group>
      {alertCount !== 0 && <AlertCountTag count={alertCount} />}
      <Aside>
        <When at={decidedAt} />
      </Aside>
    </>
  );
}
