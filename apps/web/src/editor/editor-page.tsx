import { Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { byId } from '../api/client.js';
import { IMMUTABLE, useGet } from '../api/queries.js';
import type { Project, Revision } from '../api/types.js';
import { today } from '../language/figures.js';
import { useT } from '../language/language.js';
import { DesignersPage } from '../projects/designers-page.js';
import { useAddress } from '../ui/address.js';
import { Empty, Loaded } from '../ui/loaded.js';
import { Editor } from './editor.js';
import { blankDesign } from './sheet.js';

export function EditorPage(): ReactNode {
  return (
    <DesignersPage title={useT()('設計データの編集', 'Edit the design')}>
      {(project) => <Opening project={project} />}
    </DesignersPage>
  );
}

function Opening({ project }: { project: Project }): ReactNode {
  const t = useT();
  const address = useAddress();
  const [blank] = useState(() => blankDesign(project.name, today()));
  const from = address.get('from');
  const base = from === undefined ? project.revisions.at(-1) : project.revisions.find(({ id }) => id === from);
  const source = address.get('imported') ? 'imported' : from === undefined && 'blank';
  if (source) return <Editor key={source} {...{ project, base, source }} origin={blank} />;
  if (!base) return <Empty>{t('指定された版は、この案件にありません。', 'This project has no such revision.')}</Empty>;
  return <FromRevision key={base.id} project={project} base={base} />;
}

function FromRevision({ project, base }: { project: Project; base: Revision }): ReactNode {
  const t = useT();
  const design = useGet('get', '/revisions/{id}/design', byId(base.id), IMMUTABLE);
  const latest = project.revisions.length;
  return (
    <>
      <Text size="sm" mt={-8}>
        {t(
          `第${base.number}版をもとに、新しい版を作ります。`,
          `A new revision, starting from revision ${base.number}.`,
        )}{' '}
        {base.number < latest && (
          <Text span inherit fw={700} c="var(--lacking)">
            {t(
              `最新は第${latest}版です。その変更は含まれません。`,
              `Revision ${latest} is the latest. Its changes are not included.`,
            )}
          </Text>
        )}
      </Text>
      <Loaded query={design}>{(origin) => <Editor {...{ project, base, origin }} source={base.id} />}</Loaded>
    </>
  );
}
