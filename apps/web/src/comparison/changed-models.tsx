import { Alert, Code, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Pages } from '../api/queries.js';
import { showCount } from '../language/figures.js';
import { useT } from '../language/language.js';
import { ListTable } from '../ui/list-table.js';
import { Section } from '../ui/page.js';
import { Tag } from '../ui/tags.js';
import type { Changes } from './changes.js';
import classes from './comparison.module.css';
import { CHANGES } from './kinds.js';
import { memberFieldName, memberKindName } from './model-words.js';
import { ShownPart } from './shown-part.js';

type Member = Changes['models'][number]['members'][number];

export function ChangedModels({ pages }: { pages: Pages<Changes> }): ReactNode {
  const t = useT();
  return pages.data?.[0]?.models.map(({ before, after, memberCount, unreadable }, index) => {
    const members = pages.data.flatMap(({ models }) => models[index]?.members ?? []);
    const title = t('モデルの部材の変更', 'Model members changed');
    return (
      <Section
        key={after}
        flush
        title={unreadable ? title : `${title} (${showCount(memberCount)})`}
        actions={<Text size="sm">{before === after ? after : `${before} → ${after}`}</Text>}
      >
        {unreadable ? (
          <Alert
            m="sm"
            color="red"
            icon={<IconAlertTriangle />}
            title={t('部材は比較していません', 'Members were not compared')}
          >
            {t(unreadable)}
          </Alert>
        ) : (
          <div className={classes.sides}>
            <ListTable
              rows={[...members.entries()]}
              keyOf={([row]) => String(row)}
              empty={t(
                'ファイルは異なりますが、部材に違いはありません。',
                'The files differ, but their members do not.',
              )}
              columns={[
                { title: t('部材', 'Member'), cell: ([, member]) => <MemberName {...member} /> },
                { title: t('変更内容', 'What changed'), cell: ([, { fields }]) => <Fields fields={fields} /> },
              ]}
            />
            <ShownPart shown={members.length} of={memberCount} pages={pages} />
          </div>
        )}
      </Section>
    );
  });
}

function MemberName({ change, kind, name, level, at }: Member): ReactNode {
  const t = useT();
  return (
    <>
      <Tag {...CHANGES[change]}>{t(CHANGES[change])}</Tag> {level} {memberKindName(kind, t)} <b>{name}</b>
      <Text size="xs" c="dimmed">
        {at.map((node) => `(${node.join(', ')})`).join(' ')} mm
      </Text>
    </>
  );
}

function Fields({ fields }: Pick<Member, 'fields'>): ReactNode {
  const t = useT();
  if (fields.length === 0) return '—';
  return fields.map(({ field, before, after }) => (
    <div key={field}>
      {memberFieldName(field, t)} {before ?? t('なし', 'none')} → <b>{after ?? t('なし', 'none')}</b>{' '}
      <Code c="dimmed">{field}</Code>
    </div>
  ));
}
