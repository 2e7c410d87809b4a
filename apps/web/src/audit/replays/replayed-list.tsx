import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { analysisOutcomeText } from '#review';
import { api } from '../../api/client.js';
import { usePages } from '../../api/queries.js';
import { showCount } from '../../language/figures.js';
import { optionsOf } from '../../language/labels.js';
import { useT } from '../../language/language.js';
import { useAddress } from '../../ui/address.js';
import { PagedTable } from '../../ui/list-table.js';
import { Loading } from '../../ui/loaded.js';
import { Section, TextLink } from '../../ui/page.js';
import { Aside, DecisionName, DecisionOutcome } from '../search/cells.js';
import type { Replay, Replayed } from './names.js';
import { NewChecks } from './new-checks.js';
import { REPLAYED, ReplayedTag } from './tags.js';

function Found({ replayed: { decision, report }, query }: { replayed: Replayed; query: object }): ReactNode {
  const t = useT();
  if (!report) return '—';
  if (report.failure) return t('計算が完了せず、差異の有無は不明です。', 'It did not finish, so nothing is known.');
  if (report.refusal) {
    return (
      <>
        {t('現在のエンジンは、この設計を受け付けません。', "Today's engine refuses this design.")}
        {report.refusal.map(({ path, message }, index) => (
          <Aside key={index}>{[path, t(message)].filter(Boolean).join(': ')}</Aside>
        ))}
      </>
    );
  }
  const [all, ofStatus] = [showCount(report.differenceCount), showCount(report.statusChangeCount)];
  return (
    <>
      {report.differenceCount > 0 && (
        <TextLink to={`?${new URLSearchParams({ ...query, decision: decision.id })}`} bold>
          {t(`差異 ${all} 件（うち判定の変化 ${ofStatus} 件）`, `Differences: ${all} (of status: ${ofStatus})`)}
        </TextLink>
      )}
      <NewChecks checks={report.newChecks ?? []} />
      {report.analyses?.map((analysis) => (
        <Aside
          key={analysis.part}
        >{`${t('再解析', 'Analysed again')} ${analysis.part}: ${t(analysisOutcomeText(analysis))}`}</Aside>
      ))}
      <Aside>{`${t('エンジン', 'Engine')} ${decision.engineVersion ?? '—'} → ${report.engineVersion}`}</Aside>
    </>
  );
}

export function ReplayedList({ replay: { id, counts } }: { replay: Replay }): ReactNode {
  const t = useT();
  const address = useAddress();
  const status = address.oneOf('status', REPLAYED);
  const count = status ? counts[status] : counts.changed + counts.failed;
  // With the count in its key, the list is never older than the count above it.
  const pages = usePages(['replayed', id, status, count], (cursor) =>
    api.GET('/replays/{id}/decisions', { params: { path: { id }, query: { status, cursor } } }),
  );
  const isBehind = pages.isPlaceholderData && pages.data.length === 0;
  const choice = (
    <NativeSelect
      size="xs"
      aria-label={t('表示する決定', 'Which decisions')}
      data={[{ value: '', label: t('差異あり・再計算できず', 'Changed or not replayed') }, ...optionsOf(REPLAYED, t)]}
      value={status ?? ''}
      onChange={(event) => {
        address.set({ status: event.currentTarget.value });
      }}
    />
  );
  return (
    <Section flush title={t(`決定 ${showCount(count)} 件`, `Decisions: ${showCount(count)}`)} actions={choice}>
      {isBehind ? (
        <Loading />
      ) : (
        <PagedTable
          pages={pages}
          keyOf={({ decision }) => decision.id}
          empty={
            counts.pending > 0
              ? t('再計算した範囲には、該当する決定はありません。', 'None among those replayed so far.')
              : t('該当する決定はありません。', 'There are none.')
          }
          columns={[
            { title: t('案件', 'Project'), cell: ({ decision }) => <DecisionName {...decision} /> },
            { title: t('決定', 'Decision'), cell: ({ decision }) => <DecisionOutcome {...decision} /> },
            { title: t('審査機関', 'Body'), cell: ({ decision }) => decision.bodyName },
            { title: t('再計算', 'Replay'), cell: (replayed) => <ReplayedTag status={replayed.status} /> },
            {
              title: t('内容', 'Found'),
              cell: (replayed) => <Found replayed={replayed} query={{ ...(status && { status }) }} />,
            },
          ]}
        />
      )}
    </Section>
  );
}
