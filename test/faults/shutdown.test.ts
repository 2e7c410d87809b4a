import { eventually } from '../support/services.js';
import { faultsOf } from './support/checker.js';
import { BACKENDS, useSite } from './support/site.js';
import { slowUpload } from './support/uploads.js';

// No test reads a clock. What holds a process up is never removed, and one that reaches its deadline exits with 1.
const HURRIED = { SHINSA_SHUTDOWN_TIMEOUT_S: '5' };

describe.each(BACKENDS)('with the queue in %s', (backend) => {
  const site = useSite(backend);
  const stopAll = () => Promise.all([...site.apis, ...site.workers].map((run) => run.stop('SIGTERM')));

  async function restartHurried() {
    await stopAll();
    await Promise.all([site.startApi(HURRIED), site.startWorker(HURRIED)]);
  }

  async function workUnderWay() {
    const saved = await site.saveCheckpoint();
    const projectId = await site.traffic.newProject();
    const gate = await site.closeGate('write run-completed');
    const { id } = await site.traffic.submit(projectId);
    await gate.holds();
    const upload = await (await slowUpload(site, projectId))(site.apis[0]);
    const status = async () => (await site.sql('SELECT status FROM runs WHERE revision_id = $1', [id]))[0].status;
    return { saved, gate, upload, status };
  }

  async function expectSoundAfterRestart(saved) {
    await Promise.all([site.startApi(), site.startWorker()]);
    expect(await faultsOf(site, saved)).toEqual([]);
  }

  test('an upload and a run that are under way finish, while the API is alive and not ready', async () => {
    const { saved, gate, upload, status } = await workUnderWay();
    const [[api], [worker]] = [site.apis, site.workers];
    const stopped = stopAll();
    await Promise.all([api, worker].map((run) => run.prints(/"msg":"stopping"/)));
    const answer = (path) => api.anyone.with(site.designer.headers).send('GET', path);
    await eventually(async () => (await answer('/health/ready')).status === 503);
    expect((await answer('/health/live')).status).toBe(200);
    expect((await answer('/me')).headers.get('retry-after')).toBe('2');
    await gate.open();
    await upload.complete();
    expect(await stopped).toEqual([0, 0]);
    expect(await status()).toBe('completed');
    expect(api.err + worker.err).not.toContain('cleanly');
    await expectSoundAfterRestart(saved);
  });

  test('an upload and a run that outlast the deadline are cut off, and the next worker does the run', async () => {
    await restartHurried();
    const { saved, gate, status } = await workUnderWay();
    expect(await stopAll()).toEqual([0, 0]);
    expect(site.apis[0].err).toContain('Stopping the API took more than');
    expect(site.workers[0].err).toContain('Stopping the worker took more than');
    await gate.dropHeld();
    await gate.open();
    expect(await status()).toBe('queued');
    await expectSoundAfterRestart(saved);
  });

  test.each([
    ['the database down', () => site.postgres.stop('immediate')],
    ['the database hanging', () => site.postgres.freeze()],
    ...(backend === 'redis' ? [['Redis down', () => site.redis.stop()]] : []),
  ])('the deadline holds with %s', async (_, strike) => {
    await restartHurried();
    await strike();
    await site.apis[0].anyone.send('GET', '/health/ready');
    expect(await stopAll()).toEqual([0, 0]);
  });

  if (backend !== 'postgresql') return;

  test('the deadline holds for a process that has not finished starting', async () => {
    const migrator = await site.postgres.connect();
    await migrator.query('BEGIN; LOCK _prisma_migrations');
    const starting = site.shinsa(['worker'], HURRIED);
    await eventually(
      async () => (await site.sql("SELECT FROM pg_locks WHERE NOT granted AND locktype = 'relation'")).length,
    );
    expect(await starting.stop('SIGTERM')).toBe(1);
    expect(starting.err).toContain('the deadline for stopping has passed');
    await migrator.end();
  });
});
