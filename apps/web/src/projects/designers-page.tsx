import type { ReactNode } from 'react';
import type { Project } from '../api/types.js';
import { useT } from '../language/language.js';
import { useSide } from '../session/me.js';
import { usePathPart } from '../ui/address.js';
import { Empty, Loaded } from '../ui/loaded.js';
import { Page } from '../ui/page.js';
import { useProject } from './queries.js';

interface Props {
  readonly title: string;
  readonly actions?: (project: Project) => ReactNode;
  readonly children: (project: Project) => ReactNode;
}

/** A page beneath a project, on which a revision is made. */
export function DesignersPage({ title, actions, children }: Props): ReactNode {
  const t = useT();
  const isFirm = useSide() === 'firm';
  return (
    <Loaded query={useProject(usePathPart())}>
      {(project) => (
        <Page
          key={project.id}
          title={title}
          trail={[
            { to: '/projects', label: t('案件', 'Projects') },
            { to: `/projects/${project.id}`, label: project.name },
          ]}
          actions={isFirm && actions?.(project)}
        >
          {isFirm ? (
            children(project)
          ) : (
            <Empty>
              {t('版を登録できるのは、この案件の設計者だけです。', "Only the project's designers record revisions.")}
            </Empty>
          )}
        </Page>
      )}
    </Loaded>
  );
}
