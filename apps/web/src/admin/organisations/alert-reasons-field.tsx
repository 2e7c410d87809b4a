import { Checkbox, type CheckboxProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { useT } from '../../language/language.js';

export function AlertReasonsField(props: Pick<CheckboxProps, 'checked' | 'onChange'>): ReactNode {
  const t = useT();
  return (
    <Checkbox
      label={t('警告の確認に、1件ずつの理由を必要とする', 'Each alert needs a reason of its own')}
      description={t(
        '画面では常に理由を求めます。この設定は API による一括の確認も断り、進行中の審査にも直ちに適用されます。',
        'The web app always asks for one. This refuses batches through the API too, and applies at once to open reviews.',
      )}
      {...props}
    />
  );
}
