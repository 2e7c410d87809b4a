import type { ReactNode } from 'react';
import { useT } from '../../language/language.js';
import { FILTER_NAMES, FILTERS, readSearch } from './filters.js';
import { useOptions } from './options.js';

export function SearchInWords({ search }: { search: Readonly<Record<string, unknown>> }): ReactNode {
  const t = useT();
  const { labelOf } = useOptions();
  const typed = readSearch((name) => search[name]);
  const conditions = FILTERS.flatMap((name) => {
    const value = typed[name];
    return value === undefined ? [] : [`${t(FILTER_NAMES[name])}${t('：', ': ')}${labelOf(name, value)}`];
  });
  return conditions.join(' · ') || t('すべての決定（条件なし）', 'Every decision, with no condition');
}
