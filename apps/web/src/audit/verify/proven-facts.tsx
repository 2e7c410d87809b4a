import { Code, List } from '@mantine/core';
import type { ReactNode } from 'react';
import { revisionName } from '../../language/labels.js';
import { useT } from '../../language/language.js';
import { Facts } from '../../ui/page.js';
import { Hash, When } from '../../ui/record.js';
import { StateTag } from '../../ui/tags.js';
import { AnsweredAlerts } from '../answered-alerts.js';
import type { Proof } from '../verifier/examine.js';

const text = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

/** All of this is read from the verified bundle, and none of it from the server. */
export function ProvenFacts({
  proof: { decision, history, revisions, files, checkpoint },
}: {
  proof: Proof;
}): ReactNode {
  const t = useT();
  const { actor, at, type, data } = decision;
  const project = history.find((event) => event.type === 'project-created')?.data;
  const revision = revisions.find(({ revisionId }) => revisionId === data.revisionId);
  const fileList = (
    <List size="sm" listStyleType="none" p={0}>
      {files.map(({ path, name, sha256 }) => (
        <List.Item key={path + name}>
          {name} <Hash value={sha256} />
        </List.Item>
      ))}
    </List>
  );
  return (
    <Facts
      items={[
        [t('案件', 'Project'), text(project?.name)],
        [t('所在地', 'Address'), text(project?.address)],
        [t('決定', 'Decision'), <StateTag state={type === 'review-approved' ? 'approved' : 'rejected'} />],
        [t('通知番号', 'Notice number'), text(data.noticeNumber)],
        [t('決定者', 'Decided by'), [actor.name, actor.organisation?.name].filter(Boolean).join(' · ')],
        [t('決定日時', 'Decided at'), <When at={at} />],
        [t('対象の版', 'Revision'), revision && revisionName(revision.number, t)],
        [t('版のダイジェスト', 'Digest'), <Hash value={data.revisionDigest} />],
        [t('警告とその回答', 'Alerts and answers'), data.alerts && <AnsweredAlerts alerts={data.alerts} />],
        [t('ファイル', 'Files'), files.length > 0 && fileList],
        [t('チェックポイント', 'Checkpoint'), <Code className="prose">{checkpoint.trim()}</Code>],
      ]}
    />
  );
}
