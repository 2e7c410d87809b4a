import { Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { ATTENTIONS } from '#calc';
import type { NewCheck } from '#review';
import { showCount } from '../../language/figures.js';
import { useT } from '../../language/language.js';
import { StatusTag } from '../../ui/tags.js';
import { Aside } from '../search/cells.js';

/** The checks that the decided run did not make. Failures and alerts are named here, and all among the differences. */
export function NewChecks({ checks }: { checks: readonly NewCheck[] }): ReactNode {
  const t = useT();
  if (checks.length === 0) return null;
  return (
    <Stack gap={2} my={4}>
      <Aside>{t('決定時にはなかった検定', 'Checks that the decided run did not make')}</Aside>
      {ATTENTIONS.map((outcome) => {
        const alike = checks.filter((check) => check.outcome === outcome);
        if (alike.length === 0) return null;
        const count = showCount(alike.reduce((sum, check) => sum + check.count, 0));
        const isGrave = outcome === 'fail' || outcome === 'alert';
        return (
          <Group key={outcome} gap="0 0.5rem">
            {outcome === 'alert' ? <StatusTag status="manual" alert /> : <StatusTag status={outcome} />}
            <span className="nowrap">{t(`${count} 件`, count)}</span>
            {isGrave && alike.map(({ title }) => t(title)).join(t('、', '; '))}
          </Group>
        );
      })}
    </Stack>
  );
}
