import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Text } from '#calc';
import { api, byId } from '../api/client.js';
import { useGet, usePages, WATCHING_MS } from '../api/queries.js';
import type { Answer } from '../api/types.js';
import { showCount } from '../language/figures.js';
import { optionsOf } from '../language/labels.js';
import { useT } from '../language/language.js';
import { useAddress } from '../ui/address.js';
import { FilterSelect } from '../ui/fields.js';
import { PagedTable } from '../ui/list-table.js';
import { Page, Section, TextLink } from '../ui/page.js';
import { Hash, When, Who } from '../ui/record.js';
import { DecisionLink, Scope } from './replays/scope.js';
import { Aside } from './search/cells.js';
import { useOptions } from './search/options.js';

type Recorded = Answer<'listExports'>['items'][number];

const KINDS: Readonly<Record<string, Text>> = {
  bundle: { ja: '証跡', en: 'Evidence bundle' },
  notice: { ja: '通知書', en: 'Notice' },
  'calculation-report': { ja: '計算書', en: 'Calculation report' },
  'findings-list': { ja: '指摘回答一覧', en: 'List of findings' },
  register: { ja: '帳簿', en: 'Register' },
  search: { ja: '検索結果', en: 'Search' },
  replay: { ja: '再計算', en: 'Replay' },
};

function ProjectLink({ id }: { id: string }): ReactNode {
  const t = useT();
  const project = useGet('get', '/projects/{id}', byId(id)).data;
  return <TextLink to={`/projects/${id}`}>{project?.name ?? t('案件', 'Project')}</TextLink>;
}

function Subject({ subject }: Pick<Recorded, 'subject'>): ReactNode {
  const t = useT();
  const { decisionId, projectId, search, year, total = subject.rows } = subject;
  if (typeof decisionId === 'string') return <DecisionLink id={decisionId} />;
  if (typeof projectId === 'string') return <ProjectLink id={projectId} />;
  return (
    <>
      {search instanceof Object && <Scope search={search as Record<string, unknown>} />}
      {typeof year === 'number' && t(`${year} 年の受理`, `Accepted in ${year}`)}
      {year === null && t('全期間', 'All years')}
      {typeof total === 'number' && <Aside>{t(`${showCount(total)} 件`, `Count: ${showCount(total)}`)}</Aside>}
    </>
  );
}

export function ExportsPage(): ReactNode {
  const t = useT();
  const address = useAddress();
  const { of, labelOf } = useOptions();
  const filter = { body: address.get('body'), kind: address.oneOf('kind', KINDS) };
  const pages = usePages(
    ['exports', filter],
    (cursor) => api.GET('/exports', { params: { query: { ...filter, cursor } } }),
    WATCHING_MS,
  );
  const bodies = of.body ?? [];
  const isOffered = filter.body === undefined || bodies.some(({ value }) => value === filter.body);
  const other = isOffered ? [] : [{ value: filter.body ?? '', label: labelOf('body', filter.body ?? '') }];
  return (
    <Page
      title={t('持出しの記録', 'The record of exports')}
      subtitle={t(
        '監督する審査機関の記録を、誰がいつダウンロード・出力・再計算したかを示します。',
        'Who downloaded, exported or replayed the work of the bodies that you oversee.',
      )}
    >
      <Group gap="xs">
        <FilterSelect name="kind" label={t('種類', 'Kind')} options={optionsOf(KINDS, t)} />
        <FilterSelect name="body" label={t('審査機関', 'Body')} options={[...other, ...bodies]} />
      </Group>
      <Section flush>
        <PagedTable
          pages={pages}
          keyOf={({ eventHash }) => eventHash}
          empty={t('該当する記録はありません。', 'Nothing of the kind is on record.')}
          columns={[
            { title: t('日時', 'When'), cell: ({ at }) => <When at={at} /> },
            { title: t('種類', 'Kind'), cell: ({ kind }) => t(KINDS[kind] ?? { ja: kind, en: kind }), nowrap: true },
            { title: t('対象', 'Of'), cell: ({ subject }) => <Subject subject={subject} /> },
            { title: t('実行者', 'By'), cell: ({ actor }) => <Who actor={actor} /> },
            {
              title: t('審査機関', 'Bodies'),
              cell: ({ bodyIds }) => bodyIds.map((id) => labelOf('body', id)).join(' · '),
            },
            {
              title: t('ファイルのハッシュ', "The file's hash"),
              cell: ({ subject: { sha256 } }) => (typeof sha256 === 'string' ? <Hash value={sha256} /> : '—'),
            },
          ]}
        />
      </Section>
    </Page>
  );
}
