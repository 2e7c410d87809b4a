import { Radio, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { answer } from '../../api/client.js';
import { useCommand } from '../../api/queries.js';
import { optionsOf } from '../../language/labels.js';
import { useT } from '../../language/language.js';
import { CommandDialog } from '../../ui/command-form.js';
import { Facts } from '../../ui/page.js';
import { LAW_NAMES, type Law } from './names.js';

const PURPOSES = {
  own: { ja: '当時の計算結果が再現されるかを確かめます。', en: 'Shows whether the results of then come out again.' },
  today: {
    ja: '法改正によって結果が変わる決定を探します。',
    en: 'Finds the decisions that a change in the law would affect.',
  },
};

interface Props {
  /** Which decisions, in words. */
  readonly scope: ReactNode;
  readonly start: (law: Law) => Promise<{ data?: { id: string } }>;
  readonly onClose: () => void;
}

export function ReplayDialog({ scope, start, onClose }: Props): ReactNode {
  const t = useT();
  const navigate = useNavigate();
  const [law, setLaw] = useState<Law>('own');
  const command = useCommand(
    () => answer(start(law)),
    ({ id }) => navigate(`/replays/${id}`),
  );
  return (
    <CommandDialog
      title={t('再計算', 'Replay')}
      submit={t('再計算を開始', 'Start the replay')}
      command={command}
      onClose={onClose}
    >
      <Facts items={[[t('対象', 'Of'), scope]]} />
      <Radio.Group label={t('適用する法令', 'Under which law')} value={law} onChange={setLaw}>
        <Stack gap="xs" mt={6}>
          {optionsOf(LAW_NAMES, t).map((option) => (
            <Radio key={option.value} {...option} description={t(PURPOSES[option.value])} />
          ))}
        </Stack>
      </Radio.Group>
      <Text size="xs" c="dimmed">
        {t(
          '決定された版を現在のエンジンで計算し直し、当時の結果と比べます。案件の記録は変わりません。実行したことは持出しの記録に残ります。',
          "Each decided revision is calculated with today's engine and compared with its results of then. No project changes. The request goes into the record of exports.",
        )}
      </Text>
    </CommandDialog>
  );
}
