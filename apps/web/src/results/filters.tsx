import { Button, Group, Text } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { showCount } from '../language/figures.js';
import { directionName, ATTENTION_NAMES } from '../language/labels.js';
import { useT } from '../language/language.js';
import { useAddress } from '../ui/address.js';
import { FilterSelect, SearchField } from '../ui/fields.js';
import { STATUS_LOOKS, Tag } from '../ui/tags.js';
import type { CitedRow } from './result-tools.js';
import classes from './results.module.css';
import { FILTER_NAMES, hiddenConcerns, type Counts, type Filter } from './selection.js';

export function useFilter(): Filter {
  const address = useAddress();
  const [status, clause, part, storey, direction, find] = FILTER_NAMES.map(address.get);
  return useMemo(
    () => ({ status, clause, part, storey, direction, find }),
    [status, clause, part, storey, direction, find],
  );
}

/** `rows` are in the run's order, which is that of the law and of the storeys. */
export function Filters({ rows }: { rows: readonly CitedRow[] }): ReactNode {
  const t = useT();
  const filter = useFilter();
  const choices = useMemo(() => {
    const found = {
      clause: new Map<string, string>(),
      part: new Map<string, string>(),
      storey: new Map<string, string>(),
    };
    for (const {
      clause,
      title,
      citation,
      subject: { part, storey },
    } of rows) {
      if (!found.clause.has(clause)) found.clause.set(clause, `${t(title)} — ${citation}`);
      if (part) found.part.set(part, part);
      if (storey) found.storey.set(storey, storey);
    }
    return { ...found, direction: new Map(['x', 'y'].map((axis) => [axis, directionName(axis, t)])) };
  }, [rows, t]);
  const select = (name: keyof typeof choices, label: string): ReactNode => {
    const options = [...choices[name]].map(([value, text]) => ({ value, label: text }));
    // An address may name what this run lacks. The select must not then say "all".
    const chosen = filter[name];
    if (chosen && !choices[name].has(chosen)) options.push({ value: chosen, label: chosen });
    return <FilterSelect name={name} label={label} options={options} />;
  };
  return (
    <div className={classes.filters}>
      <SearchField name="find" label={t('結果を検索', 'Find results')} />
      {select('clause', t('条項', 'Clause'))}
      {(choices.part.size > 1 || filter.part) && select('part', t('部分', 'Part'))}
      {select('storey', t('階', 'Storey'))}
      {select('direction', t('方向', 'Direction'))}
    </div>
  );
}

interface ExtentProps {
  readonly counts: Counts;
  readonly total: number;
  readonly shown: readonly CitedRow[];
  /** How many lines stand for both x and y. */
  readonly pairs: number;
}

/** Says what the filter hides, so that a short list is never taken for the whole. */
export function Extent({ counts, total, shown, pairs }: ExtentProps): ReactNode {
  const t = useT();
  const address = useAddress();
  const isFiltered = Object.values(useFilter()).some(Boolean);
  const hidden = useMemo(() => hiddenConcerns(counts, shown), [counts, shown]);
  const [all, some] = [showCount(total), showCount(shown.length)];
  return (
    <Group gap={6} mih={24}>
      <Text size="xs" c="dimmed" role="status">
        {isFiltered
          ? t(`全 ${all} 件中 ${some} 件を表示`, `${some} of ${all} shown`)
          : t(`全 ${all} 件`, `${all} in all`)}
      </Text>
      {pairs > 0 && (
        <Text size="xs" c="dimmed">
          {t(
            `X・Y方向で同じ ${showCount(pairs)} 組は1行で表示`,
            `Pairs that are the same for X and Y share a line: ${showCount(pairs)}`,
          )}
        </Text>
      )}
      {hidden.map(([status, count]) => (
        <Tag key={status} {...STATUS_LOOKS[status]}>
          {t(
            `非表示の${ATTENTION_NAMES[status].ja} ${showCount(count)} 件`,
            `${ATTENTION_NAMES[status].en}: ${showCount(count)} hidden`,
          )}
        </Tag>
      ))}
      {isFiltered && (
        <Button
          variant="subtle"
          size="compact-xs"
          onClick={() => {
            address.set(Object.fromEntries(FILTER_NAMES.map((name) => [name, null])));
          }}
        >
          {t('絞り込みを解除', 'Clear the filter')}
        </Button>
      )}
    </Group>
  );
}
