import { Alert } from '@mantine/core';
import { IconHistory } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { byId } from '../api/client.js';
import { useGet, WATCHING_MS } from '../api/queries.js';
import type { Project, Revision } from '../api/types.js';
import { Attachments } from '../files/attachments.js';
import { revisionName } from '../language/labels.js';
import { useT } from '../language/language.js';
import { AddressTabs } from '../ui/address-tabs.js';
import { useAddress, usePathPart } from '../ui/address.js';
import { Loaded } from '../ui/loaded.js';
import { Page, TextLink } from '../ui/page.js';
import { RunTag } from '../ui/tags.js';
import { DesignInputs } from './design-inputs.js';
import { RevisionActions } from './revision-actions.js';
import { RevisionFacts } from './revision-facts.js';
import { RunResults } from './run-results.js';

function RevisionView({ project, revision }: { project: Project; revision: Revision }): ReactNode {
  const t = useT();
  const asked = useAddress().get('run');
  // Another revision's results must never stand under this heading.
  const runId = revision.runIds.find((id) => id === asked) ?? revision.run.id;
  const run = useGet('get', '/runs/{id}', byId(runId)).data;
  const newest = project.revisions.findLast(({ number }) => number > revision.number);
  const { place, codeDate } = revision.outline;
  return (
    <Page
      title={`${project.name} ${revisionName(revision.number, t)}`}
      trail={[{ to: `/projects/${project.id}`, label: project.name }]}
      tags={run && <RunTag run={run} />}
      subtitle={
        <>
          {[place, t(`基準日 ${codeDate}`, `Law as of ${codeDate}`)].filter(Boolean).join(' · ')}
          {newest && (
            <>
              {' · '}
              <TextLink to={`/revisions/${newest.id}`} bold>
                {t(`新しい版があります（第${newest.number}版）`, `There is a later revision (${newest.number})`)}
              </TextLink>
            </>
          )}
        </>
      }
      actions={<RevisionActions project={project} revision={revision} run={run} />}
    >
      <RevisionFacts project={project} revision={revision} runId={runId} run={run} />
      {asked !== undefined && asked !== revision.run.id && (
        <Alert role="note" icon={<IconHistory />}>
          {asked === runId
            ? t('以前の計算を表示しています。最新の計算ではありません。', 'This is an earlier run, and not the latest.')
            : t(
                '指定された計算はこの版にないため、最新の計算を表示しています。',
                'The run in the address is not of this revision. The latest is shown.',
              )}
        </Alert>
      )}
      <AddressTabs
        tabs={[
          { name: 'results', label: t('計算結果', 'Results'), content: <RunResults runId={runId} /> },
          { name: 'inputs', label: t('入力値', 'Inputs'), content: <DesignInputs revisionId={revision.id} /> },
          {
            name: 'files',
            label: t('添付図書', 'Attachments'),
            count: revision.files.length,
            content: <Attachments revision={revision} />,
          },
        ]}
      />
    </Page>
  );
}

export function RevisionPage(): ReactNode {
  const query = useGet('get', '/revisions/{id}', byId(usePathPart()), { refetchInterval: WATCHING_MS });
  const projectQuery = useGet('get', '/projects/{id}', byId(query.data?.projectId ?? ''), {
    enabled: query.data !== undefined,
  });
  return (
    <Loaded query={query}>
      {(revision) => (
        <Loaded query={projectQuery}>
          {(project) => <RevisionView key={revision.id} project={project} revision={revision} />}
        </Loaded>
      )}
    </Loaded>
  );
}
