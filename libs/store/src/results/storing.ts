import { applyChanges, keep, type Bulk } from '../database/changes.js';
import { storeFiles, type Content } from '../files.js';
import type { ResultBlock } from './blocks.js';

const MOST_BLOCKS_INLINE = 2;

/** For the command that records the run's completion, which the stream takes only once. */
export function withResults(runId: string, blocks: readonly ResultBlock[], analyses: readonly Content[] = []): Bulk {
  const rows = blocks.map((block) => keep('result_blocks', { runId, ...block }));
  if (rows.length <= MOST_BLOCKS_INLINE && analyses.length === 0) return { alongside: () => rows };
  return {
    bulk: async (sql) => {
      await storeFiles(sql, analyses);
      for (const row of rows) await applyChanges(sql, [row]);
    },
  };
}
