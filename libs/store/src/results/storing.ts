import { applyChanges, keep, type Bulk } from '../database/changes.js';
import type { ResultBlock } from './blocks.js';

const MOST_BLOCKS_INLINE = 2;

/** For the command that records the run's completion, which the stream takes only once. */
export function withResults(runId: string, blocks: readonly ResultBlock[]): Bulk {
  const rows = blocks.map((block) => keep('result_blocks', { runId, ...block }));
  if (rows.length <= MOST_BLOCKS_INLINE) return { alongside: () => rows };
  return {
    bulk: async (sql) => {
      for (const row of rows) await applyChanges(sql, [row]);
    },
  };
}
