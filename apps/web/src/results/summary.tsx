import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { ATTENTIONS, type Calculation } from '#calc';
import { showCount } from '../language/figures.js';
import { ATTENTION_NAMES } from '../language/labels.js';
import { useT } from '../language/language.js';
import { useAddress } from '../ui/address.js';
import { STATUS_LOOKS, VerdictTag } from '../ui/tags.js';
import classes from './results.module.css';
import type { Counts } from './selection.js';

export type Outcome = Pick<Calculation, 'verdict' | 'counts'> & { readonly alerts: number | null };

export const countsOf = ({ counts, alerts }: Outcome): Counts => ({ ...counts, alert: alerts ?? undefined });

/** Always of the whole calculation, whatever the filter. Each count filters the list by its status. */
export function Summary(outcome: Outcome): ReactNode {
  const counts = countsOf(outcome);
  const t = useT();
  const address = useAddress();
  return (
    <Group justify="space-between" gap="xs">
      <div className={classes.verdict}>
        <Text size="xs" c="dimmed">
          {t('総合判定', 'Verdict')}
        </Text>
        <VerdictTag verdict={outcome.verdict} manualCount={outcome.counts.manual} alertCount={outcome.alerts} />
      </div>
      <div className={classes.counts} role="group" aria-label={t('判定で絞り込む', 'Filter by status')}>
        {ATTENTIONS.map((status) => {
          const count = counts[status];
          if (count === undefined) return null;
          const { tone, icon: Shape } = STATUS_LOOKS[status];
          const isChosen = address.get('status') === status;
          return (
            <button
              key={status}
              type="button"
              aria-pressed={isChosen}
              style={count > 0 ? { color: `var(--${tone})`, background: `var(--${tone}-ground)` } : undefined}
              onClick={() => {
                address.set({ status: isChosen ? null : status, result: null, view: null });
              }}
            >
              <span>
                <Shape size="1.1em" stroke={2.4} aria-hidden />
                {t(ATTENTION_NAMES[status])}
              </span>{' '}
              <b>{showCount(count)}</b>
            </button>
          );
        })}
      </div>
    </Group>
  );
}
