import { ROUTES, type Text } from '#calc';
import { useGet } from '../../api/queries.js';
import { valueName } from '../../language/values.js';
import { KIND_NAMES, optionsOf, STANDING_NAMES, STATUS_NAMES } from '../../language/labels.js';
import { useT, type Translate } from '../../language/language.js';
import { REVIEW_STATES } from '../../ui/tags.js';
import type { FilterName } from './filters.js';

const FRESH_MS = 60_000;

const NAMED_ROUTES: Readonly<Record<string, Text>> = {
  prescriptive: { ja: '仕様規定', en: 'Prescriptive' },
  'limit-strength': { ja: '限界耐力計算', en: 'Limit strength' },
  isolation: { ja: '免震（計算）', en: 'Isolation, calculated' },
  'isolation-prescriptive': { ja: '免震（仕様規定）', en: 'Isolation, prescriptive' },
  'time-history': { ja: '時刻歴応答解析', en: 'Time history' },
  diagnosis: { ja: '耐震診断', en: 'Seismic diagnosis' },
};

export const routeName = (route: string, t: Translate): string =>
  t(NAMED_ROUTES[route] ?? { ja: `ルート${route}`, en: `Route ${route}` });

export interface Option {
  readonly value: string;
  readonly label: string;
}

export interface Options {
  /** A filter that is typed has none. */
  readonly of: Partial<Record<FilterName, Option[]>>;
  /** Never a bare id. */
  readonly labelOf: (name: FilterName, value: string) => string;
  readonly error: unknown;
  readonly refetch: () => unknown;
}

/** What each filter can be set to, by name. With a clause, the values are that clause's. */
export function useOptions(ofClause?: string): Options {
  const t = useT();
  const { data, error, refetch } = useGet('get', '/search-choices', {}, { staleTime: FRESH_MS });
  const clauses = data?.clauses ?? [];
  const named = (wanted: FilterName): Option[] =>
    (data?.named ?? [])
      .filter(({ filter }) => filter === wanted)
      .map(({ value, name, organisation }) => ({
        value,
        label: organisation ? t(`${name}（${organisation}）`, `${name} (${organisation})`) : name,
      }));
  const byId = { body: named('body'), firm: named('firm'), designer: named('designer'), reviewer: named('reviewer') };
  const values = clauses.flatMap(({ clause, values }) => (clause === (ofClause ?? clause) ? values : []));
  const of: Options['of'] = {
    ...byId,
    engineVersion: named('engineVersion'),
    outcome: optionsOf({ approved: REVIEW_STATES.approved, rejected: REVIEW_STATES.rejected }, t),
    standing: optionsOf(STANDING_NAMES, t),
    alerts: optionsOf({ some: { ja: 'あり', en: 'Some' }, none: { ja: 'なし', en: 'None' } }, t),
    kind: optionsOf(KIND_NAMES, t),
    status: optionsOf(STATUS_NAMES, t),
    route: ROUTES.map((value) => ({ value, label: routeName(value, t) })),
    clause: clauses.map(({ clause, citation, title }) => ({ value: clause, label: `${t(title)} — ${citation}` })),
    value: [...new Set(values)]
      .map((value) => ({ value, label: t(valueName(value)) }))
      .sort((a, b) => a.label.localeCompare(b.label, t.language)),
  };
  const unknown = data ? t('（閲覧範囲外）', '(beyond your reach)') : '…';
  const labelOf = (name: FilterName, value: string): string =>
    of[name]?.find((option) => option.value === value)?.label ?? (name in byId ? unknown : value);
  return { of, labelOf, error, refetch };
}
