import { replayDifferences, type Difference, type Replayed, type Run } from '#review';
import { parseResult, resultBodies, unpackBodies, type Store } from '#store';
import type { Calculated } from '../calculate/thread.js';

/** Without the working, which is most of a result's size. */
function figuresIn(body: Buffer): Replayed {
  const { id, clause, subject, title, status, ratio, values } = parseResult(body);
  return { id, clause, subject, title, status, ratio, values };
}

/** Reads a block at a time, because this event loop may be serving requests too. */
export async function differencesFrom(store: Store, run: Run, { summary, blocks }: Calculated): Promise<Difference[]> {
  if (run.status === 'completed' && run.summary.resultsRoot === summary.resultsRoot) return [];
  const [recorded, replayed]: [Replayed[], Replayed[]] = [[], []];
  for await (const bodies of resultBodies(store.pool, run.id)) recorded.push(...bodies.map(figuresIn));
  for (const { bodies } of blocks) replayed.push(...(await unpackBodies(bodies)).map(figuresIn));
  return replayDifferences(recorded, replayed);
}
