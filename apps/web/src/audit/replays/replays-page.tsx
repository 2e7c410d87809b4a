import { useState, type ReactNode } from 'react';
import { api } from '../../api/client.js';
import { usePages, WAITING_MS, WATCHING_MS } from '../../api/queries.js';
import { useT } from '../../language/language.js';
import { PagedTable } from '../../ui/list-table.js';
import { Page, Section, TextLink } from '../../ui/page.js';
import { When } from '../../ui/record.js';
import { lawName } from './names.js';
import { Scope } from './scope.js';
import { CountTags, ProgressTag } from './tags.js';

export function ReplaysPage(): ReactNode {
  const t = useT();
  const [isBusy, setBusy] = useState(false);
  const pages = usePages(
    ['replays'],
    (cursor) => api.GET('/replays', { params: { query: { cursor } } }),
    isBusy ? WAITING_MS : WATCHING_MS,
  );
  if (isBusy !== (pages.data ?? []).some(({ status }) => status === 'running')) setBusy(!isBusy);
  return (
    <Page
      title={t('再計算', 'Replays')}
      subtitle={t(
        '決定された版を現在のエンジンで計算し直し、当時の結果と比べます。',
        "A replay calculates decided revisions with today's engine, and compares them with their results of then.",
      )}
    >
      <Section flush>
        <PagedTable
          pages={pages}
          keyOf={({ id }) => id}
          empty={
            <>
              {t('再計算はまだありません。', 'There is no replay yet. ')}
              <TextLink to="/decisions">{t('決定を検索して開始する', 'Start one from a search')}</TextLink>
            </>
          }
          columns={[
            {
              title: t('開始日時', 'Started'),
              cell: ({ id, requestedAt }) => (
                <TextLink to={`/replays/${id}`} bold>
                  <When at={requestedAt} />
                </TextLink>
              ),
            },
            { title: t('対象', 'Of'), cell: ({ search }) => <Scope search={search} /> },
            { title: t('法令', 'Law'), cell: (replay) => lawName(replay, t) },
            { title: t('状態', 'State'), cell: ({ status }) => <ProgressTag status={status} /> },
            { title: t('結果', 'Found'), cell: ({ counts }) => <CountTags counts={counts} /> },
            { title: t('実行者', 'By'), cell: ({ requestedBy }) => requestedBy.name },
          ]}
        />
      </Section>
    </Page>
  );
}
