import { Group, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useT } from '../../language/language.js';
import { useAddress } from '../../ui/address.js';
import { ActionButton } from '../../ui/buttons.js';
import { fromJapanField, toJapanField } from './japan-time.js';

export function MomentForm({ at }: { at?: string }): ReactNode {
  const t = useT();
  const address = useAddress();
  const [typed, setTyped] = useInputState(toJapanField(at ?? new Date().toISOString()));
  const instant = fromJapanField(typed);
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        address.set({ at: instant }, 'step');
      }}
    >
      <Group gap="xs" align="flex-end">
        <TextInput
          type="datetime-local"
          step={1}
          label={t('時点（日本時間）', 'Moment, in Japan')}
          value={typed}
          onChange={setTyped}
        />
        <ActionButton
          type="submit"
          blocked={!instant && t('日付と時刻を入力してください。', 'Give a date and a time.')}
        >
          {t('表示', 'Show')}
        </ActionButton>
      </Group>
    </form>
  );
}
