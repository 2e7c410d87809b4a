import { Button, Group, NativeSelect, Text } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { addDays } from '#kernel';
import { api } from '../api/client.js';
import { usePages, WATCHING_MS } from '../api/queries.js';
import type { Answer } from '../api/types.js';
import { today } from '../language/figures.js';
import { optionsOf } from '../language/labels.js';
import { useT } from '../language/language.js';
import { useSide } from '../session/me.js';
import { useAddress } from '../ui/address.js';
import { FilterSelect, SearchField } from '../ui/fields.js';
import { PagedTable, type Column } from '../ui/list-table.js';
import { Page, Section, TextLink } from '../ui/page.js';
import { When } from '../ui/record.js';
import { VerdictTag } from '../ui/tags.js';
import { Due, Turn, TURN_NAMES } from '../ui/turn.js';
import { NewProjectDialog } from './new-project-dialog.js';

type Row = Answer<'listProjects'>['items'][number];

const DUE_WITHIN = {
  overdue: { days: -1, ja: '期限超過', en: 'Overdue' },
  week: { days: 7, ja: '期限まで 7 日以内', en: 'Due within 7 days' },
};

export function ProjectsPage(): ReactNode {
  const t = useT();
  const address = useAddress();
  const isFirm = useSide() === 'firm';
  const [creating, setCreating] = useState(false);
  const due = address.oneOf('due', DUE_WITHIN);
  const filter = {
    q: address.get('q'),
    turn: address.oneOf('turn', TURN_NAMES),
    dueBy: due && addDays(today(), DUE_WITHIN[due].days),
  };
  const sort = isFirm && address.get('sort') === 'due' ? 'due' : 'newest';
  const pages = usePages(
    ['projects', filter, sort],
    (cursor) => api.GET('/projects', { params: { query: { ...filter, sort, cursor } } }),
    WATCHING_MS,
  );
  const firmsOwn: Column<Row>[] = [
    {
      title: t('最新版の総合判定', 'Latest verdict'),
      cell: ({ verdict, manualCount, alertCount }) =>
        verdict && manualCount !== null ? (
          <VerdictTag verdict={verdict} manualCount={manualCount} alertCount={alertCount} />
        ) : (
          <Text span inherit c="dimmed">
            {t('計算結果なし', 'No results')}
          </Text>
        ),
    },
    { title: t('手番', 'Turn'), cell: (row) => <Turn {...row} /> },
    { title: t('期限', 'Due'), cell: (row) => <Due {...row} /> },
  ];
  return (
    <Page
      title={t('案件', 'Projects')}
      actions={
        isFirm && (
          <Button
            leftSection={<IconPlus size={16} aria-hidden />}
            onClick={() => {
              setCreating(true);
            }}
          >
            {t('新しい案件', 'New project')}
          </Button>
        )
      }
    >
      <Group gap="xs">
        <SearchField label={t('案件名・所在地・番号で検索', 'Search names, addresses and numbers')} />
        <FilterSelect name="turn" label={t('手番', 'Turn')} options={optionsOf(TURN_NAMES, t)} />
        <FilterSelect name="due" label={t('期限', 'Due')} options={optionsOf(DUE_WITHIN, t)} />
        {isFirm && (
          <NativeSelect
            aria-label={t('並び順', 'Order')}
            value={sort}
            data={[
              { value: 'newest', label: t('新しい順', 'Newest first') },
              { value: 'due', label: t('期限の近い順', 'Soonest due first') },
            ]}
            onChange={(event) => {
              address.set({ sort: event.currentTarget.value });
            }}
          />
        )}
      </Group>
      <Section flush>
        <PagedTable
          pages={pages}
          keyOf={({ id }) => id}
          empty={
            Object.values(filter).some(Boolean)
              ? t('条件に合う案件はありません。', 'No project matches.')
              : t('案件はまだありません。', 'There are no projects yet.')
          }
          columns={[
            {
              title: t('案件', 'Project'),
              cell: (row) => (
                <>
                  <TextLink to={`/projects/${row.id}`} bold>
                    {row.name}
                  </TextLink>
                  <Text size="xs" c="dimmed">
                    {row.address}
                  </Text>
                </>
              ),
            },
            ...(isFirm ? firmsOwn : []),
            { title: t('作成', 'Created'), cell: ({ createdAt }) => <When at={createdAt} /> },
          ]}
        />
      </Section>
      {creating && (
        <NewProjectDialog
          onClose={() => {
            setCreating(false);
          }}
        />
      )}
    </Page>
  );
}
