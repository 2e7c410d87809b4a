import { Button, NativeSelect, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { api } from '../../api/client.js';
import { faultAt } from '../../api/failure.js';
import { usePages, type Pages } from '../../api/queries.js';
import { showCount } from '../../language/figures.js';
import { optionsOf } from '../../language/labels.js';
import { useT, type Translate } from '../../language/language.js';
import { hasRole, useMe } from '../../session/me.js';
import { useAddress } from '../../ui/address.js';
import { DownloadButton } from '../../ui/buttons.js';
import { DialogButton } from '../../ui/dialog-button.js';
import { PagedTable } from '../../ui/list-table.js';
import { Loading } from '../../ui/loaded.js';
import { Page, Section } from '../../ui/page.js';
import { Banner } from '../banner.js';
import { ReplayDialog } from '../replays/replay-dialog.js';
import { FILTER_NAMES, FILTERS, forApi, readSearch, type TypedSearch } from './filters.js';
import { hitColumns, type Hit } from './hit-columns.js';
import { RegisterDialog } from './register-dialog.js';
import { SearchForm } from './search-form.js';
import { SearchInWords } from './search-in-words.js';

const SORTS = { newest: { ja: '新しい順', en: 'Newest first' }, oldest: { ja: '古い順', en: 'Oldest first' } };

interface Found {
  readonly search: TypedSearch;
  readonly pages: Pages<Hit>;
}

function countOf({ data, hasNextPage, isPlaceholderData }: Pages<Hit>, t: Translate): string {
  if (!data || isPlaceholderData) return t('検索結果', 'Results');
  const count = showCount(data.length);
  return hasNextPage ? t(`最初の ${count} 件`, `The first ${count}`) : t(`${count} 件`, `${count} found`);
}

function Hits({ search, pages }: Found): ReactNode {
  const t = useT();
  const faults = FILTERS.flatMap((name) => {
    const message = faultAt(pages.error, name);
    return message === undefined ? [] : [<div key={name}>{`${t(FILTER_NAMES[name])}: ${message}`}</div>];
  });
  if (faults.length > 0) {
    const title = t('条件に誤りがあるため、検索していません。', 'A condition is faulty, so nothing was searched.');
    return (
      <Banner tone="lacking" title={title}>
        {faults}
      </Banner>
    );
  }
  // The last search's hits, or their absence, must not pass for this one's.
  if (pages.isPlaceholderData) return <Loading />;
  const isMatched = pages.data?.some(({ matchCount }) => matchCount > 0) ?? false;
  return (
    <PagedTable
      pages={pages}
      keyOf={({ id }) => id}
      columns={hitColumns(t, isMatched && search)}
      empty={
        Object.keys(search).length > 0
          ? t('条件に一致する決定はありません。', 'No decision matches this search.')
          : t('閲覧できる決定はまだありません。', 'There is no decision within your reach yet.')
      }
    />
  );
}

function Actions({ search, pages }: Found): ReactNode {
  const t = useT();
  const me = useMe();
  const blocked = !pages.data?.length && t('対象の決定がありません。', 'No decision has been found.');
  return (
    <>
      <DownloadButton path={`/decisions.csv?${new URLSearchParams(search)}`} blocked={blocked}>
        {t('検索結果（CSV）', 'This search (CSV)')}
      </DownloadButton>
      {hasRole(me, 'auditor') && (
        <DialogButton
          blocked={blocked}
          dialog={(close) => (
            <ReplayDialog
              scope={<SearchInWords search={search} />}
              start={(law) => api.POST('/replays', { body: { law, search: forApi(search) } })}
              onClose={close}
            />
          )}
        >
          {t('検索結果を再計算', 'Replay this search')}
        </DialogButton>
      )}
      {hasRole(me, 'auditor', 'reviewer', 'clerk') && (
        <DialogButton dialog={(close) => <RegisterDialog bodyId={search.body} onClose={close} />}>
          {t('帳簿', 'Register')}
        </DialogButton>
      )}
    </>
  );
}

export function SearchPage(): ReactNode {
  const t = useT();
  const address = useAddress();
  const search = readSearch(address.get);
  const sort = address.oneOf('sort', SORTS) ?? 'newest';
  const pages = usePages(['decisions', search, sort], (cursor) =>
    api.GET('/decisions', { params: { query: { ...forApi(search), sort, cursor } } }),
  );
  const tools = (
    <>
      {Object.keys(search).length > 0 && (
        <Button
          variant="subtle"
          size="xs"
          onClick={() => {
            address.set(Object.fromEntries(FILTERS.map((name) => [name, null])), 'step');
          }}
        >
          {t('条件をクリア', 'Clear the search')}
        </Button>
      )}
      <NativeSelect
        size="xs"
        aria-label={t('並び順', 'Order')}
        data={optionsOf(SORTS, t)}
        value={sort}
        onChange={(event) => {
          address.set({ sort: event.currentTarget.value });
        }}
      />
    </>
  );
  const title = (
    <span aria-live="polite">
      {countOf(pages, t)}{' '}
      <Text span size="xs" c="dimmed" ml={4}>
        <SearchInWords search={search} />
      </Text>
    </span>
  );
  return (
    <Page title={t('決定の検索', 'Decisions')} actions={<Actions search={search} pages={pages} />}>
      <Section>
        <SearchForm search={search} refusal={pages.error} />
      </Section>
      <Section flush title={title} actions={tools}>
        <Hits search={search} pages={pages} />
      </Section>
    </Page>
  );
}
