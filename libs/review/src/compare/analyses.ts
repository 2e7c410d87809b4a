import type { Text } from '#calc';
import { analysisLines, type Pieces } from '../analyses.js';
import { sameFigure, type AnalysisReplay } from './replays.js';

export interface OpenAnalysis extends NonNullable<AnalysisReplay['before']> {
  readonly part: string;
  readonly open: () => Pieces;
}

const fieldsOf = (value: unknown): Record<string, unknown> | undefined =>
  typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : undefined;

const WORDING = new Set(['ja', 'en']);

/** How many figures and names differ, or stand on one side only. */
function countChanges(before: unknown, after: unknown): number {
  const [was, is] = [fieldsOf(before), fieldsOf(after)];
  if (!was && !is) return Number(!sameFigure(before, after));
  const names = Object.keys({ ...was, ...is }).filter((name) => !WORDING.has(name));
  return names.reduce((count, name) => count + countChanges(was?.[name], is?.[name]), 0);
}

async function changesBetween(before: OpenAnalysis, after: OpenAnalysis): Promise<number> {
  const [recorded, replayed] = [analysisLines(before.open()), analysisLines(after.open())];
  const next = async (lines: AsyncGenerator<Buffer, void>): Promise<string | undefined> =>
    (await lines.next()).value?.toString();
  for (let count = 0; ;) {
    const [was, is] = [await next(recorded), await next(replayed)];
    if (was === undefined && is === undefined) return count;
    if (was !== is) count += countChanges(was && JSON.parse(was), is && JSON.parse(is));
  }
}

async function compare(part: string, before?: OpenAnalysis, after?: OpenAnalysis): Promise<AnalysisReplay> {
  const [was, is] = [before, after].map((side) => side && { status: side.status, version: side.version });
  const sides = { part, before: was ?? null, after: is ?? null, changeCount: 0 };
  if (!before) return { ...sides, outcome: 'new' };
  if (before.status === 'failed') return { ...sides, outcome: 'had-not-finished' };
  if (before.status !== after?.status) return { ...sides, outcome: 'changed' };
  const changeCount = await changesBetween(before, after);
  return { ...sides, changeCount, outcome: changeCount > 0 ? 'changed' : 'unchanged' };
}

/** Holds each part's recorded analysis against a new one, figure by figure, to the tolerance of results. */
export async function replayedAnalyses(
  recorded: readonly OpenAnalysis[],
  replayed: readonly OpenAnalysis[],
): Promise<AnalysisReplay[]> {
  const outcomes: AnalysisReplay[] = [];
  for (const name of new Set([...recorded, ...replayed].map(({ part }) => part))) {
    const [before, after] = [recorded, replayed].map((side) => side.find(({ part }) => part === name));
    outcomes.push(await compare(name, before, after));
  }
  return outcomes;
}

export function analysisOutcomeText({ outcome, changeCount }: AnalysisReplay): Text {
  switch (outcome) {
    case 'unchanged':
      return { ja: '解析結果は記録と同じです。', en: 'The analysis is as recorded.' };
    case 'new':
      return { ja: '決定時には解析していません。', en: 'It was not analysed for the decision.' };
    case 'had-not-finished':
      return {
        ja: '決定時の解析は完了していないため、比較できる数値がありません。',
        en: 'The recorded analysis had not finished, so it has no figures to compare.',
      };
    case 'changed':
      return changeCount > 0
        ? {
            ja: `解析結果の ${changeCount} 箇所が記録と異なります。`,
            en: `Figures that differ from the recorded analysis: ${changeCount}.`,
          }
        : { ja: '解析できるかどうかが、決定時と異なります。', en: 'Whether it can be analysed has changed.' };
  }
}
