import { randomInt, randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  applyChanges,
  inclusionProofs,
  keep,
  packResults,
  recordExport,
  Sealer,
  storeFiles,
  untilSealed,
} from '#store';
import type { Store } from '#store';
import type { AuditFigures } from './programs/audit.js';
import { example, History } from './support/history.js';
import { against, inParallel, median, note, quantile, timed, times, type Scale } from './support/measure.js';
import { designerOf } from './support/people.js';
import { figuresFrom, Rig } from './support/rig.js';

const EVENTS_A_PROJECT = 10;
const PROOFS = 1000;

const audit = ({ url }: Store): Promise<AuditFigures> => figuresFrom('audit', [], { DATABASE_URL: url });

/** Projects of three calculated revisions. Without `results` a run has none, so that an audit's time is that of the events. */
async function addProjects({ pool }: Store, count: number, { results = false } = {}): Promise<void> {
  const [designer, whole] = [designerOf(randomUUID()), example(2)];
  const made = results
    ? whole
    : { ...whole, blocks: [], summary: { ...whole.summary, resultsRoot: packResults([]).root } };
  await storeFiles(pool, made.contents);
  await inParallel(4, count, () => {
    const history = new History(designer);
    const runs = times(3, () => history.calculatedRevision(made));
    const blocks = runs.flatMap(({ runId }) => made.blocks.map((block) => keep('result_blocks', { runId, ...block })));
    return applyChanges(pool, [...history.rows, ...blocks]);
  });
}

async function grow(
  store: Store,
  keys: string,
  from: number,
  size: number,
): Promise<AuditFigures & { proofMs: number }> {
  await addProjects(store, (size - from) / EVENTS_A_PROJECT);
  const sealer = new Sealer(store, keys);
  const sealMs = await timed(async () => {
    while (await sealer.seal());
  });
  await store.pool.query('VACUUM ANALYZE');
  const proofs = [];
  while (proofs.length < PROOFS) proofs.push(await timed(() => inclusionProofs(store.pool, [randomInt(size)], size)));
  const figures = { ...(await audit(store)), proofMs: median(proofs), sealedPerS: ((size - from) / sealMs) * 1000 };
  note(`At ${size} events`, figures);
  return figures;
}

/** From an append's acknowledgement to a checkpoint that covers it, while `writers` others append flat out. */
async function sealDelays(store: Store, writers: number): Promise<number[]> {
  const append = (): Promise<{ hash: string }> =>
    recordExport(store, { kind: 'machine', name: 'command-line' }, { kind: 'benchmark', subject: {} });
  const delays: number[] = [];
  const running = (): boolean => delays.length < 30;
  const load = Array.from({ length: writers }, async () => {
    while (running()) await append();
  });
  while (running()) {
    await sleep(randomInt(250));
    const { hash } = await append();
    delays.push(await timed(() => untilSealed(store.pool, hash)));
  }
  await Promise.all(load);
  return delays;
}

async function measureEvents(rig: Rig, size: number): Promise<void> {
  const store = await rig.store();
  const small = await grow(store, rig.keys, 0, size);
  const large = await grow(store, rig.keys, size, 10 * size);
  against('Audit, events a second', large.eventsPerS, 20_000, 'at least');
  against('Audit, peak memory at ten times the size', large.peakMB / small.peakMB, 1.5);
  against('Audit, memory held at ten times the size', large.heldMB / small.heldMB, 1.5);
  against('A proof, time at ten times the size', large.proofMs / small.proofMs, 2);
  await rig.shinsa('worker', store);
  for (const writers of [0, 16]) {
    const delays = await sealDelays(store, writers);
    note(`Seal beside ${writers} writers`, { 'median ms': median(delays) });
    against(`Seal beside ${writers} writers, slowest ms`, quantile(delays, 1), 2000);
  }
}

async function measureResults(rig: Rig, projects: number): Promise<void> {
  const store = await rig.store();
  await addProjects(store, projects, { results: true });
  await store.pool.query('VACUUM ANALYZE');
  const { results, ms, peakMB } = await audit(store);
  note(`Audit of ${results} clause results`, { 'a second': (results / ms) * 1000, peakMB });
}

export async function ledger(scaled: Scale): Promise<void> {
  await Rig.use((rig) => measureEvents(rig, EVENTS_A_PROJECT * scaled(3000)));
  await Rig.use((rig) => measureResults(rig, scaled(300)));
}
