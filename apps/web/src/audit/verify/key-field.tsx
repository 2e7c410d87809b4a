import { NativeSelect, Stack, Textarea } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useGet } from '../../api/queries.js';
import { showInstant } from '../../language/figures.js';
import { useT } from '../../language/language.js';
import { FailureAlert } from '../../ui/failure-alert.js';

export interface ChosenKey {
  readonly line: string;
  /** Whether the reader gave it, or this server did. */
  readonly isOwn: boolean;
  readonly field: ReactNode;
}

/** This server's newest key, until the reader picks an earlier one or pastes their own. */
export function useKeyField(): ChosenKey {
  const t = useT();
  const query = useGet('get', '/ledger/keys');
  const keys = query.data?.items.toSorted((a, b) => b.number - a.number) ?? [];
  const [given, give] = useState<{ text: string; isOwn: boolean }>();
  const { text, isOwn } = given ?? { text: keys[0]?.key ?? '', isOwn: false };
  const options = keys.map(({ number, key, since }) => ({
    value: key,
    label: t(
      `このサーバーの鍵 ${number}（${showInstant(since)} から）`,
      `Server key ${number}, since ${showInstant(since)}`,
    ),
  }));
  const field = (
    <Stack gap="xs">
      <Textarea
        label={t('検証鍵', 'Verifier key')}
        description={t(
          '初期値はこのサーバーの現在の鍵です。別の経路で入手・保管した鍵があれば、貼り付けてください。',
          "It starts as this server's current key. If you kept the key, or got it another way, paste that.",
        )}
        rows={3}
        spellCheck={false}
        styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)', wordBreak: 'break-all' } }}
        value={text}
        onChange={(event) => {
          give({ text: event.currentTarget.value, isOwn: true });
        }}
      />
      {keys.length > (isOwn ? 0 : 1) && (
        <NativeSelect
          aria-label={t('鍵の入手元', 'Where the key comes from')}
          data={isOwn ? [{ value: '', label: t('入力した鍵', 'The key that you gave') }, ...options] : options}
          value={isOwn ? '' : text}
          onChange={(event) => {
            give({ text: event.currentTarget.value, isOwn: false });
          }}
        />
      )}
      {!isOwn && <FailureAlert error={query.error} retry={() => query.refetch()} />}
    </Stack>
  );
  return { line: text.trim(), isOwn, field };
}
