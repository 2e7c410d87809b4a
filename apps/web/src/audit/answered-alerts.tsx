import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { BundledAlert } from '#ledger';
import { useT } from '../language/language.js';
import { showValue, valueName } from '../language/values.js';
import { ResultName } from '../reviews/cited.js';
import { FirstFew } from '../ui/first-few.js';
import { When } from '../ui/record.js';
import { StatusTag } from '../ui/tags.js';

const SHOWN_FIRST = 20;

function Answer({ answer }: Pick<BundledAlert, 'answer'>): ReactNode {
  const t = useT();
  if (!answer) return <Text size="sm">{t('未確認', 'Not attested')}</Text>;
  return (
    <>
      <Text size="sm" className="prose">
        <b>{answer.ownReason ? t('回答：', 'Answer: ') : t('個別の理由なし：', 'No reason of its own: ')}</b>
        {answer.note}
      </Text>
      <Text component="div" size="xs" c="dimmed">
        {answer.by} <When at={answer.at} />
      </Text>
    </>
  );
}

/** The alerts that a decision keeps, each with what the machine found and what the reviewer said. */
export function AnsweredAlerts({ alerts }: { alerts: readonly BundledAlert[] }): ReactNode {
  const t = useT();
  if (alerts.length === 0) return t('なし', 'None');
  return (
    <Stack gap="sm">
      <FirstFew items={alerts} first={SHOWN_FIRST}>
        {(shown) =>
          shown.map((alert) => (
            <Stack key={alert.id} gap={2}>
              <Group gap={6} fz="sm">
                <StatusTag status="manual" alert />
                <ResultName result={alert} />
              </Group>
              <Text size="sm" className="prose">
                {t(alert.reason)}
              </Text>
              <Text size="xs" c="dimmed">
                {Object.entries(alert.values)
                  .map(([name, value]) => `${t(valueName(name))} ${showValue(name, value)}`)
                  .join(' · ')}
              </Text>
              <Answer answer={alert.answer} />
            </Stack>
          ))
        }
      </FirstFew>
    </Stack>
  );
}
