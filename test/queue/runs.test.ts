import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { QueueConnection } from '#store';
import { refusal } from '../support/client.js';
import { eventually, onRedis } from '../support/services.js';
import { useSystem } from '../support/system.js';
import { bareDesign, calculated, finishedRun, newProject } from '../support/work.js';

const system = useSystem({ worker: false });
const folder = mkdtempSync(join(tmpdir(), 'shinsa-test-'));
const threadFile = resolve('test/support/faulty-thread.mjs');
const running = [];

const work = async (tuning = {}, settings = {}) =>
  running.push(await system.startWorker({ threadFile, ...tuning }, settings));
const named = (name) => ({ design: bareDesign({ name }) });
const statusOf = async ({ revisionId }) => (await system.designer.get(`/revisions/${revisionId}`)).run.status;

function flag(name) {
  writeFileSync(join(folder, name), '');
  return join(folder, name);
}

async function submit(name = 'sound') {
  const projectId = await newProject(system.designer);
  const { id: revisionId } = await system.designer.post(`/projects/${projectId}/revisions`, named(name));
  return { projectId, revisionId, runId: (await system.designer.get(`/revisions/${revisionId}`)).run.id };
}

async function runEvents({ projectId }) {
  const events = await system.designer.all(`/projects/${projectId}/events`);
  return events
    .filter(({ type }) => type.startsWith('run-'))
    .map(({ type, data }) => [type, data.cause, data.attempts].join(' ').trim());
}

afterEach(async () => {
  await eventually(async () => (await system.sql('SELECT * FROM outbox')).length === 0, 'all owed work is settled');
  await Promise.all(running.splice(0).map((stop) => stop()));
});

afterAll(() => rmSync(folder, { recursive: true }));

test('a run is queued, running, then completed, and has no results before that', async () => {
  const gate = flag('gate');
  const revision = await submit(`wait:${gate}`);
  expect(await statusOf(revision)).toBe('queued');
  await work();
  await eventually(async () => (await statusOf(revision)) === 'running');
  expect(refusal(await system.designer.send('GET', `/runs/${revision.runId}/results`))).toEqual([
    409,
    'run-not-completed',
  ]);
  rmSync(gate);
  expect((await finishedRun(system.designer, revision.revisionId)).status).toBe('completed');
});

test('new work is announced, and does not wait for the next poll', async () => {
  await work({ pollMs: 3_600_000 });
  for (let time = 0; time < 3; time++)
    expect((await calculated(system.designer, named('sound'))).run.status).toBe('completed');
});

test('a run that crashes once is retried', async () => {
  await work();
  const crash = flag('crash');
  expect(await runEvents(await calculated(system.designer, named(`once:${crash}`)))).toEqual([
    'run-requested',
    'run-completed',
  ]);
  expect(existsSync(crash)).toBe(false);
});

test.each(['throw', 'exit'])(
  'a run that keeps crashing (%s) is recorded as failed, and can be started again',
  async (fault) => {
    await work();
    const broken = flag(fault);
    const revision = await calculated(system.designer, named(`${fault}:${broken}`));
    expect(revision.run).toMatchObject({ status: 'failed', failure: 'crashed', verdict: null });
    rmSync(broken);
    const { id } = await system.designer.post(`/revisions/${revision.revisionId}/runs`);
    expect(await finishedRun(system.designer, revision.revisionId)).toMatchObject({ id, status: 'completed' });
    expect(await runEvents(revision)).toEqual([
      'run-requested',
      'run-failed crashed 3',
      'run-requested',
      'run-completed',
    ]);
    expect((await system.designer.get(`/runs/${revision.runId}`)).status).toBe('failed');
  },
);

test('a run that hangs does not block the only thread', async () => {
  const [hanging, behind] = [await submit('hang'), await submit()];
  // The limit also covers the start of the thread that replaces the hung one, which is slow on a busy machine.
  await work({}, { SHINSA_WORKER_THREADS: 1, SHINSA_RUN_TIMEOUT_S: 6 });
  expect((await finishedRun(system.designer, behind.revisionId)).status).toBe('completed');
  expect((await finishedRun(system.designer, hanging.revisionId)).failure).toBe('timed-out');
});

test('a run that keeps killing its worker is given up', async () => {
  const revision = await submit();
  for (let death = 0; death < 10; death++) await system.store.outbox.beginAttempt(revision.runId);
  await work();
  expect((await finishedRun(system.designer, revision.revisionId)).failure).toBe('interrupted');
});

test('a job that the queue lost is queued again by the sweeper', async () => {
  const revision = await submit();
  expect(await system.store.outbox.lease(['calculate'], 500, 10)).toHaveLength(1);
  await work();
  expect((await finishedRun(system.designer, revision.revisionId)).status).toBe('completed');
});

test('a job that runs twice at once leaves one result', async () => {
  const gate = flag('twice');
  const { projectId, runId, revisionId } = await submit(`wait:${gate}`);
  const queue = new QueueConnection(system.store, system.redis?.url, system.log);
  running.push(() => queue.close());
  await queue.producer('calculate', {})([{ id: 'twin', payload: { projectId, runId } }]);
  await work();
  await eventually(async () => (await system.sql('SELECT attempts FROM outbox'))[0].attempts === 2);
  rmSync(gate);
  const { counts } = await finishedRun(system.designer, revisionId);
  await running.pop()();
  expect(await runEvents({ projectId })).toEqual(['run-requested', 'run-completed']);
  expect(await system.designer.all(`/runs/${runId}/results`)).toHaveLength(
    Object.values(counts).reduce((a, b) => a + b),
  );
  expect(system.logs.filter((line) => line.includes(runId) && line.includes('"error"'))).toEqual([]);
});

if (onRedis) {
  test('while Redis is down revisions are accepted, and they are calculated when it is back, empty', async () => {
    await work();
    await calculated(system.designer, named('sound'));
    await system.redis.stop();
    const revision = await submit();
    expect(await statusOf(revision)).toBe('queued');
    await system.redis.start();
    expect((await finishedRun(system.designer, revision.revisionId)).status).toBe('completed');
  });
}
