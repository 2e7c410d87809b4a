import { TextInput, type TextInputProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { useT } from '../../language/language.js';
import { FIELDS } from '../field-names.js';

export function TokenField(props: TextInputProps): ReactNode {
  return (
    <TextInput
      label={useT()(FIELDS.token)}
      placeholder="shinsa_…"
      required
      withAsterisk={false}
      autoComplete="off"
      autoCapitalize="none"
      spellCheck={false}
      {...props}
    />
  );
}
