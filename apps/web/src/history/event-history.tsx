import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useT } from '../language/language.js';
import { Loaded } from '../ui/loaded.js';
import { TextLink } from '../ui/page.js';
import { When, Who } from '../ui/record.js';
import { describe, numbersIn, type Numbers } from './describe.js';
import { ofReview, useProjectEvents, type HistoryEvent } from './events.js';
import classes from './history.module.css';

interface LineProps {
  readonly event: HistoryEvent;
  readonly numbers: Numbers;
  /** Its time then leads to this review as it stood. */
  readonly reviewId?: string;
  readonly children?: ReactNode;
}

export function EventLine({ event, numbers, reviewId, children }: LineProps): ReactNode {
  const t = useT();
  const { title, text, to } = describe(event, t, numbers);
  const when = <When at={event.at} />;
  const isInReview = reviewId !== undefined && 'reviewId' in event.data;
  return (
    <li className={classes.line} data-machine={event.actor.kind === 'machine' || undefined}>
      <div className={classes.when}>
        {isInReview ? <TextLink to={`/reviews/${reviewId}/snapshot?at=${event.at}`}>{when}</TextLink> : when}
      </div>
      <div className={classes.what}>
        <Text component="div" size="sm" fw={600}>
          {to ? <TextLink to={to}>{title}</TextLink> : title}
        </Text>
        <Text component="div" size="xs">
          <Who actor={event.actor} />
        </Text>
        {text && (
          <Text size="sm" mt={2} className="prose">
            {text}
          </Text>
        )}
        {children}
      </div>
    </li>
  );
}

export function EventList({ children }: { children: ReactNode }): ReactNode {
  return <ol className={classes.lines}>{children}</ol>;
}

/** Newest first. A run's request says nothing that its outcome does not. */
export function EventHistory({ projectId, reviewId }: { projectId: string; reviewId?: string }): ReactNode {
  return (
    <Loaded query={useProjectEvents(projectId)}>
      {(all) => {
        const numbers = numbersIn(all);
        const events = (reviewId ? ofReview(all, reviewId) : all).filter(({ type }) => type !== 'run-requested');
        return (
          <EventList>
            {events.toReversed().map((event) => (
              <EventLine key={event.hash} event={event} numbers={numbers} reviewId={reviewId} />
            ))}
          </EventList>
        );
      }}
    </Loaded>
  );
}
