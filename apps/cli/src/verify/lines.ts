import { attentionOf } from '#calc';
import { analysisOutcomeText, changedFigures, type AnalysisReplay, type Difference, type NewCheck } from '#review';
import { neutralise } from '../check/terminal.js';

export function differenceLine(difference: Difference): string {
  const { id, before, after, reason } = difference;
  const [was, is] = [before, after].map((side) => (side ? attentionOf(side) : undefined));
  const changes = [...(was === is ? [] : [{ name: 'status', was, is }]), ...changedFigures(difference)].map(
    (change) => `${change.name} ${change.was ?? '-'} → ${change.is ?? '-'}`,
  );
  const why = reason && (is === 'fail' || is === 'alert') ? ` (${reason.ja} / ${reason.en})` : '';
  return neutralise(`${id}: ${changes.join(', ')}${why}`);
}

export const newCheckLine = ({ outcome, clause, title, count }: NewCheck): string =>
  neutralise(`${outcome}: ${clause} × ${count} (${title.ja} / ${title.en})`);

export function analysisLine(replay: AnalysisReplay): string {
  const { ja, en } = analysisOutcomeText(replay);
  const [was, is] = [replay.before, replay.after].map((side) => (side ? `${side.status} ${side.version}` : '-'));
  return neutralise(`${replay.part} (${was} → ${is}): ${ja} / ${en}`);
}
