import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { SMTPServer } from 'smtp-server';
import { serveMetrics } from '../../apps/cli/src/metrics/listener.js';
import { addLeaves } from '../../libs/store/src/ledger/leaves.js';
import { scrape } from '../support/metrics.js';
import { eventually, freePort, query } from '../support/services.js';
import { useSystem } from '../support/system.js';
import { bareDesign, decided, finishedRun, newProject } from '../support/work.js';

const system = useSystem({ worker: false });
let listener, mailPort, stopWorker;

const listenOn = (port) => serveMetrics({ ...system.settings, SHINSA_METRICS_PORT: port }, system.store, system.log);
const metrics = () => scrape(listener.port);
const linesOf = (requestId) => system.logs.filter((line) => line.includes(requestId)).map((line) => JSON.parse(line));
const logged = (requestId, msg) => eventually(() => linesOf(requestId).find((line) => line.msg === msg), msg);

async function traced(who, ...request) {
  const { body, headers } = await who.send(...request);
  return { id: body.id, requestId: headers.get('x-request-id') };
}

const submit = async () =>
  traced(system.designer, 'POST', `/projects/${await newProject(system.designer)}/revisions`, { design: bareDesign() });

beforeAll(async () => {
  [listener, mailPort] = [await listenOn(0), await freePort()];
  system.stops.unshift(listener.close, () => stopWorker?.());
});

test('metrics are off without a port, never on the public one, and say when theirs is taken', async () => {
  expect(await listenOn(undefined)).toBeUndefined();
  expect((await fetch(`${system.anyone.origin}/metrics`)).status).toBe(404);
  expect((await fetch(`http://127.0.0.1:${listener.port}/`)).status).toBe(404);
  await expect(listenOn(listener.port)).rejects.toThrow('SHINSA_METRICS_PORT of its own');
});

test('requests are timed by pattern, and nothing that a caller typed becomes a label', async () => {
  const [typed, before] = [randomUUID(), await metrics()];
  const unmatched = 'shinsa_http_request_duration_seconds_count{method="other",route="unmatched"}';
  await system.designer.send('GET', `/projects/${typed}`);
  await system.designer.send('DELETE', `/${typed}`);
  const seen = await metrics();
  expect(seen).toMatchObject({
    'shinsa_http_request_duration_seconds_count{method="GET",route="/api/v1/projects/:id"}': 1,
    [unmatched]: (before[unmatched] ?? 0) + 1,
    'shinsa_http_responses_total{status="500"}': 0,
    process_resident_memory_bytes: expect.any(Number),
  });
  expect(Object.keys(seen).join()).not.toContain(typed);
});

describe('work that is owed before any worker runs', () => {
  let waiting, doomed;

  test('shows in depth and age, and events count as unsealed until they are signed', async () => {
    [waiting, doomed] = [await submit(), await submit()];
    await system.sql("UPDATE outbox SET owed_at = owed_at - interval '1 hour'");
    // As if queued once, and lost.
    await system.store.outbox.lease(['calculate'], 1, 10);
    const [{ count, first }] = await system.sql('SELECT count(*)::int, min(at) AS first FROM events');
    for (const step of [() => undefined, () => addLeaves(system.store)]) {
      await step();
      const least = (Date.now() - first) / 1000;
      const seen = await metrics();
      expect(seen).toMatchObject({
        shinsa_database_up: 1,
        'shinsa_queue_depth{job_name="calculate"}': 2,
        'shinsa_queue_depth{job_name="render"}': 0,
        shinsa_unsealed_events: count,
      });
      expect(seen['shinsa_queue_oldest_age_seconds{job_name="calculate"}']).toBeGreaterThanOrEqual(3600);
      expect(seen.shinsa_seal_lag_seconds).toBeGreaterThanOrEqual(least);
    }
  });

  test("keeps its request's id when queued again, as far as the mail that it leads to, and failures count", async () => {
    const { run } = await system.designer.get(`/revisions/${doomed.id}`);
    await system.sql('UPDATE outbox SET attempts = 10 WHERE id = $1', [run.id]);
    const SMTP_URL = `smtp://127.0.0.1:${mailPort}`;
    stopWorker = await system.startWorker({ replaySliceMs: 0 }, { SMTP_URL });
    expect((await logged(waiting.requestId, 'run finished')).runId).toBe(
      (await finishedRun(system.designer, waiting.id)).id,
    );
    expect((await logged(doomed.requestId, 'members notified')).topic).toBe('run-failed');
    await logged(doomed.requestId, 'a mail could not be sent; it stays in the outbox');
    const onData = (stream, _, done) => stream.resume().on('end', done);
    const server = new SMTPServer({
      disabledCommands: ['AUTH', 'STARTTLS'],
      disableReverseLookup: true,
      closeTimeout: 100,
      onData,
    });
    await once(server.listen(mailPort, '127.0.0.1'), 'listening');
    system.stops.push(() => server.close());
    await logged(doomed.requestId, 'mail sent');

    await eventually(async () => (await metrics()).shinsa_unsealed_events === 0);
    const seen = await metrics();
    expect(seen).toMatchObject({
      'shinsa_queue_depth{job_name="calculate"}': 0,
      'shinsa_queue_oldest_age_seconds{job_name="calculate"}': 0,
      shinsa_seal_lag_seconds: 0,
      'shinsa_run_failures_total{cause="interrupted"}': 1,
      'shinsa_seal_failures_total{cause="refused"}': 0,
    });
    expect(seen['shinsa_job_failures_total{job_name="mail"}']).toBeGreaterThan(0);
    const holding = 'SELECT FROM events WHERE strpos(body, $1) > 0 OR strpos(body, $2) > 0';
    expect(await system.sql(holding, [waiting.requestId, doomed.requestId])).toEqual([]);
  });
});

test("a rendering, and a replay in its later slices, are logged under their requests' ids", async () => {
  const { id } = await decided(system);
  const replay = await traced(system.auditor, 'POST', `/decisions/${id}/replays`, { law: 'own' });
  const notice = await traced(system.auditor, 'GET', `/decisions/${id}/notice.pdf`);
  expect((await logged(replay.requestId, 'replay ended')).replayId).toBe(replay.id);
  expect((await logged(notice.requestId, 'document rendered')).kind).toBe('notice');
});

test("a sealer's refusal is counted", async () => {
  const stop = await system.startWorker({}, { SHINSA_KEY_DIR: `${system.keys}/empty` });
  await stop();
  expect((await metrics())['shinsa_seal_failures_total{cause="refused"}']).toBeGreaterThan(0);
});

test('while the database is down a scrape says so, and leaves its figures out', async () => {
  await stopWorker();
  stopWorker = undefined;
  const { name } = system.database;
  const onServer = (text) => query(process.env.SHINSA_TEST_DATABASE_URL, text);
  await onServer(`ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  await onServer(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = '${name}'`);
  await system.designer.send('GET', '/me');
  const seen = await metrics().finally(() => onServer(`ALTER DATABASE ${name} ALLOW_CONNECTIONS true`));
  expect(seen).toMatchObject({ shinsa_database_up: 0, 'shinsa_http_responses_total{status="503"}': 1 });
  expect(Object.keys(seen).join()).not.toMatch(/shinsa_(queue|unsealed|seal_lag)/);
  expect((await metrics()).shinsa_database_up).toBe(1);
});
