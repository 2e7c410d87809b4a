import { Group } from '@mantine/core';
import {
  IconAlertOctagon,
  IconAlertTriangle,
  IconArrowBackUp,
  IconCheck,
  IconCircleDashed,
  IconClock,
  IconEqual,
  IconEye,
  IconInbox,
  IconMinus,
  IconUserQuestion,
  IconX,
  type Icon,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { attentionOf, type Attention, type Status, type Text, type Verdict } from '#calc';
import type { ReviewState, ReviewSummary, Run, Standing } from '../api/types.js';
import { showCount } from '../language/figures.js';
import { ATTENTION_NAMES, STANDING_NAMES } from '../language/labels.js';
import { useT } from '../language/language.js';

export type Tone = 'bad' | 'alert' | 'lacking' | 'open' | 'good' | 'active' | 'plain';
interface Look {
  readonly tone: Tone;
  readonly icon?: Icon;
}

/** A state is told by a word and a shape. Its colour only repeats them. */
export function Tag({ tone, icon: Shape, children }: Look & { children: ReactNode }): ReactNode {
  return (
    <span className="tag" style={{ color: `var(--${tone})`, background: `var(--${tone}-ground)` }}>
      {Shape && <Shape size="1.1em" stroke={2.4} aria-hidden />}
      {children}
    </span>
  );
}

export const STATUS_LOOKS: Record<Attention, Required<Look>> = {
  fail: { tone: 'bad', icon: IconX },
  alert: { tone: 'alert', icon: IconAlertOctagon },
  incomplete: { tone: 'lacking', icon: IconCircleDashed },
  manual: { tone: 'open', icon: IconUserQuestion },
  pass: { tone: 'good', icon: IconCheck },
  computed: { tone: 'plain', icon: IconEqual },
  not_applicable: { tone: 'plain', icon: IconMinus },
};

export function StatusTag(result: { status: Status; alert?: boolean }): ReactNode {
  const shownAs = attentionOf(result);
  return <Tag {...STATUS_LOOKS[shownAs]}>{useT()(ATTENTION_NAMES[shownAs])}</Tag>;
}

/** Nothing where the run's engine did not tell alerts apart: "none" would be untrue. */
export function AlertCountTag({ count }: { count: number | null }): ReactNode {
  const t = useT();
  if (count === null) return null;
  const look: Look = count > 0 ? STATUS_LOOKS.alert : { tone: 'plain' };
  return <Tag {...look}>{t(`警告 ${showCount(count)} 件`, `Alerts: ${showCount(count)}`)}</Tag>;
}

interface VerdictProps {
  readonly verdict: Verdict;
  readonly manualCount: number;
  readonly alertCount: number | null;
}

/** The only way to show a verdict: never without the counts of its alerts and of all that is left to a person. */
export function VerdictTag({ verdict, manualCount, alertCount }: VerdictProps): ReactNode {
  const t = useT();
  const left = showCount(manualCount);
  return (
    <Group component="span" display="inline-flex" gap={4}>
      <StatusTag status={verdict} />
      <AlertCountTag count={alertCount} />
      <Tag {...STATUS_LOOKS.manual}>{t(`要判断 ${left} 件`, `${left} to be judged`)}</Tag>
    </Group>
  );
}

const UNFINISHED_RUNS: Record<Exclude<Run['status'], 'completed'>, Look & Text> = {
  queued: { tone: 'plain', icon: IconClock, ja: '計算待ち', en: 'Queued' },
  running: { tone: 'active', icon: IconClock, ja: '計算中', en: 'Calculating' },
  failed: { tone: 'bad', icon: IconAlertTriangle, ja: '計算できず', en: 'Could not be calculated' },
};

export function RunTag({ run: { status, verdict, counts, alerts } }: { run: Run }): ReactNode {
  const t = useT();
  if (status !== 'completed') return <Tag {...UNFINISHED_RUNS[status]}>{t(UNFINISHED_RUNS[status])}</Tag>;
  return verdict && <VerdictTag verdict={verdict} manualCount={counts?.manual ?? 0} alertCount={alerts} />;
}

export const REVIEW_STATES: Record<ReviewState, Look & Text> = {
  filed: { tone: 'active', icon: IconInbox, ja: '受理待ち', en: 'Filed' },
  accepted: { tone: 'active', icon: IconEye, ja: '審査中', en: 'Under review' },
  'awaiting-reply': { tone: 'lacking', icon: IconArrowBackUp, ja: '回答待ち', en: 'Awaiting reply' },
  approved: { tone: 'good', icon: IconCheck, ja: '承認', en: 'Approved' },
  rejected: { tone: 'bad', icon: IconX, ja: '不承認', en: 'Rejected' },
  withdrawn: { tone: 'plain', icon: IconMinus, ja: '取下げ', en: 'Withdrawn' },
};

/** Also for a decision's outcome. */
export function StateTag({ state }: { state: ReviewState }): ReactNode {
  return <Tag {...REVIEW_STATES[state]}>{useT()(REVIEW_STATES[state])}</Tag>;
}

const STANDING_LOOKS: Record<Standing, Look> = {
  stands: { tone: 'good', icon: IconCheck },
  superseded: { tone: 'plain', icon: IconMinus },
  'lost-effect': { tone: 'bad', icon: IconAlertTriangle },
};

export function StandingTag({ standing }: { standing: Standing }): ReactNode {
  return <Tag {...STANDING_LOOKS[standing]}>{useT()(STANDING_NAMES[standing])}</Tag>;
}

/** An approval is never shown without whether it still stands. */
export function ReviewTags({ state, standing }: Pick<ReviewSummary, 'state' | 'standing'>): ReactNode {
  return (
    <Group component="span" display="inline-flex" gap={4}>
      <StateTag state={state} />
      {standing && <StandingTag standing={standing} />}
    </Group>
  );
}
