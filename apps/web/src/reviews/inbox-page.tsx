import { Group, NativeSelect, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { api } from '../api/client.js';
import { useGet, usePages, WATCHING_MS } from '../api/queries.js';
import type { ReviewSummary } from '../api/types.js';
import { KIND_NAMES, optionsOf } from '../language/labels.js';
import { useT, type Translate } from '../language/language.js';
import { useSide } from '../session/me.js';
import { useAddress } from '../ui/address.js';
import { FilterSelect, SearchField } from '../ui/fields.js';
import { PagedTable, type Column } from '../ui/list-table.js';
import { Page, Section, TextLink } from '../ui/page.js';
import { When } from '../ui/record.js';
import { AlertCountTag, REVIEW_STATES, ReviewTags } from '../ui/tags.js';
import { Due, Turn, TURN_NAMES } from '../ui/turn.js';

const SCOPES = {
  open: { ja: '進行中（期限順）', en: 'Open, by due day' },
  all: { ja: 'すべて（新しい順）', en: 'All, newest first' },
  ...REVIEW_STATES,
};
const ASSIGNEES = { me: { ja: '自分の担当', en: 'Mine' }, nobody: { ja: '担当者なし', en: 'Unassigned' } };
const MOST_COUNTED = 99;

function columnsFor(side: ReturnType<typeof useSide>, t: Translate): Column<ReviewSummary>[] {
  const columns: (Column<ReviewSummary> | false)[] = [
    {
      title: t('案件', 'Project'),
      cell: ({ id, projectName, address }) => (
        <>
          <TextLink to={`/reviews/${id}`} bold>
            {projectName}
          </TextLink>
          <Text size="xs" c="dimmed">
            {address}
          </Text>
        </>
      ),
    },
    {
      title: t('状態', 'State'),
      cell: (review) => (
        <Group gap={4}>
          <ReviewTags {...review} />
          {review.alertCount !== 0 && <AlertCountTag count={review.alertCount} />}
        </Group>
      ),
    },
    { title: t('手番', 'Turn'), cell: ({ turn }) => <Turn turn={turn} /> },
    { title: t('期限', 'Due'), cell: ({ dueOn, daysLeft }) => <Due dueOn={dueOn} daysLeft={daysLeft} /> },
    { title: t('種類', 'Kind'), cell: ({ kind }) => t(KIND_NAMES[kind]), nowrap: true },
    side !== 'firm' && { title: t('設計事務所', 'Firm'), cell: ({ firmName }) => firmName },
    side !== 'body' && { title: t('審査機関', 'Body'), cell: ({ bodyName }) => bodyName },
    { title: t('担当者', 'Assignee'), cell: ({ assigneeName }) => assigneeName ?? '—' },
    { title: t('受付番号', 'Number'), cell: ({ acceptanceNumber }) => acceptanceNumber ?? '—', nowrap: true },
    { title: t('申請日時', 'Filed'), cell: ({ filedAt }) => <When at={filedAt} /> },
  ];
  return columns.filter((column) => column !== false);
}

/** A filing has no due day until it is accepted, so it stands at the end of a list that may be long. */
function AwaitingAcceptance(): ReactNode {
  const t = useT();
  const params = { query: { state: 'filed', limit: MOST_COUNTED } } as const;
  const { data } = useGet('get', '/reviews', { params }, { refetchInterval: WATCHING_MS });
  if (!data?.items.length) return null;
  const count = `${data.items.length}${data.nextCursor ? '+' : ''}`;
  return (
    <TextLink to="?show=filed" bold>
      {t(`受理待ち ${count} 件`, `${count} awaiting acceptance`)}
    </TextLink>
  );
}

export function InboxPage(): ReactNode {
  const t = useT();
  const side = useSide();
  const address = useAddress();
  const scope = address.oneOf('show', SCOPES) ?? (side ? 'open' : 'all');
  const filters = {
    q: address.get('q'),
    turn: address.oneOf('turn', TURN_NAMES),
    kind: address.oneOf('kind', KIND_NAMES),
    assignee: address.oneOf('assignee', ASSIGNEES),
  };
  const query = {
    ...filters,
    ...(scope === 'open' ? ({ open: 'true', sort: 'due' } as const) : scope !== 'all' && { state: scope }),
  };
  const pages = usePages(
    ['reviews', query],
    (cursor) => api.GET('/reviews', { params: { query: { ...query, cursor } } }),
    WATCHING_MS,
  );
  const isNarrowed = Object.values(filters).some(Boolean) || scope !== 'open';
  return (
    <Page
      title={side === 'body' ? t('受信箱', 'Inbox') : t('審査', 'Reviews')}
      actions={side === 'body' && <AwaitingAcceptance />}
    >
      <Group gap="xs" role="search">
        <SearchField label={t('案件名、所在地、番号で検索', 'Search names, addresses and numbers')} />
        <NativeSelect
          aria-label={t('表示する審査', 'Reviews to show')}
          data={optionsOf(SCOPES, t)}
          value={scope}
          onChange={(event) => {
            address.set({ show: event.currentTarget.value });
          }}
        />
        <FilterSelect name="turn" label={t('手番', 'Turn')} options={optionsOf(TURN_NAMES, t)} />
        <FilterSelect name="kind" label={t('種類', 'Kind')} options={optionsOf(KIND_NAMES, t)} />
        {side === 'body' && (
          <FilterSelect name="assignee" label={t('担当者', 'Assignee')} options={optionsOf(ASSIGNEES, t)} />
        )}
      </Group>
      <Section flush>
        <PagedTable
          pages={pages}
          keyOf={({ id }) => id}
          columns={columnsFor(side, t)}
          empty={
            isNarrowed
              ? t('条件に合う審査はありません。', 'No review matches.')
              : t('進行中の審査はありません。', 'No review is open.')
          }
        />
      </Section>
    </Page>
  );
}
