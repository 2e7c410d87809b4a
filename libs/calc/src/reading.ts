import type { ClauseResult, Status } from './engine/result.js';

// How results are put before a person: on the page, in a report and on the command line.

/** What a result is shown as: its status, or an alert. In the order in which they need attention. */
export const ATTENTIONS = ['fail', 'alert', 'incomplete', 'manual', 'pass', 'computed', 'not_applicable'] as const;
export type Attention = (typeof ATTENTIONS)[number];

export const attentionOf = ({ status, alert }: { status: Status; alert?: boolean }): Attention =>
  alert ? 'alert' : status;

/**
 * Equal for two routine questions that differ in nothing but their direction, and undefined for any other result.
 * The places of the inputs name the direction, so only their values count.
 */
export function questionOf(result: ClauseResult): string | undefined {
  if (attentionOf(result) !== 'manual' || !result.subject.direction) return undefined;
  const { id, subject, inputs, missing, ...said } = result;
  const figures = inputs.map(({ origin, symbol, value }) => [origin, symbol, value]);
  const lacking = missing.map((path) => path.replace(/\.[xy]\b/g, ''));
  return JSON.stringify([subject.part, subject.storey, subject.item, said, figures, lacking]);
}
