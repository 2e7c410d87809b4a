import { Box, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { numbersIn } from '../../history/describe.js';
import { EventLine, EventList } from '../../history/event-history.js';
import { ofReview, useProjectEvents } from '../../history/events.js';
import { useT } from '../../language/language.js';
import { Loaded } from '../../ui/loaded.js';
import { Section } from '../../ui/page.js';
import { EventDetail, type Reviewed } from './event-detail.js';

/** A review from its end back to its first revision. With `until`, what happened after that instant is left out. */
export function Timeline({ review, until }: { review: Reviewed; until?: string }): ReactNode {
  const t = useT();
  const hint = (
    <Text size="xs" c="dimmed">
      {t('日時を選ぶと、その時点の状態を表示します。', 'A time leads to the state of then.')}
    </Text>
  );
  return (
    <Section title={t('経過（新しい順）', 'Timeline, latest first')} actions={hint}>
      <Loaded query={useProjectEvents(review.projectId)}>
        {(all) => {
          const past = all.filter(({ at, type }) => at <= (until ?? at) && type !== 'run-requested');
          const numbers = numbersIn(past);
          return (
            <EventList>
              {ofReview(past, review.id)
                .reverse()
                .map((event) => (
                  <EventLine key={event.hash} event={event} numbers={numbers} reviewId={review.id}>
                    <Box fz="sm">
                      <EventDetail event={event} review={review} />
                    </Box>
                  </EventLine>
                ))}
            </EventList>
          );
        }}
      </Loaded>
    </Section>
  );
}
