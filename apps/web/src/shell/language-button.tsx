import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { language, useT } from '../language/language.js';

export function LanguageButton(): ReactNode {
  const other = useT().language === 'ja' ? 'en' : 'ja';
  return (
    <Button
      variant="subtle"
      size="xs"
      px={8}
      lang={other}
      onClick={() => {
        language.set(other);
      }}
    >
      {other === 'en' ? 'English' : '日本語'}
    </Button>
  );
}
