import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { OPENAPI_PATH } from '../../apps/api/src/http/openapi.js';
import { BACKENDS, useSite } from './support/site.js';

const PUBLIC_ROUTES = [
  ['GET', '/health/ready'],
  ['GET', '/ledger/checkpoint'],
  ['GET', '/ledger/key'],
  ['GET', `/n/${'0'.repeat(32)}`],
  ['POST', '/sessions', { email: 'a@test.example', password: 'x' }],
  ['POST', '/password-resets/completion', { token: 'x', password: 'a long enough password' }],
];

const isUnavailable = ({ status, headers }) => status === 503 && headers.has('retry-after');

describe.each(BACKENDS)('with the queue in %s', (backend) => {
  const site = useSite(backend);
  const designer = () => site.apis[0].anyone.with(site.designer.headers);

  /** Every route that needs a login, by the OpenAPI document, and public ones of each kind. */
  async function expectUnavailable() {
    const { anyone } = site.apis[0];
    const { paths } = await anyone.get(OPENAPI_PATH);
    const guarded = Object.entries(paths).flatMap(([path, operations]) =>
      Object.entries(operations)
        .filter(([, { security }]) => security?.length)
        .map(([method]) => [
          method.toUpperCase(),
          path.replace(/{\w+}/g, randomUUID()),
          method === 'get' ? undefined : {},
        ]),
    );
    expect(guarded.length).toBeGreaterThan(50);
    const otherwise = await Promise.all(
      [...guarded, ...PUBLIC_ROUTES].map(async ([method, path, body]) => {
        const answer = await designer().send(method, path, body);
        return isUnavailable(answer) ? [] : [`${method} ${path}: ${answer.status}`];
      }),
    );
    expect(otherwise.flat()).toEqual([]);
    expect(await anyone.get('/health/live')).toEqual({ status: 'ok' });
  }

  test('PostgreSQL is restarted with writes under way, by a fast shutdown and by an immediate one', () =>
    site.survives(async (traffic) => {
      for (const mode of ['fast', 'immediate']) {
        // Only recovery from a crash empties such a table.
        await site.sql(`CREATE UNLOGGED TABLE before_${mode} AS SELECT 1 AS one`);
        const gate = await site.closeGate('commit revision-recorded');
        await gate.holds();
        await site.postgres.stop(mode);
        await expectUnavailable();
        await site.postgres.start();
        expect(await site.sql(`DELETE FROM before_${mode} RETURNING one`)).toHaveLength(mode === 'fast' ? 1 : 0);
        await traffic.decidesMore();
        expect(await designer().get('/health/ready')).toEqual({ status: 'ok' });
      }
      expect(new Set(traffic.setbacks.map(({ why }) => why))).toEqual(new Set(['503']));
    }));

  test('PostgreSQL hangs, and then goes on', () =>
    site.survives(async () => {
      await site.postgres.freeze();
      await expectUnavailable();
      for (const run of [...site.apis, ...site.workers]) await run.prints(/its connections are cut/);
      await expectUnavailable();
      site.postgres.thaw();
    }));

  if (backend === 'redis') {
    test('Redis is killed with jobs in it, and comes back empty; revisions are accepted meanwhile', () =>
      site.survives(async (traffic) => {
        const gate = await site.closeGate('write run-completed');
        await gate.holds();
        for (let count = 0; count < 6; count++) await traffic.submit(await traffic.newProject());
        const queued = "SELECT FROM outbox WHERE job = 'calculate' AND started_at IS NULL AND due_at > now()";
        await traffic.until(async () => (await site.sql(queued)).length > 2);
        await site.redis.stop();
        await gate.open();
        const projectId = await traffic.newProject();
        for (let count = 0; count < 5; count++) await traffic.submit(projectId);
        expect(await designer().get('/health/ready')).toEqual({ status: 'ok' });
        await site.workers[0].prints(/owed work could not be queued/);
        expect(traffic.setbacks).toEqual([]);
        await site.redis.start();
      }));
    return;
  }

  test('a long wait for a lock is no outage, and a connection lost in mid-read is one, under pg and Prisma', async () => {
    const projectId = await site.traffic.newProject();
    const { id } = await site.traffic.submit(projectId);
    const holder = await site.postgres.connect();
    await holder.query('BEGIN; LOCK file_chunks, notifications');
    const waiting = "SELECT DISTINCT pid FROM pg_locks WHERE NOT granted AND locktype = 'relation'";
    let answered = 0;
    const reads = [`/revisions/${id}/design`, '/me/notifications'].map((path) =>
      designer()
        .send('GET', path)
        .finally(() => answered++),
    );
    // Longer than the silence after which a hanging database is given up.
    await sleep(11_000);
    expect(answered).toBe(0);
    await holder.query(`SELECT pg_terminate_backend(pid) FROM (${waiting}) waiting`);
    expect((await Promise.all(reads)).map(isUnavailable)).toEqual([true, true]);
    await holder.end();
  });
});
