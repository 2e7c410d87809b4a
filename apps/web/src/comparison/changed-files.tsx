import type { ReactNode } from 'react';
import type { Revision } from '../api/types.js';
import { showSize } from '../language/figures.js';
import { revisionName } from '../language/labels.js';
import { useT } from '../language/language.js';
import { ListTable, type Column } from '../ui/list-table.js';
import { Section } from '../ui/page.js';
import { Hash } from '../ui/record.js';
import { Tag } from '../ui/tags.js';
import type { Changes, Sides } from './changes.js';
import classes from './comparison.module.css';
import { CHANGES } from './kinds.js';

export function ChangedFiles({ files, sides }: { files: Changes['files']; sides: Sides }): ReactNode {
  const t = useT();
  if (files.length === 0) return null;
  const side = (revision: Revision): Column<Changes['files'][number]> => ({
    title: revisionName(revision.number, t),
    cell({ name }) {
      const file = revision.files.find((candidate) => candidate.name === name);
      return file ? (
        <>
          <Hash value={file.sha256} /> {showSize(file.size)}
        </>
      ) : (
        '—'
      );
    },
  });
  return (
    <Section flush title={`${t('ファイルの変更', 'Files changed')} (${files.length})`}>
      <div className={classes.sides}>
        <ListTable
          rows={files}
          keyOf={({ name }) => name}
          empty={null}
          columns={[
            {
              title: t('ファイル', 'File'),
              cell: ({ name, change }) => (
                <>
                  <Tag {...CHANGES[change]}>{t(CHANGES[change])}</Tag> {name}
                </>
              ),
            },
            side(sides.before),
            side(sides.after),
          ]}
        />
      </div>
    </Section>
  );
}
