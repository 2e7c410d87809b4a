import { NativeSelect, Textarea, TextInput, type TextareaProps, type TextInputProps } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useT } from '../language/language.js';
import { useAddress } from './address.js';
import type { Draft } from './draft.js';

/** The API's limit on a note or a reason. */
const LONGEST_PROSE = 20_000;

export function ProseField({ draft, ...props }: TextareaProps & { draft: Draft<string> }): ReactNode {
  return (
    <Textarea
      rows={4}
      resize="vertical"
      // Not maxLength, which would cut pasted text without a word.
      error={draft.value.length > LONGEST_PROSE && `${draft.value.length} / ${LONGEST_PROSE}`}
      {...props}
      value={draft.value}
      onChange={(event) => {
        draft.set(event.currentTarget.value);
      }}
    />
  );
}

/** A text field's props, for text that is kept in the address once the typing pauses. */
export function useTypedIntoAddress(name: string): Pick<TextInputProps, 'value' | 'onChange'> {
  const address = useAddress();
  const settled = address.get(name) ?? '';
  const [typing, setTyping] = useState<string>();
  if (typing === settled) setTyping(undefined);
  const settle = useDebouncedCallback((words: string) => {
    address.set({ [name]: words });
  }, 250);
  return {
    value: typing ?? settled,
    onChange({ currentTarget: { value } }) {
      setTyping(value);
      settle(value);
    },
  };
}

export function SearchField({ label, name = 'q' }: { label: string; name?: string }): ReactNode {
  return (
    <TextInput
      type="search"
      aria-label={label}
      placeholder={label}
      leftSection={<IconSearch size={14} aria-hidden />}
      flex="1 1 14rem"
      maw={420}
      maxLength={200}
      {...useTypedIntoAddress(name)}
    />
  );
}

interface FilterProps {
  /** In the address. */
  readonly name: string;
  readonly label: string;
  readonly options: readonly { readonly value: string; readonly label: string }[];
}

/** One choice or none, kept in the address. */
export function FilterSelect({ name, label, options }: FilterProps): ReactNode {
  const t = useT();
  const address = useAddress();
  return (
    <NativeSelect
      aria-label={label}
      maw={260}
      value={address.get(name) ?? ''}
      data={[{ value: '', label: t(`${label}：すべて`, `${label}: all`) }, ...options]}
      onChange={(event) => {
        address.set({ [name]: event.currentTarget.value });
      }}
    />
  );
}
