import { Button, Group, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { actsFor, holds } from '#kernel';
import { answer, api, byId } from '../api/client.js';
import { useCommand } from '../api/queries.js';
import type { Project, Revision } from '../api/types.js';
import { revisionName } from '../language/labels.js';
import { useT } from '../language/language.js';
import { useMe } from '../session/me.js';
import { announce } from '../ui/announce.js';
import { CommandDialog } from '../ui/command-form.js';
import { Facts } from '../ui/page.js';
import { Hash, When, Who } from '../ui/record.js';
import { RunTag } from '../ui/tags.js';

interface Props {
  readonly project: Project;
  readonly revision: Revision;
}

function SignOffDialog({ project, revision, onClose }: Props & { onClose: () => void }): ReactNode {
  const t = useT();
  const command = useCommand(
    () => answer(api.POST('/revisions/{id}/sign-off', { ...byId(revision.id), body: {} })),
    () => {
      announce(t('法適合確認を記録しました。', 'The sign-off is recorded.'));
      onClose();
    },
  );
  return (
    <CommandDialog
      title={t('法適合確認', 'Sign-off')}
      submit={t('記録する', 'Record')}
      command={command}
      onClose={onClose}
    >
      <Text size="sm">
        {t(
          '構造設計一級建築士として、この版が構造関係規定に適合することを確認した旨を記録します。記録は取り消せません。',
          'You record, as a structural architect, that this revision meets the structural rules. This cannot be undone.',
        )}
      </Text>
      <Facts
        items={[
          [t('対象', 'Revision'), `${project.name} ${revisionName(revision.number, t)}`],
          [t('ダイジェスト', 'Digest'), <Hash value={revision.digest} />],
          [t('総合判定', 'Verdict'), <RunTag run={revision.run} />],
          [t('確認者', 'By'), <Who actor={useMe()} />],
        ]}
      />
    </CommandDialog>
  );
}

/** Who signed the revision off, or the way for a 構造設計一級建築士 of its firm to do so. */
export function SignOff({ project, revision }: Props): ReactNode {
  const t = useT();
  const me = useMe();
  const [isAsking, { open, close }] = useDisclosure();
  if (revision.signedOff) {
    return (
      <>
        <When at={revision.signedOff.at} /> <Who actor={revision.signedOff.actor} />
      </>
    );
  }
  return (
    <Group gap="xs">
      {t('記録なし', 'None')}
      {actsFor(me, project.firmId, 'designer') && holds(me, 'structural-architect') && (
        <Button variant="default" size="compact-xs" onClick={open}>
          {t('法適合確認を記録', 'Sign off')}
        </Button>
      )}
      {isAsking && <SignOffDialog project={project} revision={revision} onClose={close} />}
    </Group>
  );
}
