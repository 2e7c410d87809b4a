import { Group, Stack } from '@mantine/core';
import { IconRefresh } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { actsFor } from '#kernel';
import { answer, api, byId } from '../api/client.js';
import { useCommand, useGet } from '../api/queries.js';
import type { ReviewState, Run } from '../api/types.js';
import { useT } from '../language/language.js';
import { useMe } from '../session/me.js';
import { useAddress } from '../ui/address.js';
import { ActionButton } from '../ui/buttons.js';
import { FailureAlert } from '../ui/failure-alert.js';

const OPEN_STATES: readonly ReviewState[] = ['filed', 'accepted', 'awaiting-reply'];

/** Offered on a revision's latest run, to its firm and to a reviewer who has it under review. */
export function Recalculation({ run }: { run: Run }): ReactNode {
  const t = useT();
  const me = useMe();
  const address = useAddress();
  const revision = useGet('get', '/revisions/{id}', byId(run.revisionId)).data;
  const project = useGet('get', '/projects/{id}', byId(revision?.projectId ?? ''), { enabled: Boolean(revision) }).data;
  const command = useCommand(
    () => answer(api.POST('/revisions/{id}/runs', { ...byId(run.revisionId), body: {} })),
    () => {
      address.set({ run: null });
    },
  );
  if (!project || revision?.run.id !== run.id) return null;
  const isReviewingIt = project.reviews.some(
    ({ revisionId, state, bodyId }) =>
      revisionId === run.revisionId && OPEN_STATES.includes(state) && actsFor(me, bodyId, 'reviewer'),
  );
  if (!isReviewingIt && !actsFor(me, project.firmId, 'designer')) return null;
  return (
    <Stack gap="xs" mt="xs">
      <Group>
        <ActionButton
          size="xs"
          leftSection={<IconRefresh size={14} aria-hidden />}
          loading={command.isPending}
          onClick={() => {
            command.mutate();
          }}
        >
          {t('再計算', 'Calculate again')}
        </ActionButton>
      </Group>
      <FailureAlert error={command.error} />
    </Stack>
  );
}
