import { Alert, Anchor, Button, List, Stack, Text, Title } from '@mantine/core';
import { IconAlertTriangle, IconClock } from '@tabler/icons-react';
import { memo, type ReactNode } from 'react';
import type { Design, Fault } from '#calc';
import type { Data } from '#intake';
import { showCount } from '../language/figures.js';
import { STATUS_NAMES } from '../language/labels.js';
import { useT } from '../language/language.js';
import { fieldAt } from '../results/field-names.js';
import { LocalResults } from '../results/local-results.js';
import { Tag, VerdictTag } from '../ui/tags.js';
import classes from './editor.module.css';
import type { Checking } from './use-check.js';

const MOST_LISTED = 20;

/** A verdict is shown only while it is that of the design as it stands. */
export function CheckState({ checking: { state, check, calculated } }: { checking: Checking }): ReactNode {
  const t = useT();
  if (state === 'working')
    return (
      <Tag tone="plain" icon={IconClock}>
        {t('計算中…', 'Calculating…')}
      </Tag>
    );
  if (state === 'valid' && calculated) {
    const { verdict, counts, alerts } = calculated.calculation;
    return (
      <>
        <VerdictTag verdict={verdict} manualCount={counts.manual} alertCount={alerts} />
        <Text span size="xs">
          {(['fail', 'incomplete'] as const)
            .map((status) => `${t(STATUS_NAMES[status])} ${showCount(counts[status])}`)
            .join(' · ')}
        </Text>
      </>
    );
  }
  const count = showCount(check?.faults.length ?? 0);
  return (
    <Tag tone="bad" icon={IconAlertTriangle}>
      {state === 'broken'
        ? t('計算できず', 'Could not be calculated')
        : t(`入力の誤り・不足 ${count} 件`, `Input to mend: ${count}`)}
    </Tag>
  );
}

interface Props {
  readonly checking: Checking;
  readonly design: Data;
  readonly onReveal: (path: string) => void;
}

const Results = memo(LocalResults);

export function LiveResults({ checking: { state, check, calculated, retry }, design, onReveal }: Props): ReactNode {
  const t = useT();
  const isCurrent = state === 'valid';
  const list = (faults: readonly Fault[] = [], title: string, color?: string): ReactNode =>
    faults.length > 0 && (
      <Alert role="group" color={color} title={title}>
        <List size="sm">
          {faults.slice(0, MOST_LISTED).map(({ path, message }, index) => (
            <List.Item key={index}>
              {path && (
                <Anchor
                  component="button"
                  inherit
                  underline="always"
                  mr="xs"
                  py={2}
                  onClick={() => {
                    onReveal(path);
                  }}
                >
                  {fieldAt(path, design as Design, t).name}
                </Anchor>
              )}
              {t(message)}
            </List.Item>
          ))}
        </List>
        {faults.length > MOST_LISTED &&
          t(`ほか ${faults.length - MOST_LISTED} 件`, `and ${faults.length - MOST_LISTED} more`)}
      </Alert>
    );
  return (
    <Stack gap="xs">
      {list(check?.faults, t('入力の誤り・不足', 'Input to mend'), 'red')}
      {list(check?.notes, t('読み取りの注記', "The reader's notes"))}
      <div>
        <Title order={2}>
          {t('試算', 'Trial calculation')}{' '}
          {!isCurrent && calculated && (
            <Tag tone="lacking" icon={IconClock}>
              {t('変更前の入力による古い結果です', 'Out of date: from earlier input')}
            </Tag>
          )}
        </Title>
        <Text size="xs" c="dimmed">
          {t(
            'このブラウザーで計算した参考の結果で、記録されません。記録に残るのは、版の登録後にサーバーが行う計算です。ST-Bridge モデルとの照合とその解析も、そのときに行います。',
            "Calculated in this browser, and not recorded. The run on record is the server's, once the revision is recorded. Only that one analyses and checks against an ST-Bridge model.",
          )}
        </Text>
      </div>
      {state === 'broken' && (
        <Alert color="red">
          {t(
            'このブラウザーでは計算できませんでした。入力は残っており、版として登録すればサーバーが計算します。',
            'The browser could not calculate this. Your input is kept, and the server calculates it once it is recorded.',
          )}{' '}
          <Button size="compact-xs" variant="default" onClick={retry}>
            {t('再試行', 'Try again')}
          </Button>
        </Alert>
      )}
      {calculated && (
        <div className={classes.results} inert={!isCurrent}>
          <Results {...calculated} />
        </div>
      )}
      {!calculated && state === 'invalid' && (
        <Text size="sm">
          {t(
            '必須の項目がそろうと、ここに結果が表示されます。',
            'Results appear here once the required fields are filled.',
          )}
        </Text>
      )}
    </Stack>
  );
}
