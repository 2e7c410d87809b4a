import { TextInput, type TextInputProps } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { SHORTEST_PASSWORD } from '#people';
import { useT } from '../language/language.js';

/** A `fault` stops the form from being sent, and is shown from the first attempt on. */
export function PasswordField({ fault = '', ...props }: TextInputProps & { fault?: string }): ReactNode {
  const [tried, setTried] = useState(false);
  return (
    <TextInput
      type="password"
      autoComplete="new-password"
      required
      withAsterisk={false}
      ref={(input) => input?.setCustomValidity(fault)}
      error={tried && fault}
      onInvalid={() => {
        setTried(true);
      }}
      {...props}
    />
  );
}

/** Tells a password manager whose password this is. */
export function Username({ email }: { email: string }): ReactNode {
  return <input hidden readOnly autoComplete="username" value={email} />;
}

export function NewPassword({ value, onChange }: { value: string; onChange: (value: string) => void }): ReactNode {
  const t = useT();
  const [repeated, setRepeated] = useInputState('');
  const tooShort = t(`${SHORTEST_PASSWORD} 文字に足りません。`, `This has fewer than ${SHORTEST_PASSWORD} characters.`);
  return (
    <>
      <PasswordField
        label={t('新しいパスワード', 'New password')}
        description={t(`${SHORTEST_PASSWORD} 文字以上`, `At least ${SHORTEST_PASSWORD} characters`)}
        fault={Array.from(value).length < SHORTEST_PASSWORD ? tooShort : ''}
        value={value}
        onChange={(event) => {
          onChange(event.currentTarget.value);
        }}
      />
      <PasswordField
        label={t('新しいパスワード（確認）', 'New password, again')}
        fault={repeated === value ? '' : t('パスワードが一致しません。', 'The two passwords differ.')}
        value={repeated}
        onChange={setRepeated}
      />
    </>
  );
}
