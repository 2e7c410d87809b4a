import assert from 'node:assert/strict';
import type pg from 'pg';
import { calculate, parseDesign } from '#calc';
import { found } from '#kernel';
import { canonicalJson } from '#ledger';
import { auditStore, resultBodies, type Store } from '#store';
import { Client } from './http.js';
import { inParallel, nth, times } from './measure.js';
import { enrol } from './people.js';
import { ADDRESS, programPath, until, type Rig } from './rig.js';
import { countOf } from './sizes.js';
import { tenStoreys } from './ten-storeys.js';

export const CLIENTS = 16;

/** An API process and a worker process, on a PostgreSQL of their own. */
export interface Pipeline {
  readonly pool: pg.Pool;
  /** Gets one row for each submission, in the write that finishes it. */
  readonly resultTable: string;
  submit(number: number, body: string): Promise<unknown>;
}

export interface ShinsaPipeline extends Pipeline {
  /** Holds what was stored against a calculation of its own, and audits the store. Gives the number of results. */
  check(submitted: number): Promise<number>;
}

export async function barePipeline(rig: Rig): Promise<Pipeline> {
  // Only for its server and the queue's tables.
  const { url, pool } = await rig.store();
  await pool.query('CREATE TABLE submissions (id uuid PRIMARY KEY, body text)');
  await pool.query('CREATE TABLE results (id uuid PRIMARY KEY, verdict text)');
  const start = (role: string, ready: RegExp): Promise<string> =>
    rig.start([programPath('bare-pipeline'), role], { DATABASE_URL: url }, ready);
  const client = new Client(await start('api', ADDRESS), '');
  await start('worker', /worker started/);
  return { pool, resultTable: 'results', submit: (_, body) => client.post('/', body) };
}

async function checkResults(store: Store, revisionId: string, number: number): Promise<void> {
  const parsed = parseDesign(tenStoreys(number));
  assert(parsed.ok);
  const run = found(await store.prisma.run.findFirst({ where: { revisionId } }));
  const stored: string[] = [];
  for await (const bodies of resultBodies(store.pool, run.id)) stored.push(...bodies.map(String));
  assert.deepEqual(stored, calculate(parsed.design).results.map(canonicalJson));
}

/** Two firms submit to their projects in turn. */
export async function shinsaPipeline(rig: Rig, store: Store, projectCount: number): Promise<ShinsaPipeline> {
  const { designer, otherDesigner } = await enrol(store);
  const [origin] = await Promise.all([rig.shinsa('api', store), rig.shinsa('worker', store)]);
  const firms = [designer, otherDesigner].map(({ token }) => new Client(origin, token));
  const projects: { firm: Client; id: string }[] = [];
  await inParallel(CLIENTS, projectCount, async (index) => {
    const firm = nth(firms, index);
    projects[index] = { firm, ...(await firm.post('/projects', '{"name":"見本共同住宅"}')) };
  });
  const revisionIds: string[] = [];
  return {
    pool: store.pool,
    resultTable: 'result_blocks',
    async submit(number, body) {
      const { firm, id } = nth(projects, number);
      revisionIds[number] = (await firm.post(`/projects/${id}/revisions`, body)).id;
    },
    async check(submitted) {
      assert.equal(await countOf(store.pool, "runs WHERE status = 'completed'"), submitted);
      assert.equal(await countOf(store.pool, 'files'), submitted);
      for (const number of times(20, (index) => Math.floor((index * submitted) / 20))) {
        await checkResults(store, found(revisionIds[number]), number);
      }
      await until('all is sealed', async () => (await countOf(store.pool, 'unsealed_events')) === 0);
      const { findings, results } = await auditStore(store);
      assert.deepEqual(findings, []);
      return results;
    },
  };
}
