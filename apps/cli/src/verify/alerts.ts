import { showNumber } from '#calc';
import type { BundledDecision } from '#ledger';
import { neutralise } from '../check/terminal.js';
import { say } from '../say.js';

/** From the decision's own event, so the list is as sure as the decision. */
export function sayAlerts({ data: { alerts } }: BundledDecision): void {
  if (!alerts) return;
  const lines = alerts.flatMap(({ id, reason, values, answer }) => {
    const figures = Object.entries(values).map(([name, value]) => `${name}=${showNumber(value)}`);
    const label = answer?.ownReason ? '回答 / answer' : '個別の理由なし / no reason of its own';
    return [
      [id, ...figures].join(' '),
      `  ${reason.ja} / ${reason.en}`,
      answer ? `  ${label} (${answer.by}): ${answer.note}` : '  未確認 / not attested',
    ];
  });
  say({ ja: `警告 ${alerts.length} 件`, en: `Alerts: ${alerts.length}` }, ...lines.map(neutralise));
}
