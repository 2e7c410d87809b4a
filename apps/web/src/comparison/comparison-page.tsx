import { ActionIcon, Group, NativeSelect } from '@mantine/core';
import { IconArrowsExchange } from '@tabler/icons-react';
import { keepPreviousData } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { byId } from '../api/client.js';
import { useGet } from '../api/queries.js';
import type { Project } from '../api/types.js';
import { showInstant } from '../language/figures.js';
import { revisionName } from '../language/labels.js';
import { useT } from '../language/language.js';
import { useAddress, usePathPart } from '../ui/address.js';
import { Empty, Loaded } from '../ui/loaded.js';
import { Page } from '../ui/page.js';
import { Comparison } from './comparison.js';

export function ComparisonPage(): ReactNode {
  const t = useT();
  // Keeping the last one while the next loads leaves the focus in the picker.
  const id = usePathPart();
  const revision = useGet('get', '/revisions/{id}', byId(id), { placeholderData: keepPreviousData });
  const projectId = revision.data?.projectId;
  const project = useGet('get', '/projects/{id}', byId(projectId ?? ''), { enabled: projectId !== undefined });
  const trail = project.data &&
    revision.data && [
      { to: `/projects/${project.data.id}`, label: project.data.name },
      { to: `/revisions/${revision.data.id}`, label: revisionName(revision.data.number, t) },
    ];
  return (
    <Page title={t('版の比較', 'Comparison of revisions')} trail={trail}>
      <Loaded query={revision}>
        {() => <Loaded query={project}>{({ revisions }) => <Picked revisions={revisions} afterId={id} />}</Loaded>}
      </Loaded>
    </Page>
  );
}

/** Without a choice in the address, a revision is compared with the latest before it that the reader may see. */
function Picked({ revisions, afterId }: { revisions: Project['revisions']; afterId: string }): ReactNode {
  const t = useT();
  const navigate = useNavigate();
  const withId = useAddress().get('with') ?? revisions[revisions.findIndex(({ id }) => id === afterId) - 1]?.id ?? '';
  const compare = (from: string, to: string): void => {
    void navigate(`/revisions/${to}/comparison${from && `?with=${from}`}`);
  };
  const options = revisions.toReversed().map(({ id, number, recordedAt }) => ({
    value: id,
    label: `${revisionName(number, t)} · ${showInstant(recordedAt)}`,
  }));
  const isListed = revisions.some(({ id }) => id === withId);
  if (revisions.length < 2 && !withId) {
    return <Empty>{t('比較できる版がほかにありません。', 'There is no other revision to compare with.')}</Empty>;
  }
  return (
    <>
      <Group gap="xs" align="flex-end">
        <NativeSelect
          label={t('比較元', 'From')}
          value={isListed ? withId : ''}
          data={isListed ? options : [{ value: '', label: t('選択してください', 'Choose one') }, ...options]}
          onChange={(event) => {
            compare(event.currentTarget.value, afterId);
          }}
        />
        {isListed && (
          <ActionIcon
            variant="default"
            size="input-sm"
            aria-label={t('比較元と比較先を入れ替える', 'Swap the two')}
            onClick={() => {
              compare(afterId, withId);
            }}
          >
            <IconArrowsExchange size={16} aria-hidden />
          </ActionIcon>
        )}
        <NativeSelect
          label={t('比較先', 'To')}
          value={afterId}
          data={options}
          onChange={(event) => {
            compare(withId, event.currentTarget.value);
          }}
        />
      </Group>
      {withId ? (
        <Comparison revisionId={afterId} withId={withId} />
      ) : (
        <Empty>{t('比較元の版を選んでください。', 'Choose the revision to compare from.')}</Empty>
      )}
    </>
  );
}
