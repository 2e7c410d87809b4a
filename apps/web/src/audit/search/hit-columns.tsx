import type { ReactNode } from 'react';
import type { Answer } from '../../api/types.js';
import { showValue, valueName } from '../../language/values.js';
import { showCount } from '../../language/figures.js';
import { useT, type Translate } from '../../language/language.js';
import type { Column } from '../../ui/list-table.js';
import { resultAddress } from '../addresses.js';
import { Fold } from '../../ui/fold.js';
import { ResultLine } from '../result-line.js';
import { Aside, DecisionName, DecisionOutcome } from './cells.js';
import { routeName } from './options.js';

export type Hit = Answer<'searchDecisions'>['items'][number];

const IN_VIEW = 3;

function Matches({ hit, value }: { hit: Hit; value?: string }): ReactNode {
  const t = useT();
  const lines = hit.matches.map((match) => {
    const figure = value === undefined ? undefined : match.values[value];
    return (
      <ResultLine key={match.id} result={match} to={resultAddress(hit.revisionId, hit.runId, match.id)}>
        {value !== undefined && figure !== undefined && (
          <b className="nowrap">
            {t(valueName(value))} {showValue(value, figure)}
          </b>
        )}
      </ResultLine>
    );
  });
  const [folded, unlisted] = [showCount(hit.matchCount - IN_VIEW), hit.matchCount - lines.length];
  return (
    <>
      {lines.slice(0, IN_VIEW)}
      {lines.length > IN_VIEW && (
        <Fold label={t(`ほか ${folded} 件`, `${folded} more`)}>
          {lines.slice(IN_VIEW)}
          {unlisted > 0 && (
            <Aside>
              {t(
                `残りの ${showCount(unlisted)} 件は、決定の「計算結果」で確認できます。`,
                `The other ${showCount(unlisted)} are among the decision's results.`,
              )}
            </Aside>
          )}
        </Fold>
      )}
    </>
  );
}

const party = (organisation: string, people: readonly (string | null)[]): ReactNode => (
  <>
    {organisation}
    <Aside>{[...new Set(people)].filter(Boolean).join(' · ')}</Aside>
  </>
);

/** With `matched`, the search asks about results, and perhaps about one of their values. */
export function hitColumns(t: Translate, matched: { readonly value?: string } | false): Column<Hit>[] {
  const last: Column<Hit> = matched
    ? { title: t('該当する結果', 'Matching results'), cell: (hit) => <Matches hit={hit} value={matched.value} /> }
    : {
        title: t('ルート', 'Routes'),
        cell: ({ routes, codeDate }) => (
          <>
            {routes.map((route) => routeName(route, t)).join(' · ')}
            <Aside>{`${t('基準日', 'Code date')} ${codeDate}`}</Aside>
          </>
        ),
      };
  return [
    { title: t('案件', 'Project'), cell: (hit) => <DecisionName {...hit} /> },
    { title: t('決定', 'Decision'), cell: (hit) => <DecisionOutcome {...hit} /> },
    { title: t('審査機関', 'Body'), cell: (hit) => party(hit.bodyName, [hit.reviewerName, hit.concurrerName]) },
    { title: t('設計事務所', 'Firm'), cell: (hit) => party(hit.firmName, [hit.designerName, hit.signerName]) },
    last,
  ];
}
