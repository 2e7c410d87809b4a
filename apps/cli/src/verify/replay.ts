import { ENGINE_VERSION, parseDesign, type ClauseResult } from '#calc';
import { fetchModels } from '#intake';
import { found } from '#kernel';
import { filesNamedIn, linesOf, readAtMost, type Proven } from '#ledger';
import { analysisBytes, replayDifferences, replayedAnalyses, tallyOf } from '#review';
import { ANALYSIS_VERSION, calculateWithModels } from '#suite';
import { neutralise } from '../check/terminal.js';
import { say } from '../say.js';
import { analysisLine, differenceLine, newCheckLine } from './lines.js';

/** Analyses and calculates the decided revision with this release's engine, under the design's own date. */
export async function replay({ decision: { data }, revisions, runs, files, byPath }: Proven): Promise<void> {
  const run = runs.find(({ runId }) => runId === data.runId);
  if (!run) {
    say({
      ja: '再計算: この決定には、比較する計算結果がありません。',
      en: 'Replay: this decision has no results to compare.',
    });
    return;
  }
  const pathOf = (wanted: { sha256: string }): string =>
    found(files.find(({ sha256 }) => sha256 === wanted.sha256)).path;
  const bytesAt = (path: string): Promise<Buffer> => readAtMost(found(byPath.get(path)).open(), Infinity);
  const revision = found(revisions.find(({ revisionId }) => revisionId === data.revisionId));
  const design = await bytesAt(revision.path);
  const parsed = parseDesign(JSON.parse(design.toString()));
  if (!parsed.ok) {
    say(
      {
        ja: '再計算: この版のエンジンは、この設計を受け付けません。',
        en: "Replay: this release's engine does not take the design.",
      },
      ...parsed.faults.map((fault) => neutralise(`${fault.path}: ${fault.message.ja} / ${fault.message.en}`)),
    );
    return;
  }
  const recorded: ClauseResult[] = [];
  for await (const line of linesOf(found(byPath.get(run.path)).open(), Infinity)) {
    recorded.push(JSON.parse(line.toString()) as ClauseResult);
  }
  const models = await fetchModels(filesNamedIn(revision.files), (file) => bytesAt(pathOf(file)));
  const { calculation, analyses } = calculateWithModels(parsed.design, models, { onError: console.error });
  const differences = replayDifferences(recorded, calculation.results);
  const engines = neutralise(`${run.engineVersion} → ${ENGINE_VERSION}`);
  say(
    {
      ja: `再計算（エンジン ${engines}）: 記録された結果 ${recorded.length} 件に対し、差異は ${differences.length} 件です。`,
      en: `Replay (engine ${engines}): ${differences.length} differences from the ${recorded.length} recorded results.`,
    },
    ...differences.map(differenceLine),
  );
  const { newChecks } = tallyOf(differences);
  if (newChecks.length > 0)
    say(
      { ja: '決定時にはなかった検定:', en: 'Checks that the decided run did not make:' },
      ...newChecks.map(newCheckLine),
    );
  const outcomes = await replayedAnalyses(
    run.analyses.map((record) => ({ ...record, open: () => found(byPath.get(pathOf(record.file))).open() })),
    analyses.map((analysis) => {
      const { name: part, status } = analysis;
      return { part, status, version: ANALYSIS_VERSION, open: () => [analysisBytes(analysis)] };
    }),
  );
  if (outcomes.length > 0)
    say({ ja: 'モデルの再解析:', en: 'The models, analysed again:' }, ...outcomes.map(analysisLine));
}
