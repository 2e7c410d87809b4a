import { Box, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { faultAt } from '../../api/failure.js';
import { useT } from '../../language/language.js';
import { useAddress } from '../../ui/address.js';
import { FailureAlert } from '../../ui/failure-alert.js';
import { useTypedIntoAddress } from '../../ui/fields.js';
import { Fold } from '../../ui/fold.js';
import { FILTER_NAMES, isBound, type FilterName, type TypedSearch } from './filters.js';
import { useOptions, type Options } from './options.js';
import classes from './search.module.css';

const COMMON: FilterName[] = ['q', 'outcome', 'standing', 'alerts', 'body', 'from', 'to'];
const OF_DECISION: FilterName[] = ['kind', 'firm', 'designer', 'reviewer', 'route', 'engineVersion'];
const OF_RESULT: FilterName[] = ['clause', 'status', 'ratioAbove', 'ratioBelow', 'value', 'valueAbove', 'valueBelow'];

function Field({ name, options, refusal }: { name: FilterName; options: Options; refusal: unknown }): ReactNode {
  const t = useT();
  const address = useAddress();
  const typed = useTypedIntoAddress(name);
  const common = { label: t(FILTER_NAMES[name]), error: faultAt(refusal, name), mod: { filter: name } };
  const choices = options.of[name];
  if (!choices) {
    const kind = name === 'q' ? 'search' : isBound(name) ? 'text' : 'date';
    const hint = name === 'q' ? t('案件名、所在地、氏名、番号', 'Project, address, name or number') : undefined;
    return (
      <TextInput
        {...common}
        {...typed}
        type={kind}
        placeholder={hint}
        inputMode={isBound(name) ? 'decimal' : undefined}
      />
    );
  }
  const value = address.get(name) ?? '';
  // An address may name what is not on offer, such as an older engine's clause. It still narrows the search.
  const isOffered = value === '' || choices.some((choice) => choice.value === value);
  const other = isOffered ? [] : [{ value, label: options.labelOf(name, value) }];
  return (
    <NativeSelect
      {...common}
      value={value}
      data={[{ value: '', label: t('すべて', 'Any') }, ...other, ...choices]}
      onChange={(event) => {
        address.set({ [name]: event.currentTarget.value });
      }}
    />
  );
}

export function SearchForm({ search, refusal }: { search: TypedSearch; refusal: unknown }): ReactNode {
  const t = useT();
  const options = useOptions(search.clause);
  const fields = (names: readonly FilterName[]): ReactNode => (
    <div className={classes.fields}>
      {names.map((name) => (
        <Field key={name} name={name} options={options} refusal={refusal} />
      ))}
    </div>
  );
  const folded = (label: string, names: readonly FilterName[], note?: string): ReactNode => {
    const count = names.filter((name) => name in search).length;
    return (
      <Fold label={count > 0 ? `${label} (${count})` : label} open={count > 0}>
        {fields(names)}
        <Text size="xs" c="dimmed" my={4}>
          {note}
        </Text>
      </Fold>
    );
  };
  return (
    <Stack gap="xs" role="search">
      <FailureAlert error={options.error} retry={options.refetch} />
      {fields(COMMON)}
      <Box fz="sm">
        {folded(t('関係者・ルートで絞り込む', 'By people and route'), OF_DECISION)}
        {folded(
          t('計算結果で絞り込む', 'By clause result'),
          OF_RESULT,
          t(
            'これらの条件を一つの結果がすべて満たす決定を探します。計算されなかった値（ルート1の剛性率など）では見つかりません。',
            'One and the same result must meet all of these. A design is not found by a value that was never computed, such as Rs on route 1.',
          ),
        )}
      </Box>
    </Stack>
  );
}
