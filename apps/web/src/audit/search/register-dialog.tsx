import { Group, NativeSelect, Stack, Text } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { today } from '../../language/figures.js';
import { useT } from '../../language/language.js';
import { DownloadButton } from '../../ui/buttons.js';
import { Dialog } from '../../ui/command-form.js';
import { FailureAlert } from '../../ui/failure-alert.js';
import { useOptions } from './options.js';

/** A body keeps its files for fifteen years. */
const YEARS_OFFERED = 16;

export function RegisterDialog({ bodyId, onClose }: { bodyId?: string; onClose: () => void }): ReactNode {
  const t = useT();
  const { of, error, refetch } = useOptions();
  const bodies = of.body ?? [];
  const [chosen, choose] = useInputState(bodyId ?? '');
  const [year, setYear] = useInputState('');
  const body = (bodies.find(({ value }) => value === chosen) ?? bodies[0])?.value;
  const years = Array.from({ length: YEARS_OFFERED }, (_, ago) => String(parseInt(today()) - ago));
  const download = (format: string, label: string): ReactNode => (
    <DownloadButton
      path={`/bodies/${body ?? ''}/register.${format}${year && `?year=${year}`}`}
      blocked={body === undefined && t('対象の審査機関がありません。', 'There is no body to choose.')}
    >
      {label}
    </DownloadButton>
  );
  return (
    <Dialog title={t('帳簿', 'The register (帳簿)')} size="md" onClose={onClose}>
      <Stack gap="sm">
        <Text size="sm">
          {t(
            '受理した審査を受付番号の順に出力します。検索条件は適用されません。建築主、検査、手数料など Shinsa にない事項は含まれません。',
            'One row for each accepted review, whatever the search. It lacks what Shinsa does not hold, such as the owner, inspections and fees.',
          )}
        </Text>
        <FailureAlert error={error} retry={refetch} />
        <NativeSelect label={t('審査機関', 'Body')} data={bodies} value={body ?? ''} onChange={choose} />
        <NativeSelect
          label={t('受理した年', 'Year of acceptance')}
          data={[{ value: '', label: t('すべて', 'All') }, ...years]}
          value={year}
          onChange={setYear}
        />
        <Group justify="flex-end" gap="xs">
          {download('csv', 'CSV')}
          {download('xlsx', 'Excel')}
        </Group>
      </Stack>
    </Dialog>
  );
}
