import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { eventually } from '../support/services.js';
import { useSystem } from '../support/system.js';
import { bareDesign, finishedRun, newProject } from '../support/work.js';

const system = useSystem({ worker: false });
const threadFile = resolve('test/support/faulty-thread.mjs');
const NEVER = 3_600_000;
let gate, stop;

async function submit(designer, count, name = 'sound') {
  const path = `/projects/${await newProject(designer)}/revisions`;
  const design = bareDesign({ name });
  const ids = [];
  while (ids.length < count) ids.push((await designer.post(path, { design })).id);
  return ids;
}

const begun = async () => (await system.sql("SELECT FROM outbox WHERE job = 'calculate' AND attempts > 0")).length;
const settled = () => eventually(async () => (await system.sql('SELECT FROM outbox')).length === 0);

beforeEach(() => {
  gate = join(mkdtempSync(join(tmpdir(), 'shinsa-test-')), 'gate');
  writeFileSync(gate, '');
});

afterEach(async () => {
  rmSync(join(gate, '..'), { recursive: true });
  await settled();
  await stop();
});

test("a revision waits behind only a window of another firm's flood", async () => {
  await submit(system.designer, 40, `wait:${gate}`);
  stop = await system.startWorker({ threadFile, window: 3, patienceMs: NEVER }, { SHINSA_WORKER_THREADS: 1 });
  await eventually(begun);
  const [late] = await submit(system.otherDesigner, 1);
  await eventually(async () => {
    const query = 'SELECT FROM outbox WHERE lane = $1 AND due_at > now()';
    return (await system.sql(query, [system.otherDesigner.organisationId])).length;
  });
  const ahead = await system.sql("SELECT FROM outbox WHERE lane = $1 AND due_at > 'epoch'", [
    system.designer.organisationId,
  ]);
  rmSync(gate);
  await settled();
  const { id } = await finishedRun(system.otherDesigner, late);
  const order = await system.sql(
    "SELECT body::json #>> '{data,runId}' AS id FROM events WHERE type = 'run-completed' ORDER BY at",
  );
  expect(order).toHaveLength(41);
  expect(ahead.length).toBeLessThan(10);
  expect(order.findIndex((run) => run.id === id)).toBeLessThan(10);
});

test("another firm's runs finish while one firm's long runs hold every thread", async () => {
  const long = await submit(system.designer, 12, `wait:${gate}`);
  stop = await system.startWorker({ threadFile, patienceMs: 50 });
  await eventually(async () => (await begun()) >= 2);
  for (const id of await submit(system.otherDesigner, 2))
    expect((await finishedRun(system.otherDesigner, id)).status).toBe('completed');
  for (const id of long) expect((await system.designer.get(`/revisions/${id}`)).run.status).not.toBe('completed');
});

test('sweeping a backlog touches only its window', async () => {
  await submit(system.designer, 5);
  const sweep = async () => (await system.store.outbox.lease(['calculate'], -1000, 2)).map(({ id }) => id);
  const first = await sweep();
  expect(first).toHaveLength(2);
  expect(await sweep()).toEqual(first);
  stop = await system.startWorker();
});
