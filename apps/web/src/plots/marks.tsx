import type { ReactNode } from 'react';
import { useT } from '../language/language.js';
import { StatusTag, Tag, STATUS_LOOKS } from '../ui/tags.js';
import { STATE_NAMES } from './words.js';
import type { Bound, Direction, State } from './working.js';

export interface Stroke {
  readonly stroke: string;
  readonly strokeWidth: number;
  readonly strokeDasharray?: string;
}

export const DIRECTION_STROKES: Record<Direction, Stroke> = {
  x: { stroke: 'var(--active)', strokeWidth: 1.5 },
  y: { stroke: '#0b7285', strokeWidth: 1.5, strokeDasharray: '5 3' },
};

export const OUR_STROKES: Record<Direction, Stroke> = {
  x: { ...DIRECTION_STROKES.x, stroke: 'var(--lacking)' },
  y: { ...DIRECTION_STROKES.y, stroke: 'var(--lacking)' },
};

/** From a declared figure to ours, where the difference is an alert. */
export const ALERT_STROKE: Stroke = { stroke: 'var(--alert-ground)', strokeWidth: 7 };

export const BOUND_STROKES: Record<Bound['kind'], Stroke> = {
  limit: { stroke: 'var(--bad)', strokeWidth: 1.5, strokeDasharray: '10 2 2 2' },
  waived: { stroke: 'var(--open)', strokeWidth: 1.5, strokeDasharray: '2 3' },
  penalty: { stroke: 'var(--plain)', strokeWidth: 1.5, strokeDasharray: '1 2' },
};

export const THIN: Stroke = { stroke: '#7b8594', strokeWidth: 1 };

export function StateMark({ state }: { state: State }): ReactNode {
  const t = useT();
  return state === 'absent' ? (
    <Tag {...STATUS_LOOKS.not_applicable}>{t(STATE_NAMES[state])}</Tag>
  ) : (
    <StatusTag status={state} />
  );
}

interface MarkerProps {
  readonly cx?: number;
  readonly cy?: number;
  readonly direction?: Direction;
  readonly state?: State;
  readonly title?: string;
}

/** x is a dot and y an open square, so both show where they coincide. A cross fails; a diamond is left to a person. */
export function Marker({ cx = 0, cy = 0, direction, state, title }: MarkerProps): ReactNode {
  return (
    <g transform={`translate(${cx} ${cy})`} data-state={state} fill="none">
      {title && <title>{title}</title>}
      <circle r={8} fill="transparent" />
      {state === 'fail' && <path d="M-7-7 7 7M-7 7 7-7" stroke="var(--bad)" strokeWidth={2.5} />}
      {state === 'manual' && <path d="M0-9.5 9.5 0 0 9.5-9.5 0Z" stroke="var(--open)" strokeWidth={1.5} />}
      {direction === 'x' && <circle r={3} fill={DIRECTION_STROKES.x.stroke} />}
      {direction === 'y' && <path d="M-4-4H4V4H-4Z" stroke={DIRECTION_STROKES.y.stroke} strokeWidth={1.5} />}
    </g>
  );
}

/** Our analysis is a triangle: filled for x, and open and pointing down for y. */
export function OurMarker({ cx = 0, cy = 0, direction, title }: MarkerProps): ReactNode {
  const { stroke } = OUR_STROKES.x;
  return (
    <g transform={`translate(${cx} ${cy})`} data-analysed={direction} stroke={stroke} strokeWidth={1.5}>
      {title && <title>{title}</title>}
      {direction === 'x' ? <path d="M0-4 4 3H-4Z" fill={stroke} /> : <path d="M0 6 5.5-4H-5.5Z" fill="transparent" />}
    </g>
  );
}

/** One entry of a legend: a line, a mark or both, and what they mean. */
export function Key({ line, mark, children }: { line?: Stroke; mark?: ReactNode; children: ReactNode }): ReactNode {
  const half = line ? 14 : 10;
  return (
    <li>
      <svg width={2 * half} height={20} viewBox={`${-half} -10 ${2 * half} 20`} aria-hidden>
        {line && <path d="M-14 0H14" {...line} />}
        {mark}
      </svg>
      {children}
    </li>
  );
}

/** The keys of those states that have a mark of their own. */
export function StateKeys({ states }: { states: readonly State[] }): ReactNode {
  const t = useT();
  return (['fail', 'manual'] as const)
    .filter((state) => states.includes(state))
    .map((state) => (
      <Key key={state} mark={<Marker state={state} />}>
        {t(STATE_NAMES[state])}
      </Key>
    ));
}
