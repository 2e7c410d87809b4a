import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { against, inParallel, inTurns, note, nth, summarised, timed, times, type Scale } from './support/measure.js';
import { barePipeline, CLIENTS, shinsaPipeline, type Pipeline } from './support/pipelines.js';
import { Rig, until } from './support/rig.js';
import { bytesOf, countOf } from './support/sizes.js';
import { submissionOf } from './support/ten-storeys.js';

/** Long enough for the queue to finish with the job before. */
const REST_MS = 25;

/** Gives a burst's revisions a second, from the first request to the last stored result. */
async function flood(pipeline: Pipeline, first: number, count: number): Promise<number> {
  const bodies = times(count, (index) => submissionOf(first + index));
  const { pool, resultTable } = pipeline;
  const ms = await timed(async () => {
    await inParallel(CLIENTS, count, (index) => pipeline.submit(first + index, nth(bodies, index)));
    await until('the burst is done', async () => (await countOf(pool, resultTable)) === first + count, 50);
  });
  return (1000 * count) / ms;
}

/** A trigger tells of each commit of results, since polling would be late and take the processor. */
async function stopwatchFor(rig: Rig, pipeline: Pipeline): Promise<(number: number) => Promise<number>> {
  const listener = await pipeline.pool.connect();
  rig.onEnd(() => {
    listener.release(true);
  });
  await listener.query(`
    CREATE FUNCTION tell() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NOTIFY stored; RETURN NULL; END';
    CREATE TRIGGER tell AFTER INSERT ON ${pipeline.resultTable} FOR EACH ROW EXECUTE FUNCTION tell();
    LISTEN stored`);
  return async (number) => {
    const body = submissionOf(number);
    await sleep(REST_MS);
    const stored = once(listener, 'notification', { signal: AbortSignal.timeout(60_000) });
    return timed(() => Promise.all([stored, pipeline.submit(number, body)]));
  };
}

export const submission = (scaled: Scale): Promise<void> =>
  Rig.use(async (rig) => {
    const store = await rig.store();
    const [shinsa, bare] = [await shinsaPipeline(rig, store, scaled(400)), await barePipeline(rig)];
    const [warmed, turns] = [scaled(1000), { warmUp: scaled(50), rounds: scaled(400) }];
    for (const pipeline of [shinsa, bare]) await flood(pipeline, 0, warmed);
    const [ofShinsa, ofBare] = [await stopwatchFor(rig, shinsa), await stopwatchFor(rig, bare)];
    const ms = await inTurns(turns, {
      Shinsa: (round) => ofShinsa(warmed + round),
      bare: (round) => ofBare(warmed + round),
    });
    await shinsa.check(warmed + turns.warmUp + turns.rounds);
    summarised('Submission to stored results, median ms', ms, 0.5);
    const p95 = summarised('p95 ms', ms, 0.95);
    against('p95, times the bare pipeline', p95.Shinsa / p95.bare, 5);
  });

export const burst = (scaled: Scale): Promise<void> =>
  Rig.use(async (rig) => {
    const store = await rig.store();
    const [size, turns] = [scaled(2000), { warmUp: 1, rounds: 3 }];
    const [shinsa, bare] = [await shinsaPipeline(rig, store, size), await barePipeline(rig)];
    const rates = await inTurns(turns, {
      Shinsa: (round) => flood(shinsa, round * size, size),
      bare: (round) => flood(bare, round * size, size),
    });
    const revisions = (turns.warmUp + turns.rounds) * size;
    const results = await shinsa.check(revisions);
    const [sql, events] = [store.pool, await countOf(store.pool, 'events')];
    note('A revision', { results: results / revisions });
    note('Bytes on disk', {
      'a result': (await bytesOf(sql, 'result_blocks')) / results,
      'a design': (await bytesOf(sql, 'files', 'file_chunks')) / revisions,
      'a leaf of the log': (await bytesOf(sql, 'log_leaves')) / events,
      'an idempotency key': (await bytesOf(sql, 'idempotency_keys')) / (revisions + size),
    });
    const rate = summarised('Revisions a second, median', rates, 0.5);
    against('Times the bare pipeline', rate.Shinsa / rate.bare, 0.25, 'at least');
  });
