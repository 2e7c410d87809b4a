import { Text } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { api } from '../../api/client.js';
import { useT } from '../../language/language.js';
import type { ResultRow } from '../../results/result-tools.js';
import { hasRole, useMe } from '../../session/me.js';
import { CommandDialog } from '../../ui/command-form.js';
import { ProseField } from '../../ui/fields.js';
import { ListTable } from '../../ui/list-table.js';
import { Loaded } from '../../ui/loaded.js';
import { Section, TextLink } from '../../ui/page.js';
import { Tag } from '../../ui/tags.js';
import { ReviewAction, useStep, type Closable } from '../action.js';
import { useCase } from '../case.js';
import { Cited, nameOf, resultAddress, ResultName } from '../cited.js';
import { among, useResultsById } from './results-by-id.js';

const FATES = {
  gone: { ja: '検定がなくなった', en: 'The check is gone' },
  evidence: { ja: '根拠図書に替わった', en: 'Now rests on evidence' },
  proviso: { ja: 'ただし書に替わった', en: 'Now rests on a proviso' },
};

function ExamineDialog({ results, close }: Closable & { results: readonly ResultRow[] }): ReactNode {
  const t = useT();
  const { runId } = useCase().review;
  const { draft, command } = useStep({
    name: `examination:${nameOf(results)}`,
    send: (note, review) =>
      api.POST('/reviews/{id}/examinations', {
        ...review,
        body: { runId, resultIds: results.map(({ id }) => id), note },
      }),
    done: t('確認を記録しました。', 'The examination is recorded.'),
    close,
  });
  return (
    <CommandDialog
      title={t('以前の不適合の扱い', 'Earlier failures')}
      submit={t('確認を記録', 'Record')}
      command={command}
      onClose={close}
    >
      <Cited results={results} />
      <ProseField label={t('支障がないと判断した理由', 'Why this is in order')} draft={draft} required data-autofocus />
    </CommandDialog>
  );
}

function ExamineButton({ results, children }: { results: readonly ResultRow[]; children: string }): ReactNode {
  const me = useMe();
  if (!hasRole(me, 'reviewer')) return null;
  return (
    <ReviewAction
      action="examine"
      size="compact-xs"
      dialog={(close) => <ExamineDialog results={results} close={close} />}
    >
      {children}
    </ReviewAction>
  );
}

/** A failure can be hidden as well as mended, so each one that no longer shows is put before the reviewer. */
export function VanishedFailures(): ReactNode {
  const t = useT();
  const { vanishedFailures: failures } = useCase().review;
  const query = useResultsById(
    failures.map(({ failedInRunId }) => failedInRunId),
    'fail',
  );
  const left = failures.filter(({ examined }) => !examined).map(({ id }) => id);
  const all = query.data && left.length > 1 && (
    <ExamineButton results={among(query.data, left)}>
      {t(`${left.length} 件をまとめて確認`, `Examine all ${left.length}`)}
    </ExamineButton>
  );
  return (
    <Section title={t('以前の版で不適合だった検定', 'Checks that failed in an earlier revision')} actions={all} flush>
      <Text size="sm" c="dimmed" px="sm" pt="xs">
        {t(
          '次の検定は、適合になったのではなく、機械では検定されなくなりました。',
          'These do not pass now. The machine no longer checks them.',
        )}
      </Text>
      <Loaded query={query}>
        {(results) => (
          <ListTable
            rows={failures}
            keyOf={({ id }) => id}
            empty={null}
            columns={[
              {
                title: t('検定', 'Check'),
                cell: ({ id }) => among(results, [id]).map((result) => <ResultName key={id} result={result} />),
              },
              {
                title: t('審査中の版では', 'Now'),
                cell: ({ id, now }) =>
                  now === 'gone' ? t(FATES.gone) : <TextLink to={resultAddress(id)}>{t(FATES[now])}</TextLink>,
              },
              {
                title: t('確認', 'Examined'),
                cell: ({ id, examined }) =>
                  examined ? (
                    <Tag tone="good" icon={IconCheck}>
                      {t('確認済', 'Examined')}
                    </Tag>
                  ) : (
                    <>
                      {t('未確認', 'Not yet')}{' '}
                      <ExamineButton results={among(results, [id])}>{t('確認する', 'Examine')}</ExamineButton>
                    </>
                  ),
              },
            ]}
          />
        )}
      </Loaded>
    </Section>
  );
}
